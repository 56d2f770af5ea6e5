import { range } from '../../linalg/matrix.ts';

export interface Verdict {
  readonly truth: number;
  readonly predicted: number;
}

/** A nonzero entry of the confusion matrix. With hundreds of classes, nearly all are zero. */
export interface Confusion extends Verdict {
  count: number;
}

export interface ClassScore {
  readonly tested: number;
  /** NaN for a class that was never predicted. */
  readonly precision: number;
  readonly recall: number;
}

export interface Roc {
  readonly falsePositiveRate: number[];
  readonly truePositiveRate: number[];
  readonly area: number;
}

/** Commonest first. */
export function confusions(verdicts: readonly Verdict[], classes: number): Confusion[] {
  const cells = new Map<number, Confusion>();
  for (const { truth, predicted } of verdicts) {
    const cell = cells.get(truth * classes + predicted) ?? { truth, predicted, count: 0 };
    cell.count++;
    cells.set(truth * classes + predicted, cell);
  }
  return [...cells.values()].sort((a, b) => b.count - a.count);
}

export function classScores(verdicts: readonly Verdict[], classes: number): ClassScore[] {
  const [tested, claimed, right] = range(3).map(() => new Uint32Array(classes));
  for (const { truth, predicted } of verdicts) {
    tested[truth]++;
    claimed[predicted]++;
    if (truth === predicted) right[truth]++;
  }
  return range(classes).map((i) => ({
    tested: tested[i],
    precision: right[i] / claimed[i],
    recall: right[i] / tested[i],
  }));
}

/** From scores, where higher means positive. Equal scores make one step, so a tie counts half. */
export function roc(cases: readonly { score: number; positive: boolean }[]): Roc {
  const ranked = [...cases].sort((a, b) => b.score - a.score);
  const positives = ranked.filter(({ positive }) => positive).length;
  const [falsePositiveRate, truePositiveRate] = [[0], [0]];
  let [found, area] = [0, 0];
  ranked.forEach(({ score, positive }, i) => {
    if (positive) found++;
    if (ranked.at(i + 1)?.score === score) return;
    const [x, y] = [(i + 1 - found) / (ranked.length - positives), found / positives];
    const last = falsePositiveRate.length - 1;
    area += ((x - falsePositiveRate[last]) * (y + truePositiveRate[last])) / 2;
    falsePositiveRate.push(x);
    truePositiveRate.push(y);
  });
  return { falsePositiveRate, truePositiveRate, area };
}
