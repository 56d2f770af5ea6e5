import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { expect, test } from '../support/app.ts';
import { tgz, writeTree, zip } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import { faces } from '../support/pictures.ts';
import { findPython } from '../support/programs.ts';
import { NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';
import { CLEAN } from '../support/tables.ts';

const files = await faces();
const currentTab = (page) => page.getByRole('tab', { selected: true });

async function copiedLink(app) {
  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.menu('Export', 'Copy link');
  await expect(app.page.getByText('The link is copied.')).toBeVisible();
  return app.page.evaluate(() => navigator.clipboard.readText());
}

test('a copied link restores the view, k, the recipe and the selection', async ({ app, page }) => {
  await app.sample('size=20x20&crop=90&standardize=1');
  await app.tab('Rebuild');
  await page.getByRole('radio', { name: 'Mixer' }).check();
  await app.setK(17);
  await page.getByRole('option', { name: 'Person 01 · 07' }).click();
  const { settings } = await app.summary();
  await page.goto(await copiedLink(app));
  await app.ready();
  expect((await app.summary()).settings).toEqual({ ...settings, k: 17 });
  await expect(page.getByRole('radio', { name: 'Mixer' })).toBeChecked();
  await expect(app.figure('Pictures')).toContainText('7 of 400');
});

test('a link to local data asks for that file by name', async ({ app, page }) => {
  await app.open({ 'our class.tgz': tgz(files) }, 'view=space&k=3');
  await page.goto(await copiedLink(app));
  await expect(page.getByRole('heading', { name: 'Drop our class.tgz here' })).toBeVisible();
  await app.pick({ 'our class.tgz': tgz(files) });
  await expect(currentTab(page)).toHaveText('Face space');
  await expect(app.k).toHaveValue('3');
});

test('Back and Forward step through tabs, recipes and data, but not through each k', async ({
  app,
  page,
}) => {
  await app.sample('size=20x20');
  await app.tab('Rebuild');
  for (const k of [20, 30]) await app.setK(k);
  await expect(page).toHaveURL(/k=30/);
  await app.button('Recipe').click();
  await app.button('Textbook recipe').click();
  await expect(page).toHaveURL(/sampling=nearest/);
  await app.menu('Open', 'Iris');
  await expect(page).toHaveURL(/data=iris/);
  for (const [move, counts, tab] of [
    ['goBack', '× 2,500', 'Rebuild'],
    ['goBack', '× 400', 'Rebuild'],
    ['goBack', '× 400', 'Overview'],
    ['goForward', '× 400', 'Rebuild'],
  ]) {
    await page[move]();
    await expect(page.locator('.dataset-counts')).toContainText(counts);
    await expect(currentTab(page)).toHaveText(tab);
  }
  await expect(app.k).toHaveValue('30');
});

test('presenter mode enlarges type and pictures', async ({ app, page }) => {
  await app.sample('size=20x20');
  const heights = () =>
    Promise.all(
      [
        page.getByRole('heading', { level: 1 }),
        page.getByRole('option', { name: /^Eigenface 1:/ }),
      ].map(async (part) => (await part.boundingBox()).height),
    );
  const before = await heights();
  await app.menu('Display', 'Presenter mode');
  await expect
    .poll(async () => Math.min(...(await heights()).map((height, i) => height / before[i])))
    .toBeGreaterThan(1.15);
});

test.describe('Reproduce in Python gives the same σ', () => {
  const python = findPython();
  test.skip(!python && !process.env.CI, 'no Python with scikit-learn and Pillow');

  async function expectSameValues(app, info) {
    writeTree(info.outputPath(), {
      'reproduce.py': await app.download('reproduce.py', 'Reproduce in Python'),
    });
    const printed = execFileSync(python, ['reproduce.py'], {
      cwd: info.outputPath(),
      encoding: 'utf8',
    });
    const values = /^singular values: (.*)$/m.exec(printed)[1].split(' ').map(Number);
    expect(largestDifference(values, (await app.summary()).singularValues, true)).toBeLessThan(
      1e-9,
    );
  }

  for (const [name, build, query] of [
    [
      'a cropped, filtered zip',
      async () => ({
        'a "b".zip': await zip({
          ...files,
          'faces/Di/1.png': files['faces/Bo/1.png'],
          'notes.txt': 'x',
        }),
      }),
      'size=7x9&crop=85&min=2',
    ],
    ['a standardised folder', () => files, 'size=10x10&sampling=nearest&standardize=1'],
    ['a table with gaps', () => ({ 'survey.csv': CLEAN }), 'standardize=1'],
    [
      'text',
      () => ({
        sms: 'a\tSee you at the café\nb\tWin a free prize now\na\tAt the CAFÉ at ten\nb\tFree, free, call now\n',
      }),
      'hash=64',
    ],
  ]) {
    test(`for ${name}`, async ({ app, page }, info) => {
      await page.goto(`?${query}`);
      await app.drop(writeTree(info.outputPath(), await build()));
      await app.ready();
      await expectSameValues(app, info);
    });
  }

  test('for the sample', async ({ app }, info) => {
    await app.sample('size=20x20&components=50');
    await expectSameValues(app, info);
  });

  test('for lfw-a', async ({ app }, info) => {
    test.skip(NO_REAL_DATA, SKIP_REASON);
    copyFileSync(realFile('lfw-a.tgz'), info.outputPath('lfw-a.tgz'));
    await app.open(realFile('lfw-a.tgz'));
    await expectSameValues(app, info);
  });
});
