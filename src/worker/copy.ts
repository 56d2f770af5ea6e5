import { transfer } from 'comlink';
import { nextTask } from '../base/turns.ts';
import { isPlain, packLists } from './string-lists.ts';

/** A few milliseconds of copying. */
const SLICE_BYTES = 4 << 20;

type TypedArray = Uint8Array | Uint32Array | Float64Array;

/**
 * A copy of `value` whose typed arrays are marked to be transferred to a worker. Posting the value
 * itself would copy them all in one task, and large ones would freeze the page. The worker must
 * call `unpackLists` on it.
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
    // A list holds one kind of thing, and one of strings or numbers needs no copy here.
    if (Array.isArray(part)) return typeof part[0] === 'object' ? part.map(hollow) : part;
    if (!isPlain(part)) return part;
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, hollow(inner)]));
  }
  const result = await packLists(hollow(value) as T);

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
