import { unpackTar } from 'modern-tar/fs';
import { createReadStream, readFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { expect, test } from '../support/app.ts';
import { largestDifference } from '../support/matrices.ts';
import {
  expected,
  NO_REAL_DATA,
  parseNumbers,
  realFile,
  SKIP_REASON,
} from '../support/real-data.ts';

test.skip(NO_REAL_DATA, SKIP_REASON);

async function expectReference(app, key) {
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

test('lfw-a under the Textbook recipe gives Spark’s figures', async ({ app }) => {
  await app.page.goto('');
  await app.drop([realFile('lfw-a.tgz')]);
  await app.ready();
  await app.button('Recipe').click();
  await app.button('Textbook recipe').click();
  await app.ready();
  const summary = await expectReference(app, 'lfw-a 50x50 nearest');
  expect(summary.solver).toMatchObject({ kernels: 'simd', status: 'converged' });
  expect(Object.keys(summary.labels)).toHaveLength(432);

  const spark = (name) => parseNumbers(readFileSync(realFile(name), 'utf8'));
  const [values] = parseNumbers(await app.text('s.csv'));
  expect(largestDifference(values, spark('spark-s.csv')[0], true)).toBeLessThan(1e-9);
  const [ours, theirs] = [parseNumbers(await app.text('pc.csv')), spark('spark-pc.csv')];
  for (let column = 0; column < 10; column++) {
    const [a, b] = [ours, theirs].map((rows) => rows.map((row) => row[column]));
    expect(
      Math.min(
        largestDifference(a, b),
        largestDifference(
          a,
          b.map((value) => -value),
        ),
      ),
    ).toBeLessThan(1e-8);
  }
});

test('lfw-a by default gives LAPACK’s figures, and its folder gives the same files', async ({
  app,
}, info) => {
  const exported = async () => [
    await app.text('s.csv'),
    await app.text('pc.csv'),
    await app.text('projected.csv'),
  ];
  await app.open(realFile('lfw-a.tgz'));
  await expectReference(app, 'lfw-a 50x50 area');
  const fromArchive = await exported();

  await pipeline(
    createReadStream(realFile('lfw-a.tgz')),
    createGunzip(),
    unpackTar(info.outputPath()),
  );
  await app.page.goto('');
  await app.drop([info.outputPath('lfw')]);
  await app.ready();
  expect(await exported()).toEqual(fromArchive);

  await app.page.goto('');
  await app.page.getByLabel('Open folder').setInputFiles(info.outputPath('lfw'));
  await app.ready();
  expect(await exported()).toEqual(fromArchive);
});

test('the 99% mark on lfw-a computes the components that it takes', async ({ app }) => {
  const { kFor } = expected('lfw-a 50x50 area');
  await app.open(realFile('lfw-a.tgz'));
  await app.button(`95% k = ${kFor[95]}`).click();
  await expect(app.k).toHaveValue(String(kFor[95]));
  await app.button('99% k > 300').click();
  await expect(app.k).toHaveValue(String(kFor[99]));
});

for (const [file, size, key, labels, copies] of [
  ['orl_faces.tgz', '92x112', 'orl 92x112', 40, 0],
  ['orl_faces.tgz', '46x56', 'orl 46x56 area', 40, 0],
  ['yalefaces.zip', '320x243', 'yale 320x243', 15, 10],
]) {
  test(`${key} gives LAPACK’s figures`, async ({ app }) => {
    await app.open(realFile(file), `size=${size}`);
    const summary = await expectReference(app, key);
    expect(Object.keys(summary.labels)).toHaveLength(labels);
    expect(summary.duplicates.flatMap((group) => group.slice(1))).toHaveLength(copies);
  });
}
