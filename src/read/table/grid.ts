import { overLimit } from '../../base/errors.ts';
import { tally } from '../../base/tally.ts';
import { grouped, LIMITS } from '../limits.ts';

/** Trimmed text, or a number where the format has types. */
export type Cell = string | number;

/** `line` is the row's number as the user's own program shows it, from 1. */
export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** What every table format becomes. It can be read again, so that large files need not be held as cells. */
export interface Grid {
  /** For the user: the format as it was understood. */
  readonly description: string;
  readonly delimiter?: string;
  /** The code page, where the file does not say and one was assumed. */
  readonly assumedEncoding?: string;
  readonly sheets?: { readonly names: string[]; readonly chosen: number };
  /** True where the format names its columns, in row 1. */
  readonly namesColumns?: boolean;
  /** Visits the rows that are not blank, or the first `most` of them. */
  forEach(visit: (row: Row) => void, most?: number): void;
}

export function countFilled(cells: readonly Cell[]): number {
  return cells.reduce<number>((count, cell) => count + Number(cell !== ''), 0);
}

export function rowsOf(lines: readonly (readonly Cell[])[]): Grid['forEach'] {
  const rows = lines
    .map((cells, i) => ({ line: i + 1, cells }))
    .filter(({ cells }) => countFilled(cells) > 0);
  return (visit, most) => rows.slice(0, most).forEach((row) => visit(row));
}

export function firstRows(grid: Grid, most?: number): Row[] {
  const rows: Row[] = [];
  grid.forEach((row) => rows.push(row), most);
  return rows;
}

/** Titles and comments, which have one cell, are left behind. */
export function transpose(grid: Grid): Grid {
  const rows = firstRows(grid).filter(({ cells }) => countFilled(cells) > 1);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const lines = Array.from({ length: width }, (_, column) =>
    rows.map(({ cells }) => cells[column] ?? ''),
  );
  return { ...grid, namesColumns: false, forEach: rowsOf(lines) };
}

/** A value of a typed format as a cell. */
export function toCell(value: unknown): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value.normalize().trim();
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString();
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
}

export function checkCells(rows: number, columns: number): void {
  if (rows * columns <= LIMITS.tableCells) return;
  throw overLimit(
    `The table has ${grouped(rows)} rows of ${grouped(columns)} columns, and the limit is ${LIMITS.tableCells / 1e6} million cells. ` +
      `Keep at most ${grouped(Math.floor(LIMITS.tableCells / columns))} rows, or fewer columns.`,
  );
}

/** A data row may start with `#12` or `#N/A`, so a comment's mark is not followed by those. */
export function isComment({ cells }: Row): boolean {
  return /^(#(?!\d|N\/A|[A-Z/\d]+[!?]|[\da-f]{6}$)|\/\/|%\s)/i.test(String(cells[0]));
}

/** A tie goes to the largest. Zero if there are none. */
export function commonest(values: readonly number[]): number {
  return [...tally(values)].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}
