import { range } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';

/** A clustering of grey levels, on the scale from 0 to 1. */
export interface LevelClusters {
  /** Ascending. */
  readonly centres: number[];
  readonly cost: number;
}

/**
 * K-means on a picture's intensities, for 1 to `most` clusters or as many as it has levels. On a
 * line each cluster is an interval, so dynamic programming over the histogram finds the true
 * optimum, where Lloyd's iteration may stop at a local one.
 */
export function clusterLevels(histogram: Float64Array, most: number): LevelClusters[] {
  const levels = range(histogram.length).filter((level) => histogram[level] > 0);
  const [counts, sums, squares] = [0, 1, 2].map((power) => {
    let total = 0;
    return [0, ...levels.map((level) => (total += histogram[level] * level ** power))];
  });
  const meanOf = (from: number, to: number): number =>
    (sums[to] - sums[from]) / (counts[to] - counts[from]);
  const costOf = (from: number, to: number): number =>
    Math.max(0, squares[to] - squares[from] - meanOf(from, to) * (sums[to] - sums[from]));

  // best[to] is the best clustering of the first `to` levels into the current number of clusters.
  let best: LevelClusters[] = range(levels.length + 1).map((to) => ({
    centres: [],
    cost: to === 0 ? 0 : Infinity,
  }));
  return range(Math.min(most, levels.length)).map(() => {
    const fewer = best;
    best = fewer.map((_, to) => {
      let [start, cost] = [0, Infinity];
      for (let from = 0; from < to; from++) {
        const total = fewer[from].cost + costOf(from, to);
        if (total < cost) [start, cost] = [from, total];
      }
      return { centres: [...fewer[start].centres, meanOf(start, to)], cost };
    });
    const { centres, cost } = best[levels.length];
    return { centres: centres.map((centre) => centre / 255), cost: cost / 255 ** 2 };
  });
}

/** For each of the 256 levels, its nearest centre. */
export function assignLevels(centres: readonly number[]): number[] {
  return range(256).map(
    (level) =>
      centres.filter((centre, i) => i > 0 && level / 255 > (centres[i - 1] + centre) / 2).length,
  );
}

/** Each cluster's share of a picture's area. */
export function areaShares(histogram: Float64Array, centres: readonly number[]): number[] {
  const shares = centres.map(() => 0);
  const total = sum(histogram);
  assignLevels(centres).forEach((cluster, level) => (shares[cluster] += histogram[level] / total));
  return shares;
}
