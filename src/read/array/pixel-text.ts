// Rows of pixels as text. The general table reader makes a string of every cell, which for MNIST is
// 55 million strings. This one goes from the file's bytes to the matrix in one pass.
import type { Skipped } from '../files.ts';
import { checkArrayCells, grouped } from '../limits.ts';

/** Where the pixels are in each line. Separators are character codes. */
export interface PixelColumns {
  readonly separator: number;
  /** The same as `separator`, unless all the pixels share one cell. */
  readonly pixelSeparator: number;
  readonly hasHeader: boolean;
  /** How many cells come before the pixels, and how many after. */
  readonly before: number;
  readonly after: number;
  readonly pixels: number;
}

export interface PixelRows {
  readonly rows: number;
  readonly values: Uint8Array | Float64Array;
  /** The other cells, column by column. */
  readonly others: string[][];
  readonly skipped: Skipped[];
}

const [NEWLINE, RETURN, SPACE, QUOTE, ZERO, OPEN, CLOSE] = Array.from('\n\r "0[]', (letter) =>
  letter.charCodeAt(0),
);
const decoder = new TextDecoder();

/** Where each line that is not blank starts and ends, with its number from 1. */
export function* linesOf(bytes: Uint8Array): Generator<[start: number, end: number, line: number]> {
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const found = bytes.indexOf(NEWLINE, start);
    const next = found < 0 ? bytes.length : found;
    let end = next;
    while (end > start && (bytes[end - 1] === RETURN || bytes[end - 1] === SPACE)) end--;
    if (end > start) yield [start, end, line];
    start = next + 1;
  }
}

export const unquoted = (cell: string): string => cell.trim().replace(/^"(.*)"$/s, '$1');

/** Reads the first `most` rows. A row that does not fit `columns` is listed, and not used. */
export function readPixelRows(
  bytes: Uint8Array,
  columns: PixelColumns,
  most = Infinity,
): PixelRows {
  const { pixels, before, after, separator, hasHeader } = columns;
  const lines = [];
  for (const line of linesOf(bytes)) if (lines.push(line) > most) break;
  if (hasHeader) lines.shift();
  // A pixel takes a digit and a separator at least, so short lines need no room.
  const room = lines.filter(([start, end]) => end - start >= 2 * pixels - 1).length;
  const matrix = new PixelMatrix(room, pixels, columns.pixelSeparator);
  const others = Array.from({ length: before + after }, (): string[] => []);
  const skipped: Skipped[] = [];
  for (const [start, end, line] of lines) {
    const cells: string[] = [];
    let [from, to] = [start, end];
    for (let i = 0; i < before; i++) {
      const stop = cellEdge(bytes, from, to, 1, separator);
      cells.push(decoder.decode(bytes.subarray(from, stop)));
      from = Math.min(stop + 1, to);
    }
    for (let i = 0; i < after; i++) {
      const stop = cellEdge(bytes, to - 1, from - 1, -1, separator);
      cells.splice(before, 0, decoder.decode(bytes.subarray(stop + 1, to)));
      to = Math.max(stop, from);
    }
    if (matrix.add(bytes, from, to)) cells.forEach((cell, i) => others[i].push(unquoted(cell)));
    else
      skipped.push({
        name: `Row ${line}`,
        reason: `It does not hold ${grouped(pixels)} numbers as pixels, as the other rows do.`,
      });
  }
  const { rows, values } = matrix;
  return { rows, values: values.subarray(0, rows * pixels), others, skipped };
}

/** The first separator outside quotes on the way from `at` to `limit`, or else `limit`. */
function cellEdge(
  bytes: Uint8Array,
  at: number,
  limit: number,
  step: number,
  separator: number,
): number {
  for (let quoted = false; at !== limit && (quoted || bytes[at] !== separator); at += step)
    if (bytes[at] === QUOTE) quoted = !quoted;
  return at;
}

/** Holds bytes until the first value that is not one. */
class PixelMatrix {
  rows = 0;
  values: Uint8Array | Float64Array;

  constructor(
    private readonly room: number,
    private readonly pixels: number,
    private readonly separator: number,
  ) {
    checkArrayCells(room, pixels, true);
    this.values = new Uint8Array(room * pixels);
  }

  /** False if the text from `from` up to `to` is not one whole row. */
  add(bytes: Uint8Array, from: number, to: number): boolean {
    while (from < to && [QUOTE, OPEN, SPACE].includes(bytes[from])) from++;
    while (from < to && [QUOTE, CLOSE, SPACE].includes(bytes[to - 1])) to--;
    if (to - from < 2 * this.pixels - 1) return false;
    const { values, pixels, separator } = this;
    const start = this.rows * pixels;
    const added =
      (values instanceof Uint8Array &&
        parseBytes(bytes, from, to, separator, values, start) === pixels) ||
      this.addNumbers(decoder.decode(bytes.subarray(from, to)));
    if (added) this.rows++;
    return added;
  }

  private addNumbers(text: string): boolean {
    const cells = text.split(this.separator === SPACE ? / +/ : String.fromCharCode(this.separator));
    if (cells.length !== this.pixels) return false;
    const row = cells.map((cell) => (cell.trim() === '' ? NaN : Number(cell)));
    if (!row.every(Number.isFinite)) return false;
    if (this.values instanceof Uint8Array && row.some((value) => value !== (value & 255))) {
      checkArrayCells(this.room, this.pixels, false);
      this.values = new Float64Array(this.values);
    }
    this.values.set(row, this.rows * this.pixels);
    return true;
  }
}

/**
 * Writes plain whole numbers up to 255 from `start` on, and gives their count, or −1 on meeting
 * anything else. A row that is too long spills into the next, which is written afterwards.
 */
function parseBytes(
  bytes: Uint8Array,
  from: number,
  to: number,
  separator: number,
  target: Uint8Array,
  start: number,
): number {
  let next = start;
  for (let at = from; at < to; at++) {
    let value = bytes[at] - ZERO;
    if (value >>> 0 > 9) return -1;
    while (++at < to && bytes[at] !== separator) {
      const digit = bytes[at] - ZERO;
      value = 10 * value + digit;
      if (digit >>> 0 > 9 || value > 255) return -1;
    }
    target[next++] = value;
  }
  return next - start;
}
