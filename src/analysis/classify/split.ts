import { range } from '../../linalg/matrix.ts';
import { createRandom, shuffled } from '../../base/random.ts';
import type { Split } from '../training.ts';

export type SplitPlan =
  | { readonly kind: 'random'; readonly testPercent: number; readonly seed: number }
  | { readonly kind: 'first'; readonly count: number }
  | { readonly kind: 'folds'; readonly count: number; readonly seed: number };

export interface Partition {
  /** The labels that take part, in order of first appearance. */
  readonly classes: string[];
  /** For each row, an index into `classes`, or −1 if it is left out. */
  readonly classOf: Int32Array;
  readonly splits: Split[];
  /** The fewest rows that a label needs under this plan. */
  readonly needed: number;
  readonly leftOut: { readonly labels: number; readonly rows: number };
}

const ascending = (a: number, b: number): number => a - b;

export function groupRows<Key>(
  rows: readonly number[],
  keyOf: (row: number) => Key,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups;
}

/** Stratified: each label that takes part is on both sides of every split. */
export function partition(labels: readonly string[], plan: SplitPlan): Partition {
  const needed = plan.kind === 'first' ? plan.count + 1 : plan.kind === 'folds' ? plan.count : 2;
  const all = groupRows(range(labels.length), (row) => labels[row]);
  all.delete('');
  const kept = [...all].filter(([, rows]) => rows.length >= needed);
  const groups = kept.map(([, rows]) => rows);
  const classOf = new Int32Array(labels.length).fill(-1);
  groups.forEach((rows, index) => rows.forEach((row) => (classOf[row] = index)));
  return {
    classes: kept.map(([label]) => label),
    classOf,
    splits:
      plan.kind === 'folds' ? dealFolds(groups, plan.count, plan.seed) : [splitOnce(groups, plan)],
    needed,
    leftOut: { labels: all.size - kept.length, rows: labels.length - groups.flat().length },
  };
}

function splitOnce(
  groups: readonly number[][],
  plan: Exclude<SplitPlan, { kind: 'folds' }>,
): Split {
  const random = createRandom(plan.kind === 'random' ? plan.seed : 0);
  const parts = groups.map((rows) => {
    if (plan.kind === 'first') return { order: rows, training: plan.count };
    const tested = Math.round((rows.length * plan.testPercent) / 100);
    return {
      order: shuffled(rows, random),
      training: rows.length - Math.max(1, Math.min(rows.length - 1, tested)),
    };
  });
  return {
    train: parts.flatMap(({ order, training }) => order.slice(0, training)).sort(ascending),
    test: parts.flatMap(({ order, training }) => order.slice(training)).sort(ascending),
  };
}

/** Deals each group's rows round the folds. A group of one has nothing to learn from, and is never tested. */
export function dealFolds(groups: readonly number[][], folds: number, seed: number): Split[] {
  const random = createRandom(seed);
  const dealt = groups.filter((rows) => rows.length > 1).flatMap((rows) => shuffled(rows, random));
  const alone = groups.filter((rows) => rows.length === 1).flat();
  return range(Math.min(folds, dealt.length)).map((fold) => ({
    train: [...alone, ...dealt.filter((_, i) => i % folds !== fold)].sort(ascending),
    test: dealt.filter((_, i) => i % folds === fold).sort(ascending),
  }));
}
