// LIBSVM and SVMlight: a target, then index:value for each feature that is not zero.
import { badInput } from '../../base/errors.ts';
import { range } from '../../linalg/matrix.ts';
import { type Cell, checkCells, type Grid } from './grid.ts';
import { type Line, linesOf, rowsOnLines } from './lines.ts';

const TARGET = /^([+-]?[\d.][\d.,e+-]*)?$/i;
const PAIR = /^\d+:[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** More different targets than this are classes only if each has this many rows on average. */
const CLASSES = { few: 30, rowsEach: 5 };

/** A comment may close a line, a ranking task numbers its queries, and a row may have no target. */
function fieldsOf(text: string): string[] {
  const fields = text
    .replace(/\s*#.*/, '')
    .split(/\s+/)
    .filter((field) => !field.startsWith('qid:'));
  return fields.length === 0 || fields[0].includes(':') ? ['', ...fields] : fields;
}

export function isLibsvm(head: string): boolean {
  // The last line may be cut short, so its last field is not trusted.
  const rows = linesOf(head.replace(/[ \t]\S{0,40}$/, ''), '#')
    .lines.slice(0, 20)
    .map(({ text }) => fieldsOf(text));
  // A number beside a time of day, as in 12 09:30, has one pair a row.
  return (
    rows.some((fields) => fields[0] !== '' && fields.length > 2) &&
    rows.every(([target, ...pairs]) => TARGET.test(target) && pairs.every((it) => PAIR.test(it)))
  );
}

function parse({ line, text }: Line): { target: Cell; indices: number[]; values: number[] } {
  const [target, ...pairs] = fieldsOf(text);
  const bad = TARGET.test(target) ? pairs.find((pair) => !PAIR.test(pair)) : target;
  if (bad !== undefined)
    throw badInput(
      `Row ${line} of this LIBSVM file has “${bad.slice(0, 40)}”, but a row is a number and then pairs like 3:0.5. Correct or remove that row.`,
    );
  return {
    target: target !== '' && Number.isFinite(+target) ? +target : target,
    indices: pairs.map((pair) => parseInt(pair)),
    values: pairs.map((pair) => +pair.slice(pair.indexOf(':') + 1)),
  };
}

export function readLibsvm(whole: string): Grid {
  const { lines, skipped } = linesOf(whole, '#');
  // Features count from 1, unless some row has a feature 0, as scikit-learn writes them.
  let [first, last] = [1, 0];
  const targets = new Set<Cell>();
  for (const line of lines) {
    const { target, indices } = parse(line);
    targets.add(target);
    for (const index of indices) [first, last] = [Math.min(first, index), Math.max(last, index)];
  }
  const features = last - first + 1;
  checkCells(lines.length, features);
  const areClasses =
    targets.size <=
      Math.max(Math.min(CLASSES.few, 0.7 * lines.length), lines.length / CLASSES.rowsEach) &&
    [...targets].every((target) => typeof target === 'string' || Number.isInteger(target));
  return {
    description: 'LIBSVM',
    headings: [
      areClasses ? 'Label' : 'Target',
      ...range(features).map((j) => `Feature ${j + first}`),
    ],
    declared: [areClasses ? 'label' : 'target', ...Array<'feature'>(features).fill('feature')],
    skipped,
    ...rowsOnLines(lines, (line) => {
      const { target, indices, values } = parse(line);
      const cells = Array<Cell>(features + 1).fill(0);
      cells[0] = target;
      indices.forEach((index, i) => (cells[index - first + 1] = values[i]));
      return cells;
    }),
  };
}
