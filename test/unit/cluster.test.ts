import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { agreement } from '../../src/analysis/cluster/groups.ts';
import { agglomerate } from '../../src/analysis/cluster/hierarchy.ts';
import { clusterScores, rawCosts, reducedCosts } from '../../src/analysis/cluster/kmeans-jobs.ts';
import { areaShares, clusterLevels } from '../../src/analysis/cluster/levels.ts';
import { clustersAt, cut, heightFor, layOut, widestGap } from '../../src/analysis/cluster/tree.ts';
import { fitPca } from '../../src/analysis/pca.ts';
import { floatMatrix, range } from '../../src/linalg/matrix.ts';
import { floats, largestDifference, randomRows, toRows } from '../support/matrices.ts';
import { expected, NO_REAL_DATA, parseNumbers, realFile } from '../support/real-data.ts';

const distance = (a, b) => Math.hypot(...a.map((value, j) => value - b[j]));
const centroid = (points) =>
  points[0].map((_, j) => points.reduce((total, point) => total + point[j], 0) / points.length);
const between = (a, b) => a.flatMap((p) => b.map((q) => distance(p, q)));
const blobs = randomRows(60, 3, 1, (u) => u).map((point, i) =>
  point.map((value, j) => value + (i % 3 === j ? 20 : 0)),
);

/** Each linkage by its definition, with no recurrence. */
const DEFINITIONS = {
  single: (a, b) => Math.min(...between(a, b)),
  complete: (a, b) => Math.max(...between(a, b)),
  average: (a, b) => between(a, b).reduce((x, y) => x + y) / (a.length * b.length),
  centroid: (a, b) => distance(centroid(a), centroid(b)),
  ward: (a, b) =>
    Math.sqrt((2 * a.length * b.length) / (a.length + b.length)) *
    distance(centroid(a), centroid(b)),
};

describe.each(Object.keys(DEFINITIONS))('%s linkage', (linkage) => {
  test('merges the closest pair each time, also among ties and duplicates', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 18 }),
        fc.nat(),
        fc.boolean(),
        (count, seed, coarse) => {
          const points = randomRows(count, 2, seed, (u) => (coarse ? Math.floor(3 * u) : u));
          const live = new Map(points.map((point, i) => [i, [point]]));
          agglomerate(floats(points), linkage).forEach(({ left, right, height }, i) => {
            const all = [...live.values()];
            expect(height).toBeCloseTo(
              Math.min(
                ...all.flatMap((a, j) => all.slice(0, j).map((b) => DEFINITIONS[linkage](a, b))),
              ),
              9,
            );
            expect(height).toBeCloseTo(DEFINITIONS[linkage](live.get(left), live.get(right)), 9);
            live.set(count + i, [...live.get(left), ...live.get(right)]);
            live.delete(left);
            live.delete(right);
          });
          expect(live.size).toBe(1);
        },
      ),
      { seed: 1, numRuns: 80 },
    );
  });

  test('finds three blobs at its widest gap', () => {
    const merges = agglomerate(floats(blobs), linkage);
    expect(widestGap(merges, 60)).toBe(3);
    const owners = cut(merges, 3);
    expect(range(60).map((row) => owners.indexOf(owners[row]))).toEqual(
      range(60).map((row) => row % 3),
    );
    expect(clustersAt(merges, heightFor(merges, 3))).toBe(3);
    expect(layOut(merges, 10).brackets).toHaveLength(9);
  });

  test('takes 5,000 rows', () => {
    expect(agglomerate(floats(randomRows(5000, 4, 1, (u) => u)), linkage)).toHaveLength(4999);
  });
});

test('a hierarchy past its limit is refused before allocating', () => {
  expect(() => agglomerate(floatMatrix(10_001, 1), 'ward')).toThrow(
    'at most 10000 rows, not 10001',
  );
});

describe('k-means', () => {
  test('ends with each row at its nearest centre, and each centre at its rows’ mean', () => {
    const points = randomRows(150, 5, 2, (u) => u);
    const { assignments, members, centres, cost, distances, similarities } = clusterScores(
      floats(points),
      { k: 4, clusters: 7 },
    );
    const kept = points.map((point) => point.slice(0, 4));
    const all = kept.map((point) => toRows(centres).map((centre) => distance(point, centre)));
    expect([...assignments]).toEqual(all.map((row) => row.indexOf(Math.min(...row))));
    expect(
      largestDifference(
        centres.values,
        members.flatMap((rows) => centroid(rows.map((row) => kept[row]))),
      ),
    ).toBeLessThan(1e-12);
    expect(cost).toBeCloseTo(
      all.reduce((total, row) => total + Math.min(...row) ** 2, 0),
      9,
    );
    expect(largestDifference(distances.values, all.flat())).toBeLessThan(1e-9);
    expect(similarities.values[0]).toBeCloseTo(Math.exp(-(all[0][0] ** 2) / ((2 * cost) / 150)), 9);
  });

  test('gives fewer clusters than asked where there are fewer distinct rows', () => {
    expect(clusterScores(floats([[1], [1], [5], [5], [5]]), { k: 1, clusters: 4 })).toMatchObject({
      cost: 0,
      members: [
        [2, 3, 4],
        [0, 1],
      ],
    });
  });

  test('costs the discarded variance more on the raw data, for one cluster', () => {
    const matrix = floats(blobs);
    const model = fitPca(matrix, { count: 3 });
    const [raw, reduced] = [rawCosts({ matrix, model }), reducedCosts(model.scores, { k: 2 })];
    expect(raw.costs[0] - reduced.costs[0]).toBeCloseTo(model.singularValues[2] ** 2, 8);
  });
});

test('agreement with labels', () => {
  // Pairs together in both: 1; in clusters: 1; in labels: 2; by chance 1/3. So (1 − 1/3) / (3/2 − 1/3).
  expect(agreement([[0, 1, 4], [2], [3]], ['a', 'a', 'b', 'b', ''])).toMatchObject({
    adjustedRand: expect.closeTo(4 / 7, 12),
    purity: 1,
  });
  expect(agreement([[0], [1]], ['a', 'a'])).toBeNull();
});

test('grey levels get their best clustering, with shares by area', () => {
  const histogram = new Float64Array(256);
  Object.assign(histogram, { 0: 6, 51: 2, 204: 1, 255: 1 });
  const fits = clusterLevels(histogram, 19);
  expect(fits).toHaveLength(4);
  expect(largestDifference(fits[1].centres, [0.05, 0.9])).toBeLessThan(1e-15);
  expect(largestDifference(fits.map(({ cost }) => cost).slice(1), [0.08, 0.02, 0])).toBeLessThan(
    1e-15,
  );
  expect(largestDifference(areaShares(histogram, fits[1].centres), [0.8, 0.2])).toBeLessThan(1e-15);
});

describe.skipIf(NO_REAL_DATA)('Iris on three scores', () => {
  const scores = () =>
    fitPca(
      floats(
        parseNumbers(readFileSync(realFile('iris.data'), 'utf8')).map((row) => row.slice(0, 4)),
      ),
      { count: 3 },
    ).scores;

  test.each(Object.keys(DEFINITIONS))('%s linkage has SciPy’s last merge heights', (linkage) => {
    const heights = agglomerate(scores(), linkage)
      .slice(-5)
      .map(({ height }) => height);
    expect(
      largestDifference(heights, expected('iris, 3 scores, last 5 merge heights')[linkage], true),
    ).toBeLessThan(1e-9);
  });

  test('k-means has scikit-learn’s costs within 1%', () => {
    const costs = reducedCosts(scores(), { k: 3 }).costs.slice(0, 7);
    expect(
      largestDifference(
        costs,
        expected('iris, 3 scores, best k-means cost for 1..7 clusters'),
        true,
      ),
    ).toBeLessThan(0.01);
  });
});
