import { expect, test } from '@playwright/test';
import { range } from '../../src/linalg/matrix.ts';
import { largestDifference } from '../support/matrices.ts';
import { csvFile } from './data.ts';
import { inFreshPage, wholeJob } from './page.ts';
import { startPython } from './peers.ts';
import { boundLine, line, ratioLine, ROUNDS, spread } from './report.ts';

/** A random walk, so that neighbouring columns vary together as pixels and measurements do. */
function walk(length, random) {
  let position = 0;
  return range(length).map(() => (position = 0.9 * position + random() - 0.5));
}

const TABLES = {
  '10,000 × 784 small integers': () =>
    csvFile('integers.csv', ['label', ...range(784).map((j) => `pixel${j}`)], 10_000, (random) => [
      Math.floor(10 * random()),
      ...walk(784, random).map((value) => Math.max(0, Math.min(255, Math.round(150 * value)))),
    ]),
  '500,000 × 9 floats': () =>
    csvFile('floats.csv', [...'abcdefghi'], 500_000, (random) =>
      walk(9, random).map((value) => value.toFixed(6)),
    ),
};

for (const [name, make] of Object.entries(TABLES))
  test(`a CSV of ${name}`, async () => {
    const [path, python] = [make(), await startPython()];
    const [ours, theirs] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await inFreshPage('', (app, browser) => wholeJob(app, browser, path)));
      if (python) theirs.push(await python.ask('table', path, 300));
    }
    python?.stop();
    if (python)
      expect(largestDifference(theirs[0].values, ours[0].values, true)).toBeLessThan(1e-9);
    const each = (key, runs = ours) => runs.map((run) => run[key]);
    ratioLine(
      `${name}: drop to drawn`,
      each('total'),
      'pandas and scikit-learn',
      each('ms', theirs),
      1.5,
    );
    line(`${name}: of that, the first drawing`, spread(each('draw')));
    boundLine(`${name}: longest main-thread task`, each('longest'), 100);
  });
