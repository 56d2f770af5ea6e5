// Rows of totals, means and the like. A name alone proves nothing, since SD is also South Dakota
// and "average" may be a class, so each such row is checked against the rows above it.
import { deviation, group, max, mean, median, min, quantile, sum, variance } from 'd3-array';
import { range } from '../../linalg/matrix.ts';
import type { Cells, ColumnCells } from './cells.ts';

interface Statistic {
  readonly name: string;
  /** What tables call it, as a pattern. */
  readonly words: string;
  /** The ways in which it is worked out, from values with no gaps. */
  readonly of: (values: Float64Array) => (number | undefined)[];
}

const spread = (values: Float64Array): number => deviation(values) ?? NaN;

const TOTAL: Statistic = {
  name: 'total',
  words: '(grand |sub-? ?)?total[es]?|sum(me|a|ma)?|somm[ae]|(ins)?gesamt|totaal|all|σ',
  of: (values) => [sum(values)],
};
const MEAN: Statistic = {
  name: 'mean',
  words: 'means?|averages?|avg|mittel(wert)?|durchschnitt|moyenne|m[eé]dia|promedio|all',
  of: (values) => [mean(values)],
};
const STATISTICS: Statistic[] = [
  {
    name: 'relative deviation',
    words: 'cv|rsd',
    of: (values) => [1, 100].map((unit) => (unit * spread(values)) / (mean(values) ?? NaN)),
  },
  {
    name: 'standard error',
    words: 's\\.?e\\.?m?|(std|standard)\\.? ?err(or)?',
    of: (values) => [spread(values) / Math.sqrt(values.length)],
  },
  {
    name: 'standard deviation',
    words: 's\\.?d|std|(std?|standard)\\.? ?dev(iation)?|stabw|standardabweichung|[eé]cart.type|σ',
    of: (values) => [1, 1 - 1 / values.length].map((share) => spread(values) * Math.sqrt(share)),
  },
  TOTAL,
  MEAN,
  { name: 'median', words: 'median|50%', of: (values) => [median(values)] },
  { name: 'quartile', words: '[27]5%|q[13]', of: (it) => [quantile(it, 0.25), quantile(it, 0.75)] },
  { name: 'variance', words: 'var(iance)?', of: (values) => [variance(values)] },
  { name: 'minimum', words: 'min(imum)?', of: (values) => [min(values)] },
  { name: 'maximum', words: 'max(imum)?', of: (values) => [max(values)] },
  { name: 'count', words: 'count|n', of: (values) => [values.length] },
];

const wordIn = (words: string): RegExp =>
  new RegExp(`(^|[^\\p{L}\\d])(${words})(?![\\p{L}\\d])`, 'iu');
const PATTERNS = STATISTICS.map(({ words }) => wordIn(words));
const ANY = wordIn(STATISTICS.map(({ words }) => words).join('|'));
/** These hardly ever name a sample. */
const UNMISTAKABLE = new RegExp(
  `^(?!(all|media|σ)$)(${TOTAL.words}|${MEAN.words}|median|(std?|standard)\\.? ?dev(iation)?)[.:]?$`,
  'iu',
);
/** A row's name is looked for in this many columns of words, and checked in this many of numbers. */
const CHECKED = { words: 3, numbers: 12, rowsOfAName: 20 };
/** Among fewer rows, one may be the sum of the others by chance. */
const FEWEST_FOR_UNNAMED = 5;

export interface SummaryRow {
  readonly row: number;
  readonly reason: string;
  /** False if its name or its numbers say so, but not both. */
  readonly certain: boolean;
}

export const isSummaryName = (text: string): boolean => UNMISTAKABLE.test(text);

const statisticsNamed = (text: string): Statistic[] =>
  STATISTICS.filter((_, i) => PATTERNS[i].test(text));

/** The rows with a statistic's name in one of their first words, and that cell. */
function findNamed({ columns, lines }: Cells): Map<number, string> {
  const named = new Map<number, string>();
  const wordy = columns.filter(({ codes }) => codes).slice(0, CHECKED.words);
  for (const { codes, texts } of wordy.reverse()) {
    const matches = texts.map((text) => text.length <= 40 && ANY.test(text));
    codes?.forEach((code, row) => matches[code] && named.set(row, texts[code]));
  }
  // A name that half of the rows have is a class.
  const classes = [...group(named, ([, text]) => text).values()].filter(
    (rows) => rows.length >= Math.max(3, lines.length / 2),
  );
  for (const [row] of classes.flat()) named.delete(row);
  return named;
}

/** Half a unit of the last decimal, which is as far as rounding can have moved a value. */
function rounding(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  const decimals = (digits.split('.').at(1)?.length ?? 0) - Number(exponent);
  return 0.5 * 10 ** -Math.max(0, decimals);
}

/** True if in most columns `row` holds that statistic of the rows `over`. */
function holds(
  columns: readonly ColumnCells[],
  row: number,
  statistic: Statistic,
  over: readonly number[],
): boolean {
  const given = columns.filter(({ values }) => !Number.isNaN(values[row]));
  const agreeing = given.slice(0, CHECKED.numbers).filter(({ values }) => {
    const others = Float64Array.from(over, (it) => values[it]).filter((it) => !Number.isNaN(it));
    // Small whole numbers are always near their mean, so rounding excuses only so much.
    const slack =
      Math.min(rounding(values[row]), spread(others) / 4) + 1e-9 * Math.abs(values[row]);
    return statistic.of(others).some((it = NaN) => Math.abs(it - values[row]) <= slack);
  });
  return agreeing.length > Math.min(given.length, CHECKED.numbers) / 2;
}

/** The last row, if it has no telling name but is the sum of the others in every column. */
function findUnnamedTotal({ columns, lines }: Cells): SummaryRow[] {
  const row = lines.length - 1;
  const given = columns.filter(({ values }) => Math.abs(values[row]) > 0);
  const isTotal = ({ values }: ColumnCells): boolean => {
    const others = values.subarray(0, row);
    const slack = Math.min(rounding(values[row]), 1e-3 * Math.abs(values[row]));
    return Math.abs(sum(others) - values[row]) <= slack + 1e-9 * Math.abs(values[row]);
  };
  return row >= FEWEST_FOR_UNNAMED && given.length >= 2 && given.every(isTotal)
    ? [{ row, reason: 'It is the total of other rows.', certain: false }]
    : [];
}

/** In the order of the rows. */
export function findSummaryRows(cells: Cells): SummaryRow[] {
  const found = findNamedSummaries(cells);
  return found.length > 0 ? found : findUnnamedTotal(cells);
}

function findNamedSummaries(cells: Cells): SummaryRow[] {
  const named = findNamed(cells);
  if (named.size === 0) return [];
  const count = cells.lines.length;
  const rowsOfName = group(
    [...named.keys()].sort((a, b) => a - b),
    (row) => named.get(row) ?? '',
  );
  const found = new Map<number, SummaryRow>();

  /** Whether a row with such a name is a summary is not yet known, so both are tried. */
  const unnamed = range(count).filter((row) => !named.has(row));
  let foot = count;
  while (named.has(foot - 1)) foot--;
  const wholes = unnamed.length === foot ? [unnamed] : [unnamed, range(foot)];
  const groupAbove = (row: number): number[] => {
    let end = row;
    while (named.has(end - 1)) end--;
    let start = end;
    while (start > 0 && !named.has(start - 1)) start--;
    return range(end - start).map((i) => start + i);
  };
  const statisticAt = (row: number, text: string): Statistic | undefined => {
    // Only the rows at the head or the foot of a table sum up the whole of it.
    const isAtEnd = row >= foot || row < unnamed[0];
    const scopes = [groupAbove(row), ...(isAtEnd && count - unnamed.length < 1000 ? wholes : [])];
    return statisticsNamed(text).find((statistic) =>
      scopes.some((over) => over.length > 1 && holds(cells.columns, row, statistic, over)),
    );
  };

  for (const [text, rows] of rowsOfName) {
    const checked = rows.slice(0, CHECKED.rowsOfAName).map((row) => statisticAt(row, text));
    const statistic = checked.find(Boolean);
    const certain = checked.filter(Boolean).length >= 0.75 * checked.length;
    const isLikely =
      isSummaryName(text) && (rows[0] >= foot || (rows.length === 1 && /total/i.test(text)));
    if (!certain && !isLikely) continue;
    const reason = certain
      ? `It is the ${statistic?.name} of other rows.`
      : `It is named “${text}”, as a summary of other rows would be.`;
    for (const row of rows) found.set(row, { row, reason, certain });
  }
  // Beneath one summary at the foot of the table, the other such names are summaries too.
  for (let row = foot + 1; row < count; row++) {
    const reason = `It is named “${named.get(row)}”, and follows another summary.`;
    if (!found.has(row) && found.has(row - 1)) found.set(row, { row, reason, certain: true });
  }
  return [...found.values()].sort((a, b) => a.row - b.row);
}
