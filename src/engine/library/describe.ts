const LONGEST_QUOTE = 30;

/** `Uint8Array`, `Array` and so on. Unlike `instanceof`, it holds for values from another frame. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** A value that a caller gave, as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, LONGEST_QUOTE))}`;
  if (typeof value === 'bigint') return `the BigInt ${String(value)}`;
  return Object(value) === value ? `of type ${classOf(value)}` : String(value);
}
