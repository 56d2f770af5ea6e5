import { range } from '../../src/linalg/matrix.ts';
import { expect, test } from '../support/fixtures.ts';

test.beforeEach(({ app }) => app.sample('view=maths&size=30x30&components=100'));

test('the four identities hold, and each fails once an error is planted', async ({ app, page }) => {
  const verdicts = app.figure('PCA is SVD').locator('.verdict-mark b');
  await expect(verdicts).toHaveText(Array(4).fill('✓ Holds'));
  await app.setK(37);
  await expect(page.getByRole('group', { name: /^The rebuild error/ })).toContainText(
    /At k = 37.*Holds/,
  );
  await expect(app.figure('PCA is SVD')).not.toContainText('allowed for rounding');
  await page.getByLabel('Show how each is tested').check();
  await expect(page.getByText('allowed for rounding')).toHaveCount(4);
  await page.getByLabel('Plant a small error').check();
  await expect(verdicts).toHaveText(Array(4).fill('✗ Fails'));
});

test('the factors hold the data', async ({ app, page }) => {
  await expect(page.locator('.shapes dt')).toHaveText([
    'X 400 × 900',
    'Uₖ 400 × 10',
    'Sₖ 10 × 10',
    'Vₖᵀ 10 × 900',
  ]);
  const { singularValues } = await app.summary();
  const diagonal = range(100).map((cell) => (cell % 11 === 0 ? singularValues[cell / 11] : 0));
  const drawn = (name) => app.pixels(page.getByRole('img', { name: `The entries of ${name}` }));
  const reach = (2.5 * Math.hypot(...diagonal)) / 10;
  expect(await drawn('Sₖ')).toEqual(
    diagonal.map((value) => Math.min(255, Math.round(127.5 * (1 + value / reach)))),
  );
  // The first row of U has the signs of the first picture's scores.
  const [, [, , ...scores]] = await app.csv('projected.csv');
  expect((await drawn('Uₖ')).slice(0, 10).map((grey) => grey > 127)).toEqual(
    scores.map((score) => score > 0),
  );
  for (const name of ['X', 'Vₖᵀ']) expect(new Set(await drawn(name)).size).toBeGreaterThan(200);

  await app.iris('view=maths&k=4');
  const corner = page.getByRole('table', { name: 'The first entries of X' });
  // The first flower is 5.1, 3.5, 1.4, and the means are 5.843, 3.057, 3.758.
  await expect(corner.getByRole('row').first().getByRole('cell')).toHaveText([
    '−0.7433',
    '0.4427',
    '−2.358',
    '…',
  ]);
  await expect(app.figure('PCA is SVD')).toContainText(/add up to 0, .* add up to 0\./);
});

test('both methods turn the same noise into an eigenface, even a late one', async ({
  app,
  page,
}) => {
  const estimates = () =>
    Promise.all(
      ['Power iteration', 'Lanczos'].map((name) =>
        app.pixels(page.getByRole('img', { name: `${name}: the estimate` })),
      ),
    );
  await app.figure('Watch it converge').getByLabel('Eigenface').fill('14');
  await app.settled();
  const [power, lanczos] = await estimates();
  expect(power).toEqual(lanczos);
  await page.getByRole('slider', { name: 'Step' }).press('End');
  const [, converged] = await estimates();
  expect(converged).not.toEqual(lanczos);
  await app.tab('Overview');
  expect(
    await app.pixels(page.getByRole('option', { name: /^Eigenface 14:/ }).locator('canvas')),
  ).toEqual(converged);
});

test('distances only shorten, and less as k grows; each way to choose k sets it', async ({
  app,
}) => {
  const shares = async () =>
    (await app.table('What is lost')).map(([, before, after]) => after / before);
  const few = await shares();
  await app.setK(80);
  const many = await shares();
  expect(many.every((share, i) => share > few[i] && share <= 1)).toBe(true);
  for (const name of [/^95%/, /^Elbow/, /^Held out/]) {
    await app.button(name).click();
    await expect(app.k).toHaveValue(/k = (\d+)/.exec(await app.button(name).innerText())[1]);
  }
});
