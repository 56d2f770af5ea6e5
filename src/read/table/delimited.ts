import { badInput } from '../../base/errors.ts';
import { checkCells, commonest, type Grid, isComment, sampleRows } from './grid.ts';
import { isNumber, isStandIn } from './numbers.ts';
import type { CodedText } from './plain-number.ts';
import { splitRows } from './splitter.ts';

/** In order of preference. A space stands for any run of them. */
const DELIMITERS = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes', ',': 'commas', ' ': 'spaces' };
const SAMPLE = { rows: 200, characters: 250_000, leastRows: 4 };

/** The start of the text, with a few whole rows however long they are. */
function sampleOf({ text, codes }: CodedText): CodedText {
  let end = 0;
  for (let row = 0; row < SAMPLE.leastRows; row++) end = text.indexOf('\n', end) + 1 || end;
  end = Math.max(end, SAMPLE.characters);
  return { text: text.slice(0, end), codes: codes.subarray(0, end) };
}

/** The right delimiter gives rows of one width, and leaves numbers whole. */
function rate(
  sample: CodedText,
  delimiter: string,
): { delimiter: string; width: number; score: number } {
  const ratings = (sample.text.includes('"') ? [true, false] : [true]).map((quoting) => {
    const rows = sampleRows(
      { forEach: (visit, most) => splitRows(sample, { delimiter, quoting }, visit, most) },
      SAMPLE.rows,
    ).filter((row) => !isComment(row));
    const width = commonest(rows.map(({ cells }) => cells.length).filter((length) => length > 1));
    const regular = rows.filter(({ cells }) => cells.length === width);
    const cells = regular.flatMap((row) => row.cells.slice(0, 50));
    const numeric = cells.filter((cell) => isNumber(cell) || isStandIn(cell)).length / cells.length;
    // Prose splits at spaces too, so those must give numbers, or the same width in nearly every row.
    const isProse = numeric < (width > 2 && regular.length >= 0.95 * rows.length ? 0.3 : 0.5);
    const plausible = regular.length >= rows.length / 3 && (delimiter !== ' ' || !isProse);
    return {
      delimiter,
      width,
      score: plausible && width > 1 ? (regular.length / rows.length) * (1 + numeric) : 0,
    };
  });
  const [quoted, literal = quoted] = ratings;
  return quoted.score >= literal.score / 2 ? quoted : literal;
}

/** True if the quotation marks come in pairs, each of which closes a cell on its own line. */
function quotesAreSound(text: string, delimiter: string): boolean {
  const pair = /"[^"\r\n]*"/y;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', pair.lastIndex)) {
    pair.lastIndex = at;
    if (!pair.test(text) || !`${delimiter}"\r\n`.includes(text.charAt(pair.lastIndex)))
      return false;
  }
  return true;
}

/** Quotes are plain characters if reading them as quoting fails, or joins lines that are whole rows. */
function usesQuoting(source: CodedText, delimiter: string, width: number): boolean {
  if (quotesAreSound(source.text, delimiter)) return true;
  const survey = (quoting: boolean): { rows: number; irregular: number; bad: number | null } => {
    const found = { rows: 0, irregular: 0, bad: null as number | null };
    splitRows(source, { delimiter, quoting }, (row, badQuotes) => {
      if (badQuotes) found.bad ??= row.line;
      found.rows++;
      if (row.cells.length !== width && !isComment(row)) found.irregular++;
    });
    return found;
  };
  const [quoted, literal] = [survey(true), survey(false)];
  const literalHolds =
    literal.irregular <= quoted.irregular + (quoted.bad === null ? 0 : literal.rows / 100);
  if (literalHolds && (quoted.bad !== null || literal.rows > quoted.rows)) return false;
  if (quoted.bad === null) return true;
  // Tab-separated text often has no quoting at all.
  if (delimiter === '\t') return false;
  throw badInput(
    `Row ${quoted.bad} has a quotation mark that is not closed. Close it or remove it; a mark within a quoted field is written twice.`,
  );
}

/** The lines that are not empty. Each is counted at the first CR or LF after it. */
function countLines(text: string): number {
  const endsLine = (at: number): boolean =>
    at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r';
  let lines = Number(endsLine(text.length));
  for (const mark of '\r\n')
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1))
      lines += Number(endsLine(at));
  return lines;
}

export function readDelimited(whole: CodedText, encoding: string): Grid {
  // Excel's own hint. Its line stays, blank, so that rows keep their numbers.
  const [hint, hinted] = /^"?sep=([\t -~])"?(?=[\r\n])/.exec(whole.text) ?? [''];
  const source = { text: whole.text.slice(hint.length), codes: whole.codes.subarray(hint.length) };
  const sample = sampleOf(source);
  const best = (hint ? [hinted] : Object.keys(DELIMITERS))
    .map((delimiter) => rate(sample, delimiter))
    .reduce((a, b) => (b.score > a.score + 0.02 ? b : a));
  const [delimiter, width] = best.score > 0 ? [best.delimiter, best.width] : ['', 1];
  const mostRows = countLines(source.text);
  checkCells(mostRows - 1, width - 1);
  const dialect = { delimiter, quoting: usesQuoting(source, delimiter, width) };
  const separators = Object.entries(DELIMITERS).find(([character]) => character === delimiter)?.[1];
  return {
    description: `${encoding.toUpperCase()} text${separators ? `, separated by ${separators}` : ''}`,
    delimiter,
    mostRows,
    forEach: (visit, most, plain) => splitRows(source, dialect, visit, most, plain),
  };
}
