import { agree, type WasmInstance, WasmModule } from '../../base/wasm.ts';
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

const module = new WasmModule<Routines>(binary, (wasm) => {
  const image = { width: 21, height: 9, pixels: new Uint8Array(21 * 9).map((_, i) => 151 * i) };
  const job = [image, { left: 1, top: 1, width: 19, height: 7 }, { width: 5, height: 3 }] as const;
  return agree(averageIn(wasm, ...job), averageAreas(...job));
});
const simd = module.supported ? module.start() : null;

/** `averageAreas`, in SIMD where this browser has it. */
export function fastAverageAreas(image: Raster, window: Window, shape: PictureShape): Uint8Array {
  return simd ? averageIn(simd, image, window, shape) : averageAreas(image, window, shape);
}

function averageIn(
  wasm: WasmInstance<Routines>,
  image: Raster,
  window: Window,
  { width, height }: PictureShape,
): Uint8Array {
  const band = 16 * Math.ceil(image.pixels.length / 16);
  const out = band + 4 * window.width + OVERRUN;
  wasm.reserve(out + width * height + OVERRUN);
  const heap = new Uint8Array(wasm.heap());
  heap.set(image.pixels);
  const first = window.top * image.width + window.left;
  wasm.routines.averageAreas(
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
