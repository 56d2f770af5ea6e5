import { useMemo } from 'react';
import type { Learner } from '../../analysis/classify/folds.ts';
import type { SplitPlan } from '../../analysis/classify/split.ts';
import { createOptions } from '../../state/options.ts';
import { useAnalysis } from '../analysis-context.ts';

interface Options extends Omit<Learner, 'method'> {
  readonly split: SplitPlan['kind'];
  readonly testPercent: number;
  readonly firstCount: number;
  readonly folds: number;
  readonly seed: number;
  /** Null takes the method that suits the data. */
  readonly method: Learner['method'] | null;
}

export const useOptions = createOptions<Options>({
  split: 'random',
  testPercent: 20,
  firstCount: 5,
  folds: 5,
  seed: 1,
  method: null,
  penalty: 1,
  whiten: false,
  drop: 0,
});

/** Each holds only what bears on its result, so that no other change runs a job again. */
export function useChoices(): { plan: SplitPlan; learner: Learner } {
  const {
    split,
    testPercent,
    firstCount,
    folds,
    seed,
    method: chosen,
    penalty,
    whiten,
    drop,
  } = useOptions();
  const { features } = useAnalysis().dataset;
  const plan = useMemo((): SplitPlan => {
    if (split === 'first') return { kind: split, count: firstCount };
    return split === 'folds'
      ? { kind: split, count: folds, seed }
      : { kind: split, testPercent, seed };
  }, [split, testPercent, firstCount, folds, seed]);
  const method = chosen ?? (features.kind === 'picture' ? 'euclidean' : 'logistic');
  return {
    plan,
    learner: { method, whiten, drop, penalty: method === 'logistic' ? penalty : 0 },
  };
}
