import { agree } from '../../base/wasm.ts';
import { opaqueToGrey } from '../../read/picture/grey.ts';
import { fastest, SimdPixels } from '../../read/picture/simd.ts';

type Context = OffscreenCanvasRenderingContext2D;

/** Fills `grey` from the top rows of an opaque canvas. Wait for one call before making the next. */
export type ReadBack = (context: Context, grey: Uint8Array) => void | Promise<void>;

/** The side is odd, because video formats tend to pad odd sides and the trial should catch that. */
const PATTERN_SIDE = 63;

function throughImageData(context: Context, grey: Uint8Array): void {
  const { width } = context.canvas;
  fastest.opaqueToGrey(context.getImageData(0, 0, width, grey.length / width).data, grey);
}

/** `getImageData` makes a new buffer for each picture. A frame copies into the kernel's own. */
async function throughFrame(simd: SimdPixels, context: Context, grey: Uint8Array): Promise<void> {
  const frame = new VideoFrame(context.canvas, { timestamp: 0 });
  try {
    const order = /^(RGB|BGR)[AX]$/.exec(frame.format ?? '')?.[1];
    if (!order) throw new TypeError(`A frame must be RGB or BGR, but is ${String(frame.format)}.`);
    await frame.copyTo(simd.heap(frame.allocationSize()));
    simd.toGrey(grey, order === 'BGR');
  } finally {
    frame.close();
  }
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
  const faithful = agree(context.getImageData(0, 0, side, side).data, pattern);
  const plain: CanvasTrial = { faithful, readBack: throughImageData };
  if (!faithful) return plain;
  const [expected, found] = [new Uint8Array(side * side), new Uint8Array(side * side)];
  opaqueToGrey(pattern, expected);
  try {
    // This needs a heap of its own: the copy into it is asynchronous, and others use the shared heap meanwhile.
    const simd = new SimdPixels();
    await throughFrame(simd, context, found);
    // A frame cannot be as wide or as tall as a canvas can.
    const readBack: ReadBack = (...job) =>
      throughFrame(simd, ...job).catch(() => throughImageData(...job));
    return agree(found, expected) ? { faithful, readBack } : plain;
  } catch {
    return plain; // This browser lacks SIMD, or such frames.
  }
}
