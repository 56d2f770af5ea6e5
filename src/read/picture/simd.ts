import type { Raster, PictureShape } from '../../dataset/dataset.ts';
import { HASH_MULTIPLIER, hashLanes, opaqueToGrey } from './grey.ts';
import { averageAreas, type Window } from '../../dataset/pictures/resample.ts';
import binary from './simd.as.ts?wasm';

interface Routines {
  toGrey(count: number, blueFirst: boolean): void;
  hashLanes(count: number, multiplier: number, state: number): void;
  averageAreas(
    row: number,
    stride: number,
    fromWidth: number,
    fromHeight: number,
    width: number,
    height: number,
    band: number,
    out: number,
  ): void;
}

const PAGE_BYTES = 65_536;
/** How far past the end of an array the routines may go. */
const OVERRUN = 64;
/** Hashed at a time. This memory never shrinks, and every decoder has one. */
const PIECE_BYTES = 1 << 16;

/** The SIMD twins of the loops that touch every pixel. The constructor throws without SIMD. */
export class SimdPixels {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly routines = new WebAssembly.Instance(new WebAssembly.Module(binary), {
    env: { memory: this.memory },
  }).exports as unknown as Routines;

  /** At least this many bytes of the routines' memory. Void after any other call but `toGrey`. */
  heap(bytes: number): Uint8Array {
    const missing = bytes + OVERRUN - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return new Uint8Array(this.memory.buffer);
  }

  /** Fills `grey` from the opaque RGBA or BGRA pixels at the start of `heap`. */
  toGrey(grey: Uint8Array, blueFirst: boolean): void {
    this.routines.toGrey(grey.length, blueFirst);
    grey.set(new Uint8Array(this.memory.buffer, 0, grey.length));
  }

  opaqueToGrey(rgba: Uint8ClampedArray, grey: Uint8Array): void {
    this.heap(rgba.length).set(rgba);
    this.toGrey(grey, false);
  }

  hashLanes(pixels: Uint8Array): Int32Array {
    const state = PIECE_BYTES + OVERRUN;
    const heap = this.heap(state + 16);
    const lanes = new Int32Array(heap.buffer, state, 4).fill(pixels.length);
    for (let start = 0; start < pixels.length; start += PIECE_BYTES) {
      const piece = pixels.subarray(start, start + PIECE_BYTES);
      heap.set(piece);
      this.routines.hashLanes(piece.length, HASH_MULTIPLIER, state);
    }
    return lanes.slice();
  }

  averageAreas(image: Raster, window: Window, { width, height }: PictureShape): Uint8Array {
    const band = 16 * Math.ceil(image.pixels.length / 16);
    const out = band + 4 * window.width + OVERRUN;
    const heap = this.heap(out + width * height);
    heap.set(image.pixels);
    const first = window.top * image.width + window.left;
    this.routines.averageAreas(
      first,
      image.width,
      window.width,
      window.height,
      width,
      height,
      band,
      out,
    );
    return heap.slice(out, out + width * height);
  }
}

/** The fastest that this browser has. Each call is over when it returns, so all can share them. */
export const fastest: Pick<SimdPixels, 'opaqueToGrey' | 'hashLanes' | 'averageAreas'> =
  typeof WebAssembly === 'object' && WebAssembly.validate(binary)
    ? new SimdPixels()
    : { opaqueToGrey, hashLanes, averageAreas };
