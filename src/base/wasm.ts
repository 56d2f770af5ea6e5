const PAGE_BYTES = 65_536;

/** A running WebAssembly module, and the memory that its routines work in. */
export interface WasmInstance<Routines> {
  readonly routines: Routines;
  /** Replaced when the heap grows, so a view of it must not outlive a call of `reserve`. */
  heap(): ArrayBuffer;
  /** Grows the heap, with zeros, to at least this many bytes. Throws a RangeError if it cannot. */
  reserve(bytes: number): void;
}

/** Whether two results are exactly alike. */
export function agree(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/**
 * One of our AssemblyScript modules. Each has a plain twin, for where it is not `supported`. Some
 * browsers accept SIMD and then miscompute it, so a module must first pass a trial against its twin.
 */
export class WasmModule<Routines> {
  /** Compiled once, so that every instance shares the code that has already been optimised. */
  private compiled: WebAssembly.Module | undefined;
  private passed: boolean | undefined;

  /** `passes` may be left out only by a caller that tries the routines itself. */
  constructor(
    private readonly binary: Uint8Array<ArrayBuffer>,
    private readonly passes: (instance: WasmInstance<Routines>) => boolean = () => true,
  ) {}

  get supported(): boolean {
    try {
      return (this.passed ??= this.passes(this.instantiate(0)));
    } catch {
      return (this.passed = false); // There is no WebAssembly, or no SIMD, or a routine trapped.
    }
  }

  /** The heap grows by `spareBytes` more than is asked. A page costs memory only once it is touched. */
  start(spareBytes = 0): WasmInstance<Routines> {
    if (!this.supported) throw new Error('This browser cannot run WebAssembly SIMD correctly.');
    return this.instantiate(spareBytes);
  }

  private instantiate(spareBytes: number): WasmInstance<Routines> {
    this.compiled ??= new WebAssembly.Module(this.binary);
    const memory = new WebAssembly.Memory({ initial: 1 });
    const { exports } = new WebAssembly.Instance(this.compiled, { env: { memory } });
    return {
      routines: exports as Routines,
      heap: () => memory.buffer,
      reserve(bytes: number): void {
        const missing = bytes - memory.buffer.byteLength;
        if (missing > 0) memory.grow(Math.ceil((missing + spareBytes) / PAGE_BYTES));
      },
    };
  }
}
