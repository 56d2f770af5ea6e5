import { WasmModule } from '../../base/wasm.ts';
import type { PictureShape, Raster } from '../dataset.ts';
import { averageAreas, type Window } from './resample.ts';
import binary from './simd.as.ts?wasm';

interface Routines {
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

/** How far past the end of an array the routine may go. */
const OVERRUN = 64;

const module = new WasmModule<Routines>(binary);
const simd = module.supported ? module.start() : null;

/** `averageAreas`, in SIMD where this browser has it. */
export function fastAverageAreas(image: Raster, window: Window, shape: PictureShape): Uint8Array {
  if (!simd) return averageAreas(image, window, shape);
  const { width, height } = shape;
  const band = 16 * Math.ceil(image.pixels.length / 16);
  const out = band + 4 * window.width + OVERRUN;
  simd.reserve(out + width * height + OVERRUN);
  const heap = new Uint8Array(simd.heap());
  heap.set(image.pixels);
  const first = window.top * image.width + window.left;
  simd.routines.averageAreas(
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
