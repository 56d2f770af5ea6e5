import Papa from 'papaparse';
import { badInput } from '../../base/errors.ts';
import type { TableOptions } from '../readers.ts';
import { decodeText } from './encoding.ts';
import { checkCells, commonest, countFilled, type Grid, isComment, type Row } from './grid.ts';
import { isNumber } from './numbers.ts';

/** In order of preference. A space stands for any run of them. */
const DELIMITERS = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes', ',': 'commas', ' ': 'spaces' };
/** Matches nothing in a text file, so it turns quoting off, or leaves each line whole. */
const NEVER = '\0';
const SAMPLE = { rows: 200, characters: 1_000_000 };

interface Dialect {
  readonly delimiter: string;
  readonly quoteChar: string;
}

/** Excel writes ="007" to keep the zeros. */
function tidyCell(cell: string): string {
  const trimmed = cell.trim();
  return trimmed.startsWith('=') ? trimmed.replace(/^="(.*)"$/, '$1') : trimmed;
}

function parse(
  text: string,
  dialect: Dialect,
  visit: (row: Row, badQuotes: boolean) => void,
  most = Infinity,
): void {
  let [line, visited] = [0, 0];
  Papa.parse<string[]>(text, {
    ...dialect,
    newline: '\n',
    // The fast mode splits the whole text at once, however few rows are wanted.
    fastMode: false,
    step({ data, errors }, parser): void {
      const cells = data.map((cell) => tidyCell(cell));
      line++;
      if (countFilled(cells) === 0) return;
      visit({ line, cells }, errors.length > 0);
      if (++visited >= most) parser.abort();
    },
  });
}

/** Spaces beside a delimiter would hide the quote that opens a field. */
function tidy(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replace(/^[ \t]+|[ \t]+$/gm, '').replace(/[ \t]+/g, ' ');
  return text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
}

/** The right delimiter gives rows of one width, and leaves numbers whole. */
function rate(
  sample: string,
  delimiter: string,
): { delimiter: string; width: number; score: number } {
  const ratings = ['"', NEVER].map((quoteChar) => {
    const rows: Row[] = [];
    parse(
      tidy(sample, delimiter),
      { delimiter, quoteChar },
      (row) => isComment(row) || rows.push(row),
      SAMPLE.rows,
    );
    const width = commonest(rows.map(({ cells }) => cells.length).filter((length) => length > 1));
    const regular = rows.filter(({ cells }) => cells.length === width);
    const cells = regular.flatMap((row) => row.cells.slice(0, 50));
    const numeric = cells.filter(isNumber).length / cells.length;
    // Prose splits at spaces too, so those must give numbers.
    const plausible = regular.length >= rows.length / 3 && (delimiter !== ' ' || numeric >= 0.5);
    return {
      delimiter,
      width,
      score: plausible && width > 1 ? (regular.length / rows.length) * (1 + numeric) : 0,
    };
  });
  return ratings[0].score >= ratings[1].score / 2 ? ratings[0] : ratings[1];
}

/** Quotes are plain characters if reading them as quoting fails, or joins lines that are whole rows. */
function chooseQuote(text: string, delimiter: string, width: number): string {
  if (!text.includes('"')) return '"';
  const survey = (quoteChar: string): { rows: number; irregular: number; bad: number | null } => {
    const found = { rows: 0, irregular: 0, bad: null as number | null };
    parse(text, { delimiter, quoteChar }, (row, badQuotes) => {
      if (badQuotes) found.bad ??= row.line;
      found.rows++;
      if (row.cells.length !== width && !isComment(row)) found.irregular++;
    });
    return found;
  };
  const [quoted, literal] = [survey('"'), survey(NEVER)];
  const literalHolds =
    literal.irregular <= quoted.irregular + (quoted.bad === null ? 0 : literal.rows / 100);
  if (literalHolds && (quoted.bad !== null || literal.rows > quoted.rows)) return NEVER;
  if (quoted.bad === null) return '"';
  // Tab-separated text often has no quoting at all.
  if (delimiter === '\t') return NEVER;
  throw badInput(
    `Row ${quoted.bad} has a quotation mark that is not closed. Close it or remove it; a mark within a quoted field is written twice.`,
  );
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
    lines += Number(text[at - 1] !== '\n');
  return lines;
}

export function readDelimited(bytes: Uint8Array, { encoding: codePage }: TableOptions): Grid {
  const { text: decoded, encoding, assumed } = decodeText(bytes, codePage);
  const normal = decoded
    .normalize()
    .replace(/\r+\n|\r/g, '\n')
    // eslint-disable-next-line no-control-regex -- DOS ends a file with this
    .replace(/[\x1a\0]+\s*$/, '')
    .replace(/^\ufeff+/, '');
  // Excel's own hint. Its line stays, blank, so that rows keep their numbers.
  const hint = /^"?sep=(.)"?$/m.exec(normal.slice(0, 8));
  const body = hint ? normal.slice(hint[0].length) : normal;
  const sample = body.slice(0, SAMPLE.characters);
  const best = (hint ? [hint[1]] : Object.keys(DELIMITERS))
    .map((delimiter) => rate(sample, delimiter))
    .reduce((a, b) => (b.score > a.score + 0.02 ? b : a));
  const [delimiter, width] = best.score > 0 ? [best.delimiter, best.width] : [NEVER, 1];
  checkCells(countLines(body) - 1, width - 1);
  const text = tidy(body, delimiter);
  const dialect = { delimiter, quoteChar: chooseQuote(text, delimiter, width) };
  const separators = Object.entries(DELIMITERS).find(([character]) => character === delimiter)?.[1];
  return {
    description: `${encoding.toUpperCase()} text${separators ? `, separated by ${separators}` : ''}`,
    delimiter,
    assumedEncoding: assumed ? encoding : undefined,
    forEach: (visit, most) => parse(text, dialect, visit, most),
  };
}
