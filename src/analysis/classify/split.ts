import { range } from '../../linalg/matrix.ts';
import { createRandom, shuffled } from '../../base/random.ts';
import { countDistinct, groupBy } from '../../base/tally.ts';
import type { Split } from '../training.ts';

export type SplitPlan =
  | { readonly kind: 'random'; readonly testPercent: number; readonly seed: number }
  | { readonly kind: 'first'; readonly count: number }
  | { readonly kind: 'folds'; readonly count: number; readonly seed: number }
  | { readonly kind: 'given' };

/** What a split is made from: one entry a row, as in a data set. */
export interface Labelled {
  readonly labels: readonly string[];
  readonly split?: readonly (keyof Split | null)[];
  readonly copyGroups?: readonly number[];
}

export interface Partition {
  /** The labels that take part, in order of first appearance. */
  readonly classes: string[];
  /** For each row, an index into `classes`, or −1 if it is left out. */
  readonly classOf: Int32Array;
  readonly copyGroups?: readonly number[];
  readonly splits: Split[];
  /** The fewest rows that a label needs under this plan. Copies count as one. */
  readonly needed: number;
  readonly leftOut: { readonly labels: number; readonly rows: number };
}

/** A row with its copies. A copy of a training row would be no test, so they are never parted. */
type Bundle = readonly number[];

const rowsOf = (bundles: readonly Bundle[]): number[] => bundles.flat().sort((a, b) => a - b);

export function bundle(rows: readonly number[], copyGroups?: readonly number[]): Bundle[] {
  return [...groupBy(rows, (row) => copyGroups?.[row] ?? row).values()];
}

/** The bundles of each class. One whose rows differ in label goes by its first. */
export function stratify(
  rows: readonly number[],
  { classOf, copyGroups }: Pick<Partition, 'classOf' | 'copyGroups'>,
): Bundle[][] {
  return [...groupBy(bundle(rows, copyGroups), ([first]) => classOf[first]).values()];
}

/** The data's own parts, except that a copy of a training row trains too. */
export function givenSplit({ labels, split = [], copyGroups }: Labelled): Split {
  const placed = range(labels.length).filter((row) => labels[row] && split[row]);
  const sides = groupBy(bundle(placed, copyGroups), (rows) =>
    rows.some((row) => split[row] === 'train'),
  );
  return { train: rowsOf(sides.get(true) ?? []), test: rowsOf(sides.get(false) ?? []) };
}

/** Stratified: each label that takes part is on both sides of every split. */
export function partition(data: Labelled, plan: SplitPlan): Partition {
  const { labels, copyGroups } = data;
  const needed = plan.kind === 'first' ? plan.count + 1 : plan.kind === 'folds' ? plan.count : 2;
  const given = givenSplit(data);
  const sides = (plan.kind === 'given' ? [given.train, given.test] : []).map(
    (rows) => new Set(rows.map((row) => labels[row])),
  );
  const all = groupBy(range(labels.length), (row) => labels[row]);
  all.delete('');
  const kept = [...all].filter(
    ([label, rows]) =>
      countDistinct(rows.map((row) => copyGroups?.[row] ?? row)) >= needed &&
      sides.every((side) => side.has(label)),
  );
  const classOf = new Int32Array(labels.length).fill(-1);
  kept.forEach(([, rows], index) => rows.forEach((row) => (classOf[row] = index)));
  const takesPart = (row: number): boolean => classOf[row] >= 0;
  const strata = stratify(range(labels.length).filter(takesPart), { classOf, copyGroups });
  const splits =
    plan.kind === 'given'
      ? [{ train: given.train.filter(takesPart), test: given.test.filter(takesPart) }]
      : plan.kind === 'folds'
        ? dealFolds(strata, plan.count, plan.seed)
        : [splitOnce(strata, plan)];
  const { train, test } = splits.at(0) ?? { train: [], test: [] };
  return {
    classes: kept.map(([label]) => label),
    classOf,
    copyGroups,
    splits,
    needed,
    leftOut: { labels: all.size - kept.length, rows: labels.length - train.length - test.length },
  };
}

function splitOnce(
  strata: readonly Bundle[][],
  plan: Extract<SplitPlan, { kind: 'random' | 'first' }>,
): Split {
  const random = createRandom(plan.kind === 'random' ? plan.seed : 0);
  const parts = strata.map((bundles) => {
    if (plan.kind === 'first') return { order: bundles, training: plan.count };
    const tested = Math.round((bundles.length * plan.testPercent) / 100);
    return {
      order: shuffled(bundles, random),
      training: Math.max(1, bundles.length - Math.max(1, tested)),
    };
  });
  return {
    train: rowsOf(parts.flatMap(({ order, training }) => order.slice(0, training))),
    test: rowsOf(parts.flatMap(({ order, training }) => order.slice(training))),
  };
}

/** Deals each class round the folds. A class of one has nothing to learn from, and is never tested. */
export function dealFolds(strata: readonly Bundle[][], folds: number, seed: number): Split[] {
  const random = createRandom(seed);
  const dealt = strata.filter(({ length }) => length > 1).flatMap((all) => shuffled(all, random));
  const alone = strata.filter(({ length }) => length === 1).flat();
  return range(Math.min(folds, dealt.length)).map((fold) => ({
    train: rowsOf([...alone, ...dealt.filter((_, i) => i % folds !== fold)]),
    test: rowsOf(dealt.filter((_, i) => i % folds === fold)),
  }));
}
