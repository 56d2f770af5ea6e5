import { expect, test } from '../support/fixtures.ts';
import { largestDifference } from '../support/matrices.ts';
import { picture, png } from '../support/pictures.ts';
import { groupPhoto } from '../support/snapshots.ts';

test('one picture is shown at rank k', async ({ app, page }) => {
  const image = picture(1, 1, 60, 40);
  await app.show({ 'one.png': await png(image) }, 'k=1');
  const error = async () =>
    largestDifference(
      await app.pixels(page.getByRole('img', { name: 'The picture at rank k' })),
      image.pixels,
    );
  expect(await error()).toBeGreaterThan(30);
  await expect(app.figure('Storage')).toContainText(/rank 1\s*101.*4\.2%.*up to k = 23/s);
  await app.setK(40);
  await expect.poll(error).toBe(0);
  await app.button(/^Layer 38/).click();
  await expect(app.k).toHaveValue('38');
});

test('one picture offers its faces', async ({ app }) => {
  await app.show({ 'class.png': await groupPhoto([0, 1, 2, 3]) });
  await expect(app.main).toContainText('This photo holds 4 faces.');
  await expect(app.main).not.toContainText('need several faces');
  await app.button('Find their eigenfaces').click();
  await app.ready();
  expect((await app.summary()).rows).toBe(4);
});
