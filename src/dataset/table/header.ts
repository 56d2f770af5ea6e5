import { range } from '../../linalg/matrix.ts';
import { type Cell, commonest, countFilled, isComment, type Row } from '../../read/table/grid.ts';
import { isMissing, isNumber, toNumber } from '../../read/table/numbers.ts';

export interface Layout {
  readonly header: Row | null;
  /** Rows above this line are not data: titles, the header, and units beneath it. */
  readonly firstLine: number;
  readonly width: number;
}

const isText = (cell: Cell = ''): boolean => !isMissing(cell) && !isNumber(cell);

/** Finds the header among the first rows, by how they differ from the rows further down. */
export function findLayout(sample: readonly Row[], chosen: number | null): Layout {
  const rows = sample.filter((row) => !isComment(row));
  const wide = rows.filter(({ cells }) => countFilled(cells) > 1);
  const table = wide.length >= rows.length / 3 ? wide : rows;
  const body = table.slice(Math.floor(table.length / 2));
  const width = commonest(table.map(({ cells }) => cells.length));
  const withHeader = (header: Row | null, firstLine: number): Layout => ({
    header,
    firstLine,
    width: Math.max(width, header?.cells.length ?? 0),
  });
  if (chosen) return withHeader(sample.find(({ line }) => line === chosen) ?? null, chosen + 1);

  const numeric = range(width).filter((column) => {
    const given = body.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));
    return given.length > 0 && given.filter(isNumber).length >= given.length / 2;
  });
  const typical = commonest(body.map(({ cells }) => countFilled(cells)));
  const isFull = ({ cells }: Row): boolean =>
    countFilled(cells) >= Math.max(Math.min(2, typical), 0.6 * typical);
  const full = table.filter(isFull);
  if (chosen === 0 || full.length === 0) return withHeader(null, full.at(0)?.line ?? 1);

  const namesColumns = (row: Row): boolean =>
    numeric.filter((column) => isText(row.cells[column])).length > numeric.length / 2;
  const leading = full.findIndex((row) => !namesColumns(row));
  const wordy = full.slice(0, leading < 0 ? 1 : leading);
  if (wordy.length > 0) {
    const header = wordy.reduce((best, row) =>
      countFilled(row.cells) > countFilled(best.cells) ? row : best,
    );
    // A row of units has no number, and words where numbers belong, if only in a few columns.
    const next = rows.find(({ line }) => line > wordy[wordy.length - 1].line);
    const isUnits =
      next && !next.cells.some(isNumber) && numeric.some((column) => isText(next.cells[column]));
    return withHeader(header, (isUnits ? next : wordy[wordy.length - 1]).line + 1);
  }
  const [first, ...rest] = full;
  if (numeric.length > 0 ? isNumberedHeader(first, rest, numeric) : isTextHeader(first, rest))
    return withHeader(first, first.line + 1);
  // NumPy, among others, writes the header as a comment.
  const above = sample.findLast(({ line }) => line < first.line);
  if (above && isComment(above) && above.cells.length === width && width > 1) {
    return withHeader(
      { ...above, cells: above.cells.with(0, String(above.cells[0]).replace(/^\W+/, '')) },
      first.line,
    );
  }
  // Rows of numbers with gaps may come before the first full one.
  const allNumbers = ({ cells }: Row): boolean =>
    cells.length === width &&
    numeric.length > 0 &&
    !numeric.some((column) => isText(cells[column])) &&
    cells.some(isNumber);
  return withHeader(null, Math.min(first.line, rows.find(allNumbers)?.line ?? Infinity));
}

/** Column numbers, years or wavelengths: a run in order, which the rows beneath are not. */
function isNumberedHeader(first: Row, rest: readonly Row[], numeric: readonly number[]): boolean {
  const numbersOf = ({ cells }: Row): number[] =>
    numeric
      .map((column) => toNumber(cells[column] ?? '', 'point'))
      .filter((value) => !Number.isNaN(value));
  const steps = (values: number[]): number[] =>
    values.slice(1).map((value, i) => value - values[i]);
  const isRun = (values: number[]): boolean =>
    values.length >= 2 &&
    (steps(values).every((step) => step > 0) || steps(values).every((step) => step < 0));
  const areYears = (values: number[]): boolean =>
    values.every((value) => Number.isInteger(value) && value >= 1800 && value <= 2100);
  const own = numbersOf(first);
  const others = rest.slice(0, 20).map(numbersOf);
  if (!isRun(own) || others.length === 0) return false;
  if (areYears(own)) return !others.some(areYears);
  const even = new Set(steps(own)).size === 1;
  const hasCorner =
    numeric.some((column) => isText(first.cells[column])) ||
    (first.cells[0] === '' && rest.every(({ cells }) => cells[0] !== ''));
  const unlikeOthers = others.filter(isRun).length <= others.length / 5;
  if (hasCorner && own.every(Number.isInteger) && (even || unlikeOthers)) return true;
  const countsFromZero = (values: number[]): boolean =>
    values.length >= 3 && values.every((value, i) => value === i);
  return (unlikeOthers && own.length >= 8) || (countsFromZero(own) && !others.some(countsFromZero));
}

/** With no numbers to go by: short names, where one stands over a column of labels and is none of them. */
function isTextHeader({ cells }: Row, rest: readonly Row[]): boolean {
  if (!cells.every((cell) => /^\S*( \S+)?$/.test(String(cell)))) return false;
  if (cells.some((cell) => /^(text|message|label|class|category|review|body)$/i.test(String(cell))))
    return true;
  return cells.some((cell, column) => {
    const below = new Set(rest.map((row) => row.cells[column]));
    return below.size <= rest.length / 2 && !below.has(cell);
  });
}
