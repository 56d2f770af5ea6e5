import { tgz } from '../support/archives.ts';
import { violations } from '../support/axe.ts';
import { expect, test } from '../support/fixtures.ts';
import { faces } from '../support/pictures.ts';
import { findChromium, FRUGAL_CHROMIUM } from '../support/programs.ts';

// The headless shell has no camera, so these need the whole browser.
test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [...FRUGAL_CHROMIUM, '--use-fake-device-for-media-stream=fps=5'],
  },
});

const openYourPhoto = async (app) =>
  app.show({ 'faces.tgz': tgz(await faces()) }, 'view=rebuild&part=photo');

test('the camera takes a photo, and is released however it is left', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['camera']);
  await openYourPhoto(app);
  for (const leave of [
    () => app.button('Take photo').click(),
    () => app.button('Turn camera off').click(),
    () => app.tab('Overview'),
  ]) {
    await app.button('Use camera').click();
    await expect(app.button('Take photo')).toBeEnabled();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    const track = await page
      .locator('video')
      .evaluateHandle((video) => video.srcObject.getTracks()[0]);
    expect(await track.evaluate(({ readyState }) => readyState)).toBe('live');
    await leave();
    await expect.poll(() => track.evaluate(({ readyState }) => readyState)).toBe('ended');
  }
  await page.goBack();
  await expect(app.fact('Distance from face space')).toHaveText(/\d/);
});

test('a refused camera gets a message', async ({ app, context }) => {
  await context.grantPermissions([]);
  await openYourPhoto(app);
  await app.button('Use camera').click();
  await expect(app.alert).toContainText('The camera was refused');
});

test('pictures from the camera are kept until they are in a set', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['camera']);
  await page.goto('');
  await app.button('Take pictures').click();
  for (const name of ['Ada', 'Bo']) {
    await page.getByLabel('Name').fill(name);
    for (const shot of [1, 2]) {
      await app.button('Take picture').click();
      await page.getByAltText(`${name}, picture ${shot}`).waitFor();
    }
    await app.button('Next person').click();
  }
  await app.button('Delete picture 1 of Bo').click();
  expect(await violations(page, { within: 'dialog' })).toEqual([]);
  // Chromium's test camera shows no face.
  await app.button('Find the eigenfaces').click();
  await app.button('Use the whole pictures').click();
  await app.ready();
  expect((await app.summary()).labels).toEqual({ Ada: 2, Bo: 1 });

  await app.menu('Open', 'Take pictures…');
  await page.getByLabel('Name').fill('Bo');
  await app.button('Take picture').click();
  await app.button('Add to the open set').click();
  await expect(page.getByText('The set has 1 new picture.')).toBeVisible();
  expect((await app.summary()).labels).toEqual({ Ada: 2, Bo: 2 });
});
