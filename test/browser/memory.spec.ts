import { expect, isolated as test } from '../support/fixtures.ts';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Mobile/15E148';
const LOADING = 'eigenfaces-explorer:loading';

test.use({ userAgent: IPHONE, viewport: { width: 390, height: 844 } });

/**
 * Reloads with session storage as it stood during the last load, which is what a killed tab leaves.
 * A real crash cannot be used, since Playwright gives up a page that has crashed.
 */
async function returnFromCrash({ page }) {
  await page.evaluate((key) => sessionStorage.setItem(key, window.lastNoted), LOADING);
  await page.reload();
}

test('a phone is asked before a large job, and after a load that killed the tab', async ({
  app,
  page,
}) => {
  await page.addInitScript((key) => {
    // Chromium would report this computer's memory, which an iPhone does not.
    delete Navigator.prototype.deviceMemory;
    new MutationObserver(
      () => (window.lastNoted = sessionStorage.getItem(key) ?? window.lastNoted),
    ).observe(document, { subtree: true, attributes: true, childList: true });
  }, LOADING);

  await page.goto('?data=sample&size=900x900');
  await expect(app.alert).toContainText(/needs about [\d.]+ GB of memory/);
  await expect(app.alert.getByRole('button')).toHaveText([
    /^Use \d+ × \d+ pixels$/,
    'Go on anyway',
    'Dismiss',
  ]);

  await page.goto('?data=iris&standardize=1');
  await app.ready();
  await returnFromCrash(app);
  await expect(app.alert).toContainText('stopped in the middle of a load');
  await page.reload();
  await expect(app.alert).toContainText('stopped in the middle of a load');
  await expect(page).toHaveURL(/data=iris&standardize=1/);
  await app.button('Open with a smaller recipe').click();
  await app.ready();
  await expect(page).toHaveURL(/standardize=1&components=50/);

  await app.pick({ 'own.csv': 'a,b,c\n1,2,4\n2,1,7\n5,3,1\n4,9,2\n' });
  await expect(page).toHaveURL(/file=own/);
  await app.reloadOnceStored();
  await returnFromCrash(app);
  await app.button('Open as before').click();
  await app.ready();
  await expect(page).toHaveTitle(/own\.csv/);
});
