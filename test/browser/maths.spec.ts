import { expect, test } from '../support/app.ts';

test.beforeEach(({ app }) => app.sample('view=maths&size=30x30&components=100'));

test('the four identities hold, and each fails once an error is planted', async ({ app, page }) => {
  const verdicts = app.figure('PCA is SVD').locator('.verdict-mark b');
  await expect(verdicts).toHaveText(Array(4).fill('✓ Holds'));
  await app.setK(37);
  await expect(page.getByRole('group', { name: /^The rebuild error/ })).toContainText(
    /At k = 37.*Holds/,
  );
  await expect(app.figure(/to scale/).locator('dd:not(.note)')).toHaveText([
    '400 × 900',
    '400 × 37',
    '37 × 37',
    '37 × 900',
  ]);
  await page.getByLabel('Plant a small error').check();
  await expect(verdicts).toHaveText(Array(4).fill('✗ Fails'));
});

test('both methods turn the same noise into the first eigenface', async ({ app, page }) => {
  const estimates = () =>
    Promise.all(
      ['Power iteration', 'Lanczos'].map((name) =>
        app.pixels(page.getByRole('img', { name: `${name}: the estimate` })),
      ),
    );
  const [power, lanczos] = await estimates();
  expect(power).toEqual(lanczos);
  await page.getByRole('slider', { name: 'Step' }).press('End');
  const [, converged] = await estimates();
  expect(converged).not.toEqual(lanczos);
  await app.tab('Overview');
  expect(
    await app.pixels(page.getByRole('option', { name: /^Eigenface 1:/ }).locator('canvas')),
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
