import type { Confusion } from '../../analysis/classify/metrics.ts';
import type { Evaluation } from '../../analysis/classify/predict.ts';
import { counted } from '../../ui/format.ts';

type Counts = Pick<Evaluation, 'confusions' | 'classScores'>;

/** In `cells`, `truth` is a position in `rows` and `predicted` is one in `columns`. */
export interface ConfusionGrid {
  readonly rows: readonly { readonly name: string; readonly tested: number }[];
  readonly columns: readonly string[];
  readonly cells: readonly Confusion[];
}

export const OTHERS = 'any other';

/** The classes' numbers. Among those tested equally often, the worst recognised come first. */
export function byMostTested(scores: Counts['classScores']): number[] {
  return [...scores.keys()].sort(
    (a, b) => scores[b].tested - scores[a].tested || scores[a].recall - scores[b].recall,
  );
}

export function wholeGrid(classes: readonly string[], counts: Counts): ConfusionGrid {
  return {
    rows: classes.map((name, i) => ({ name, tested: counts.classScores[i].tested })),
    columns: classes,
    cells: counts.confusions,
  };
}

/** The rows of the `size` most tested classes. A last column pools every answer that is not one of them. */
export function mostTested(
  classes: readonly string[],
  counts: Counts,
  size: number,
): ConfusionGrid {
  const all = wholeGrid(classes, counts).rows;
  const kept = byMostTested(counts.classScores).slice(0, size);
  const cells = kept.flatMap((label, truth) => {
    const answers = new Map<number, number>();
    for (const one of counts.confusions) {
      if (one.truth !== label) continue;
      const column = kept.includes(one.predicted) ? kept.indexOf(one.predicted) : kept.length;
      answers.set(column, (answers.get(column) ?? 0) + one.count);
    }
    return [...answers].map(([predicted, count]) => ({ truth, predicted, count }));
  });
  return {
    rows: kept.map((label) => all[label]),
    columns: [...kept.map((label) => classes[label]), OTHERS],
    cells,
  };
}

/** A sentence on the commonest mistake. `confusions` has the largest counts first. */
export function describeMistakes(classes: readonly string[], { confusions }: Counts): string {
  const mistakes = confusions.filter(({ truth, predicted }) => truth !== predicted);
  if (mistakes.length === 0) return 'There are none.';
  const [{ truth, predicted, count }] = mistakes;
  const mistake = `is to take ${classes[truth]} for ${classes[predicted]}`;
  if (count === 1)
    return mistakes.length === 1 ? `The only one ${mistake}.` : 'No mistake is made twice.';
  const isTied = mistakes.at(1)?.count === count;
  return `${isTied ? 'One of the commonest' : 'The commonest'} ${mistake} (${counted(count, 'time')}).`;
}
