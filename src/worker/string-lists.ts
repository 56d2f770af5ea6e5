// A table may have 500,000 names and as many labels. Posting that many strings holds up the page
// for a fifth of a second, so a long list travels as one text and two typed arrays.
import { nextTask } from '../base/turns.ts';

const LONG_LIST = 20_000;
/** Labels repeat, and are stored once each. Names do not, so remembering more of them gains nothing. */
const MOST_REMEMBERED = 4096;

interface PackedList {
  /** The entries end to end. Entry i runs from `starts[i]` up to `starts[i + 1]`. */
  readonly packedText: string;
  readonly starts: Uint32Array;
  /** For each string of the list, its entry. */
  readonly codes: Uint32Array;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  return Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function isLongList(value: unknown): value is string[] {
  return (
    Array.isArray(value) &&
    value.length >= LONG_LIST &&
    value.every((item) => typeof item === 'string')
  );
}

const isPacked = (value: unknown): value is PackedList =>
  isPlain(value) && 'packedText' in value && value.codes instanceof Uint32Array;

function pack(list: readonly string[]): PackedList {
  const entries: string[] = [];
  const known = new Map<string, number>();
  const codes = new Uint32Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const isRemembering = known.size < MOST_REMEMBERED;
    codes[i] = (isRemembering ? known.get(list[i]) : undefined) ?? entries.push(list[i]) - 1;
    if (isRemembering) known.set(list[i], codes[i]);
  }
  const starts = new Uint32Array(entries.length + 1);
  for (let i = 0; i < entries.length; i++) starts[i + 1] = starts[i] + entries[i].length;
  return { packedText: entries.join(''), starts, codes };
}

function unpack({ packedText, starts, codes }: PackedList): string[] {
  const list = new Array<string>(codes.length);
  const repeated: string[] = [];
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    list[i] = repeated.at(code) ?? packedText.slice(starts[code], starts[code + 1]);
    if (code < MOST_REMEMBERED) repeated[code] = list[i];
  }
  return list;
}

/** Converts the matching fields within `value`, in place and each in a task of its own. */
async function convertWithin<From>(
  value: unknown,
  matches: (field: unknown) => field is From,
  convert: (field: From) => unknown,
): Promise<void> {
  const places: [owner: Record<string, unknown>, key: string, field: From][] = [];
  function find(part: unknown): void {
    if (Array.isArray(part) && typeof part[0] === 'object') part.forEach(find);
    if (!isPlain(part)) return;
    for (const key in part) {
      const field = part[key];
      if (matches(field)) places.push([part, key, field]);
      else if (typeof field === 'object') find(field);
    }
  }
  find(value);
  const converted = new Map<From, unknown>();
  for (const [owner, key, field] of places) {
    if (!converted.has(field)) converted.set(field, await nextTask().then(() => convert(field)));
    owner[key] = converted.get(field);
  }
}

/** Changes `value`, which is then fit only to be posted. */
export async function packLists<T>(value: T): Promise<T> {
  await convertWithin(value, isLongList, pack);
  return value;
}

/** Undoes `packLists` on a value that has arrived. */
export async function unpackLists<T>(value: T): Promise<T> {
  await convertWithin(value, isPacked, unpack);
  return value;
}
