import { agree, WasmModule } from '../../base/wasm.ts';
import type { Kernels, Routines } from './kernels.ts';
import { createPlainKernels } from './plain.ts';
import binary from './simd.as.ts?wasm';
import { trial } from './trial.ts';

const SPARE_BYTES = 16 << 20;

const simd = new WasmModule<Routines>(binary, (wasm) =>
  agree(trial(wasm), trial(createPlainKernels())),
);

export function hasSimd(): boolean {
  return simd.supported;
}

export function createSimdKernels(): Kernels {
  return { kind: 'simd', ...simd.start(SPARE_BYTES) };
}
