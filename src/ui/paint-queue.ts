// A gallery of large pictures would block the page if all were painted at once. Small pictures, the
// usual case, all fit in one frame and never wait.

const PIXELS_A_FRAME = 600_000;

interface Task {
  readonly pixels: number;
  readonly run: () => void;
}

const waiting = new Set<Task>();
let painted = 0;

function nextFrame(): void {
  painted = 0;
  paintWaiting();
}

function paintWaiting(): void {
  for (const task of waiting) {
    if (painted >= PIXELS_A_FRAME) return;
    if (painted === 0) requestAnimationFrame(nextFrame);
    painted += task.pixels;
    waiting.delete(task);
    task.run();
  }
}

/** Runs now if this frame has room, and otherwise in a later one. Returns a way to call it off. */
export function queuePainting(pixels: number, run: () => void): () => void {
  const task = { pixels, run };
  waiting.add(task);
  paintWaiting();
  return () => void waiting.delete(task);
}
