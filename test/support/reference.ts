import { expect } from '@playwright/test';
import { largestDifference } from './matrices.ts';
import { expected } from './real-data.ts';

/** Compares the page's exports with LAPACK's results, and returns the summary. */
export async function expectReference(app, key) {
  const reference = expected(key);
  const summary = await app.summary();
  expect([summary.rows, summary.columns]).toEqual([reference.rows, reference.columns]);
  expect(largestDifference(summary.singularValues, reference.singularValues, true)).toBeLessThan(
    1e-9,
  );
  expect(
    largestDifference(summary.varianceRatio.slice(0, 5), reference.varianceRatio, true),
  ).toBeLessThan(1e-9);
  const [, [name, , ...scores]] = await app.csv('projected.csv');
  expect(name).toBe(reference.firstRow);
  expect(largestDifference(scores.map(Number), reference.firstRowScores, true)).toBeLessThan(1e-9);
  return summary;
}
