import { transfer } from 'comlink';
import { nextTask } from '../base/turns.ts';

/** A few milliseconds of copying. */
const SLICE_BYTES = 4 << 20;

type TypedArray = Uint8Array | Uint32Array | Float64Array;

function isPlain(value: unknown): value is object {
  return (
    Array.isArray(value) || (Boolean(value) && Object.getPrototypeOf(value) === Object.prototype)
  );
}

/**
 * A copy of `value` whose typed arrays are marked to be transferred to a worker. Posting the value
 * itself would copy them all in one task, and large ones would freeze the page.
 */
export async function copyForWorker<T>(value: T, signal: AbortSignal): Promise<T> {
  const copies = new Map<TypedArray, TypedArray>();
  function hollow(part: unknown): unknown {
    if (ArrayBuffer.isView(part)) {
      const array = part as TypedArray;
      const Kind = array.constructor as new (length: number) => TypedArray;
      if (!copies.has(array)) copies.set(array, new Kind(array.length));
      return copies.get(array);
    }
    if (!isPlain(part)) return part;
    if (Array.isArray(part)) return part.map(hollow);
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, hollow(inner)]));
  }
  const result = hollow(value) as T;

  let copied = 0;
  for (const [array, copy] of copies) {
    const step = SLICE_BYTES / array.BYTES_PER_ELEMENT;
    for (let start = 0; start < array.length; start += step) {
      const slice = array.subarray(start, start + step);
      copy.set(slice, start);
      if ((copied += slice.byteLength) < SLICE_BYTES) continue;
      copied = 0;
      await nextTask();
      signal.throwIfAborted();
    }
  }
  return transfer(
    result,
    [...copies.values()].map(({ buffer }) => buffer as ArrayBuffer),
  );
}
