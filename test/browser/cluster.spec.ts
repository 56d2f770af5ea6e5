import { expect, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import { faces, pgm } from '../support/pictures.ts';
import { expected, NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';

const openFaces = async (app, query) =>
  app.show({ 'faces.tgz': tgz(await faces(undefined, undefined, 8)) }, `view=cluster&${query}`);
const pairs = (rows) => new Set(rows.map(([, label, cluster]) => `${label} ${cluster}`));

test('k-means finds the three people, and exports assignments and distances', async ({
  app,
  page,
}) => {
  await openFaces(app, 'k=4');
  await expect(app.figure('Centres')).toContainText('adjusted Rand index 1.00');
  const [header, ...rows] = await app.csv('clusters.csv');
  expect([header, pairs(rows).size]).toEqual([['name', 'label', 'cluster'], 3]);
  expect(new Set((await app.table('Cost')).map(([series]) => series))).toEqual(
    new Set(['First k scores', 'Without PCA']),
  );
  for (const [measure, pick] of [
    ['Plain', Math.min],
    ['Gaussian', Math.max],
  ]) {
    await page.getByRole('radio', { name: measure }).check();
    const values = (await app.csv('centre-distances.csv'))
      .slice(1)
      .map((row) => row.slice(2).map(Number));
    expect(values.map((row) => String(row.indexOf(pick(...row)) + 1))).toEqual(
      rows.map((row) => row[2]),
    );
  }
  await page.getByRole('option', { name: /^Cluster 3/ }).click();
  await expect(
    page.getByRole('listbox', { name: 'Members' }).getByRole('option').first(),
  ).toHaveAccessibleName(/^Cy/);
});

test('the cut starts at the widest gap, and can be dragged', async ({ app, page }) => {
  await openFaces(app, 'part=hierarchy');
  const clusters = page.getByRole('spinbutton', { name: 'Clusters' });
  await expect(clusters).toHaveValue('3');
  expect(pairs((await app.csv('clusters.csv')).slice(1)).size).toBe(3);
  const plot = app.figure('Dendrogram').locator('.pickable');
  await page.locator('.cut-line').dragTo(plot, { targetPosition: { x: 200, y: 2 } });
  await expect(clusters).toHaveValue('1');
  await page.getByLabel('Linkage').selectOption('Single');
  await expect(clusters).toHaveValue('3');
});

test('past its limit, the hierarchy says so', async ({ app, page }) => {
  const rows = Array.from({ length: 10_001 }, (_, i) => `${Math.sin(i)},${Math.cos(i)}`);
  await app.show({ 'dots.csv': rows.join('\n') }, 'view=cluster&part=hierarchy');
  await expect(page.getByRole('status').filter({ hasText: 'hierarchy' })).toContainText(
    /at most 10,000 \w+, and there are 10,001/,
  );
});

const shareRows = (app) =>
  app.page.getByRole('group', { name: 'Share of the area' }).locator('tbody tr');

test('segmentation needs no data set, and applies the centres to a second picture', async ({
  app,
  page,
}) => {
  await page.goto('');
  await app.button('Segment one picture').click();
  for (const [slot, levels] of [
    ['First picture', [0, 0, 0, 204]],
    ['Second picture', [90, 110, 255, 255]],
  ]) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      app.figure(slot).getByRole('button', { name: 'Choose' }).click(),
    ]);
    await chooser.setFiles({
      name: 'scan',
      mimeType: '',
      buffer: pgm({ width: 2, height: 2, pixels: Buffer.from(levels) }),
    });
  }
  await expect(shareRows(app)).toHaveText(['1075.0%25.0%', '20.825.0%75.0%']);
  await expect(page.getByText('a demonstration, not a diagnosis')).toBeVisible();
});

test('one dropped MRI offers segmentation, which finds the reference centres', async ({
  app,
  page,
}) => {
  test.skip(NO_REAL_DATA, SKIP_REASON);
  await page.goto('');
  await app.drop([realFile('mri-healthy-brain.png')]);
  await app.button('Segment').click();
  await expect(shareRows(app)).toHaveCount(5);
  const centres = await shareRows(app)
    .locator('td:nth-child(2)')
    .evaluateAll((cells) => cells.map(({ title }) => Number(title)));
  expect(
    largestDifference(centres, expected('mri-healthy-brain, 5 clusters, intensity 0..1').centres),
  ).toBeLessThan(0.01);
  const costs = await app.table('Cost');
  expect(costs.map(([clusters]) => clusters)).toEqual(Array.from({ length: 18 }, (_, i) => i + 2));
  expect(costs[3][1]).toBeLessThan(37);
});
