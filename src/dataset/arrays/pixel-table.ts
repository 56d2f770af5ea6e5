// Recognises a text table of pixels by its first rows: all in one cell as in FER-2013, or one a
// column beside a label as in MNIST. Any other table is left to the general reader.
import { greatest, mean } from 'd3-array';
import { range } from '../../linalg/matrix.ts';
import {
  linesOf,
  type PixelColumns,
  readPixelRows,
  unquoted,
} from '../../read/array/pixel-text.ts';
import type { Variable } from '../../read/array/variable.ts';
import type { InputRecipe } from '../question.ts';
import { findFolding, type Sample } from './folding.ts';
import type { ArrayInput } from './interpret.ts';
import { mayBeSquares } from './layout.ts';

const SEPARATORS = [',', '\t', ';', ' '];
const FEWEST_PIXELS = 64;
const MOST_OTHER_COLUMNS = 3;
const SAMPLE = { rows: 40, longestLine: 2_000_000 };
/** With more bad rows than this share, the gaps are missing values, which the general reader fills. */
const MOST_SKIPPED = 0.02;

const isNumeral = (cell: string): boolean => cell !== '' && Number.isFinite(Number(cell));

/** Splits at separators outside quotes. */
function cellsOf(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:^|${separator})("[^"]*"|[^${separator}]*)`, 'g');
  // Quotes keep an empty first cell, such as pandas writes above its index.
  const text = line.startsWith(separator) ? `""${line}` : line;
  return Array.from(text.matchAll(cell), ([, content]) => unquoted(content));
}

/** Null if the file is not such a table, or if the recipe asks for the general reader. */
export function readPixelTable(
  path: string,
  bytes: Uint8Array,
  recipe: InputRecipe,
): ArrayInput | null {
  const { transposed, headerRow, roles, windowRows, missing, decimal, encoding } = recipe;
  if (
    transposed ||
    [headerRow, roles, windowRows, missing, decimal, encoding].some((it) => it !== null)
  )
    return null;
  const lines: string[] = [];
  for (const [start, end] of linesOf(bytes)) {
    if (end - start > SAMPLE.longestLine) return null;
    if (lines.push(new TextDecoder().decode(bytes.subarray(start, end)).trimStart()) === 2) break;
  }
  if (lines.length < 2 || lines[1].length < 2 * FEWEST_PIXELS - 1) return null;
  for (const separator of SEPARATORS) {
    const [top, second] = lines.map((line) => cellsOf(line, separator));
    if (top.length !== second.length) continue;
    const columns =
      inOneCell(bytes, top, second, separator) ??
      (recipe.rowsAre === 'table' ? null : inColumns(bytes, top, second, separator));
    if (columns) return readAll(path, bytes, columns, top, recipe);
  }
  return null;
}

function sampleOf(bytes: Uint8Array, columns: PixelColumns): Sample {
  const { rows, values } = readPixelRows(bytes, columns, SAMPLE.rows);
  const { pixels } = columns;
  return range(rows).map(
    (row) => new Float64Array(values.subarray(row * pixels, (row + 1) * pixels)),
  );
}

function inOneCell(
  bytes: Uint8Array,
  top: string[],
  second: string[],
  separator: string,
): PixelColumns | null {
  const listIn = (cell: string): string[] => cell.replace(/^\[\s*|\s*\]$/g, '').split(/,\s*|\s+/);
  const holdsPixels = (cell: string): boolean =>
    cell.length > FEWEST_PIXELS &&
    listIn(cell).length >= FEWEST_PIXELS &&
    listIn(cell).every(isNumeral);
  const before = second.findIndex(holdsPixels);
  // A line that is all one such cell is a row of an ordinary table, with another separator.
  if (before < 0 || (second.length === 1 && (holdsPixels(top[0]) || listIn(top[0]).length > 1)))
    return null;
  const columns = {
    separator: separator.charCodeAt(0),
    pixelSeparator: (second[before].includes(',') ? ',' : ' ').charCodeAt(0),
    hasHeader: !holdsPixels(top[before]),
    before,
    after: second.length - before - 1,
    pixels: listIn(second[before]).length,
  };
  return sampleOf(bytes, columns).length > 1 ? columns : null;
}

function inColumns(
  bytes: Uint8Array,
  top: string[],
  second: string[],
  separator: string,
): PixelColumns | null {
  const code = separator.charCodeAt(0);
  const middle = top.slice(MOST_OTHER_COLUMNS, -MOST_OTHER_COLUMNS);
  const hasHeader = !middle.every(isNumeral) || middle.every((cell, i) => +cell === +middle[0] + i);
  const pattern = (heading: string): string => heading.replace(/\d+/g, '0');
  // Pixels' headings differ only in their numbers, like pixel7 or 3x12.
  const mayBePixel = (i: number): boolean =>
    isNumeral(second[i]) && (!hasHeader || pattern(top[i]) === pattern(middle[0]));
  if (middle.length < FEWEST_PIXELS - 2 * MOST_OTHER_COLUMNS) return null;

  const spans = range(MOST_OTHER_COLUMNS + 1).map((others) =>
    range(others + 1).flatMap((before) => {
      const [after, pixels] = [others - before, top.length - others];
      if (pixels < FEWEST_PIXELS || !range(pixels).every((i) => mayBePixel(before + i))) return [];
      return [{ separator: code, pixelSeparator: code, hasHeader, before, after, pixels }];
    }),
  );
  // The fewest other columns that leave pictures. An odd column at either end stands out from its neighbour.
  for (const options of spans) {
    const best = greatest(
      options.map((columns) => ({ columns, sample: sampleOf(bytes, columns) })),
      ({ sample }) => -(mean(sample, endSteps) ?? Infinity),
    );
    if (!best || best.sample.length < 2) continue;
    if (findFolding(best.sample) ?? mayBeSquares(best.sample)) return best.columns;
  }
  return null;
}

const endSteps = (row: Float64Array): number =>
  Math.abs(row[0] - row[1]) + Math.abs(row[row.length - 1] - row[row.length - 2]);

function readAll(
  path: string,
  bytes: Uint8Array,
  columns: PixelColumns,
  top: string[],
  { pictureShape }: InputRecipe,
): ArrayInput | null {
  const { pixels, before, after, hasHeader } = columns;
  // A size that takes in other columns than these is for the general reader.
  const size = pictureShape && pictureShape.width * pictureShape.height;
  if (size && size > pixels && size <= top.length) return null;
  const { rows, values, others, skipped } = readPixelRows(bytes, columns);
  if (top.length >= pixels && skipped.length > Math.max(1, MOST_SKIPPED * rows)) return null;
  const variables: Variable[] = others.map((cells, i) => {
    const column = i < before ? i : top.length - after + i - before;
    const name = (hasHeader && top[column]) || `Column ${column + 1}`;
    // Class codes may be written as 7.000e+00.
    const tidy = cells.every(isNumeral) ? cells.map((cell) => String(Number(cell))) : cells;
    return { name, kind: 'text', values: tidy };
  });
  variables.push({
    name: 'pixels',
    kind: 'numbers',
    shape: [rows, pixels],
    columnMajor: false,
    values,
  });
  return { variables, title: path, skipped, isTable: true };
}
