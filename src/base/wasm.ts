const PAGE_BYTES = 65_536;

/** A running WebAssembly module, and the memory that its routines work in. */
export interface WasmInstance<Routines> {
  readonly routines: Routines;
  /** Replaced when the heap grows, so a view of it must not outlive a call of `reserve`. */
  heap(): ArrayBuffer;
  /** Grows the heap, with zeros, to at least this many bytes. Throws a RangeError if it cannot. */
  reserve(bytes: number): void;
}

/** One of our AssemblyScript modules. Each has a plain twin, for where it is not `supported`. */
export class WasmModule<Routines> {
  /** Compiled once, so that every instance shares the code that has already been optimised. */
  private compiled: WebAssembly.Module | undefined;
  private valid: boolean | undefined;

  constructor(private readonly binary: Uint8Array<ArrayBuffer>) {}

  get supported(): boolean {
    return (this.valid ??= typeof WebAssembly === 'object' && WebAssembly.validate(this.binary));
  }

  /** The heap grows by `spareBytes` more than is asked. A page costs memory only once it is touched. */
  start(spareBytes = 0): WasmInstance<Routines> {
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
