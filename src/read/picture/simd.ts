import { agree, type WasmInstance, WasmModule } from '../../base/wasm.ts';
import { HASH_MULTIPLIER, hashLanes, opaqueToGrey } from './grey.ts';
import binary from './simd.as.ts?wasm';

interface Routines {
  toGrey(count: number, blueFirst: boolean): void;
  hashLanes(count: number, multiplier: number, state: number): void;
}

/** How far past the end of an array the routines may go. */
const OVERRUN = 64;
/** Hashed at a time. This memory never shrinks, and every decoder has one. */
const PIECE_BYTES = 1 << 16;
const TRIAL_PIXELS = 37;

const module = new WasmModule<Routines>(binary, (wasm) => {
  const simd = new SimdPixels(wasm);
  const bytes = new Uint8Array(4 * TRIAL_PIXELS).map((_, i) => 151 * i + 89);
  const rgba = new Uint8ClampedArray(bytes.buffer);
  const [found, expected] = [new Uint8Array(TRIAL_PIXELS), new Uint8Array(TRIAL_PIXELS)];
  simd.opaqueToGrey(rgba, found);
  opaqueToGrey(rgba, expected);
  return agree(found, expected) && agree(simd.hashLanes(bytes), hashLanes(bytes));
});

/** The SIMD twins of the loops that touch every pixel. The constructor throws without sound SIMD. */
export class SimdPixels {
  constructor(private readonly wasm: WasmInstance<Routines> = module.start()) {}

  /** At least this many bytes of the routines' memory. Any other call but `toGrey` makes the view invalid. */
  heap(bytes: number): Uint8Array {
    this.wasm.reserve(bytes + OVERRUN);
    return new Uint8Array(this.wasm.heap());
  }

  /** Fills `grey` from the opaque RGBA or BGRA pixels at the start of `heap`. */
  toGrey(grey: Uint8Array, blueFirst: boolean): void {
    this.wasm.routines.toGrey(grey.length, blueFirst);
    grey.set(new Uint8Array(this.wasm.heap(), 0, grey.length));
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
      this.wasm.routines.hashLanes(piece.length, HASH_MULTIPLIER, state);
    }
    return lanes.slice();
  }
}

/** The fastest that this browser has. Each call is over when it returns, so all can share them. */
export const fastest: Pick<SimdPixels, 'opaqueToGrey' | 'hashLanes'> = module.supported
  ? new SimdPixels()
  : { opaqueToGrey, hashLanes };
