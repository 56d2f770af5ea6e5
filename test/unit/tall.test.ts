import { expect, test } from 'vitest';
import { fitPca } from '../../src/analysis/pca.ts';
import { isTall } from '../../src/linalg/route.ts';
import { floats, largestDifference, randomRows } from '../support/matrices.ts';

const COPIES = 25;

const KINDS = {
  plain: (row) => row,
  'graded over eight orders': (row) => row.map((value, j) => value * 10 ** (-2 * j)),
  'with a constant and a repeated column': (row) => [7e18, ...row, row[0]],
  'with a tiny column': (row) => [row[0] * 1e-200, ...row.slice(1)],
};

// Repeating every row keeps the components and the scores, and multiplies each σ by √copies.
test.each(Object.keys(KINDS))('a tall table, %s, agrees with a short one', (kind) => {
  const rows = randomRows(403, 5, 1, (value) => value + 3).map(KINDS[kind]);
  const [short, tall] = [floats(rows), floats(Array(COPIES).fill(rows).flat())];
  expect([isTall(short), isTall(tall)]).toEqual([false, true]);
  const [expected, found] = [short, tall].map((matrix) => fitPca(matrix, { count: 10 }));
  const scaled = found.singularValues.map((value) => value / Math.sqrt(COPIES));
  expect(scaled).toHaveLength(expected.singularValues.length);
  expect(largestDifference(scaled, expected.singularValues)).toBeLessThan(1e-13 * scaled[0]);
  expect(largestDifference(found.components.values, expected.components.values)).toBeLessThan(1e-9);
  const lastScores = found.scores.values.slice(-expected.scores.values.length);
  expect(largestDifference(lastScores, expected.scores.values)).toBeLessThan(1e-10);
});
