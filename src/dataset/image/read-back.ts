import { opaqueToGrey } from './grey.ts';
import { fastest, SimdPixels } from './simd.ts';

type Context = OffscreenCanvasRenderingContext2D;

/** Fills `grey` from the top rows of an opaque canvas. Wait for one call before making the next. */
export type ReadBack = (context: Context, grey: Uint8Array) => void | Promise<void>;

const PATTERN_SIDE = 63;

function throughImageData(context: Context, grey: Uint8Array): void {
  const { width } = context.canvas;
  fastest.opaqueToGrey(context.getImageData(0, 0, width, grey.length / width).data, grey);
}

/** `getImageData` makes a new buffer for each picture. A frame copies into the kernel's own. */
function throughFrames(): ReadBack {
  // Its own, since the copy may take its time.
  const simd = new SimdPixels();
  return async (context, grey) => {
    const frame = new VideoFrame(context.canvas, { timestamp: 0 });
    try {
      if (!frame.format || !/^(RGB|BGR)[AX]$/.test(frame.format))
        return throughImageData(context, grey);
      await frame.copyTo(simd.heap(frame.allocationSize()));
      simd.toGrey(grey, frame.format.startsWith('B'));
    } finally {
      frame.close();
    }
  };
}

export interface CanvasTrial {
  /** False in privacy modes, which add noise to what a canvas returns. */
  readonly faithful: boolean;
  readonly readBack: ReadBack;
}

/** Sends a known pattern through a canvas, and picks the faster way only if it too is exact. */
export async function tryCanvas(contextOfSize: (side: number) => Context): Promise<CanvasTrial> {
  const side = PATTERN_SIDE;
  const pattern = new Uint8ClampedArray(side * side * 4).map((_, i) =>
    i % 4 === 3 ? 255 : (i * 37 + (i >> 9)) & 255,
  );
  const context = contextOfSize(side);
  context.putImageData(new ImageData(pattern, side, side), 0, 0);
  const faithful = equal(context.getImageData(0, 0, side, side).data, pattern);
  const plain: CanvasTrial = { faithful, readBack: throughImageData };
  if (!faithful) return plain;
  const [expected, found] = [new Uint8Array(side * side), new Uint8Array(side * side)];
  opaqueToGrey(pattern, expected);
  try {
    const readBack = throughFrames();
    await readBack(context, found);
    return equal(found, expected) ? { faithful, readBack } : plain;
  } catch {
    return plain; // This browser lacks frames or SIMD.
  }
}

function equal(a: Uint8Array | Uint8ClampedArray, b: ArrayLike<number>): boolean {
  return a.every((value, i) => value === b[i]);
}
