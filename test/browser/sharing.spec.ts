import { tgz } from '../support/archives.ts';
import { expect, test } from '../support/fixtures.ts';
import { largestDifference } from '../support/matrices.ts';
import { faces } from '../support/pictures.ts';
import { NO_PYTHON, reproduced } from '../support/python.ts';
import { CLEAN } from '../support/tables.ts';

const files = await faces();
const currentTab = (page) => page.getByRole('tab', { selected: true });

test('a copied link restores the view, k, the recipe and the selection', async ({ app, page }) => {
  await app.sample('size=20x20&crop=90&standardize=1');
  await app.tab('Rebuild');
  await page.getByRole('radio', { name: 'Mixer' }).check();
  await app.setK(17);
  await page.getByRole('option', { name: 'Person 01 · 07' }).click();
  const { settings } = await app.summary();
  await page.goto(await app.copiedLink());
  await app.ready();
  expect((await app.summary()).settings).toEqual({ ...settings, k: 17 });
  await expect(page.getByRole('radio', { name: 'Mixer' })).toBeChecked();
  await expect(app.figure('Pictures')).toContainText('7 of 400');
});

test('a link to local data asks for that file by name', async ({ app, page }) => {
  await app.open({ 'our class.tgz': tgz(files) }, 'view=space&k=3');
  await page.goto(await app.copiedLink());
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

// reproduce.test.ts has the scripts that read pictures. These carry their data, which the browser encodes.
test.describe('Reproduce in Python gives the same σ', () => {
  test.skip(NO_PYTHON, 'no Python with scikit-learn and Pillow');
  const sms =
    'a\tSee you at the café\nb\tWin a free prize now\na\tAt the CAFÉ at ten\nb\tFree, free, call now\n';
  for (const [name, open] of [
    ['a table with gaps', (app) => app.show({ 'survey.csv': CLEAN }, 'standardize=1')],
    ['text', (app) => app.show({ sms }, 'hash=64')],
    ['the sample', (app) => app.sample('size=20x20&components=50')],
  ]) {
    test(`for ${name}`, async ({ app }) => {
      await open(app);
      const values = await reproduced(
        await app.download('reproduce.py', 'Reproduce in Python'),
        {},
      );
      const { singularValues } = await app.summary();
      expect(largestDifference(values, singularValues, true)).toBeLessThan(1e-9);
    });
  }
});
