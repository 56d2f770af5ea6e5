import type { Kernels, Routines } from './kernels.ts';
import binary from './simd.as.ts?wasm';

const PAGE_BYTES = 65_536;
/** Growing in large steps is free: a page costs memory only once it is touched. */
const SPARE_PAGES = 256;

// Compiled once, so that every heap shares the code that the engine has already optimised.
let compiled: WebAssembly.Module | undefined;

export function hasSimd(): boolean {
  return typeof WebAssembly === 'object' && WebAssembly.validate(binary);
}

export function createSimdKernels(): Kernels {
  compiled ??= new WebAssembly.Module(binary);
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return {
    kind: 'simd',
    routines: exports as unknown as Routines,
    heap: () => memory.buffer,
    reserve(bytes: number): void {
      const missing = bytes - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES) + SPARE_PAGES);
    },
  };
}
