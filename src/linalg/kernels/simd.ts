import { WasmModule } from '../../base/wasm.ts';
import type { Kernels, Routines } from './kernels.ts';
import binary from './simd.as.ts?wasm';

const SPARE_BYTES = 16 << 20;

const simd = new WasmModule<Routines>(binary);

export function hasSimd(): boolean {
  return simd.supported;
}

export function createSimdKernels(): Kernels {
  return { kind: 'simd', ...simd.start(SPARE_BYTES) };
}
