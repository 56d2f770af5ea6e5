import type { Statistic } from './recipe.ts';

const COMBINE: Record<Statistic, (a: number, b: number) => number> = {
  min: Math.min,
  max: Math.max,
  mean: (a, b) => a + b,
};

/**
 * The statistic of each value and those after it, `size` in all or as many as are left. Missing
 * values are ignored, and a window of nothing else is itself missing.
 */
export function slide(values: Float64Array, size: number, statistic: Statistic): Float64Array {
  const combine = COMBINE[statistic];
  return values.map((_, first) => {
    let [result, count] = [NaN, 0];
    for (let i = first; i < Math.min(values.length, first + size); i++) {
      if (!Number.isNaN(values[i])) result = count++ === 0 ? values[i] : combine(result, values[i]);
    }
    return statistic === 'mean' ? result / count : result;
  });
}
