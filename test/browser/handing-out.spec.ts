import jsQR from 'jsqr';
import { once } from 'node:events';
import { createServer } from 'node:http';
import sharp from 'sharp';
import { violations } from '../support/axe.ts';
import { expect, isolated as test } from '../support/fixtures.ts';
import { CLEAN } from '../support/tables.ts';

test.use({ colorScheme: 'dark', permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Course notes on an origin of their own, which hold this HTML. */
async function serveNotes(html) {
  const server = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(`<!doctype html>${html}`),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  return { stop, url: `http://127.0.0.1:${server.address().port}/` };
}

test('sharing comes first, and the QR code’s pixels decode to the link', async ({ app, page }) => {
  await page.goto('?data=iris&view=space&k=3&search=Zoë&presenter=1');
  await app.ready();
  await app.button('Export').click();
  await expect(page.getByRole('menuitem').nth(4)).toContainText('s.csv');
  await expect(page.getByRole('menuitem')).toContainText([
    'Copy link',
    'Show QR code',
    'Embed in your notes',
    'Save as a page',
  ]);
  await page.getByRole('menuitem', { name: 'Show QR code' }).click();
  const code = page.getByRole('img', { name: 'The QR code of the link' });
  await expect(code).toBeInViewport({ ratio: 1 });
  const { data, info } = await sharp(await code.screenshot())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(info.height).toBeGreaterThan(0.75 * page.viewportSize().height);
  const link = page.url().replace('&presenter=1', '');
  const read = jsQR(data, info.width, info.height, { inversionAttempts: 'dontInvert' });
  expect(read.data).toBe(link);
  await expect(page.getByRole('dialog')).toContainText('points at this computer (127.0.0.1)');
  await app.button('Copy link').click();
  await expect.poll(() => clipboard(page)).toBe(link);
  expect(await violations(page)).toEqual([]);

  await page.goto(`?data=iris&search=${'a'.repeat(3000)}`);
  await app.menu('Export', 'Show QR code');
  await expect(app.alert).toContainText('too long for a QR code');
});

test('the embed code shows one view alone in another site’s page', async ({ app, page }) => {
  await page.goto('?data=iris&view=rebuild&k=2');
  await app.ready();
  await app.menu('Export', 'Embed in your notes');
  await app.button('Copy code').click();
  await expect(page.getByText('The code is copied.')).toBeVisible();
  const notes = await serveNotes(await clipboard(page));
  await page.goto(notes.url);
  const frame = page.frameLocator('iframe');
  const k = frame.getByRole('slider', { name: 'k', exact: true });
  await expect(k).toHaveValue('2');
  await expect(frame.getByRole('group', { name: 'The rebuild' })).toBeVisible();
  await expect(frame.getByRole('tab')).toHaveCount(0);
  await expect(frame.getByRole('radio', { name: 'Mixer' })).toHaveCount(0);
  await expect(frame.getByRole('button', { name: /^(Open|Export|Recipe)$/ })).toHaveCount(0);
  await k.press('ArrowRight');
  await expect(frame.getByRole('link')).toHaveAttribute('href', /\?data=iris&view=rebuild&k=3$/);
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 844 });
    await expect
      .poll(() => frame.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth))
      .toBe(0);
    await expect(frame.getByRole('link')).toBeInViewport({ ratio: 1 });
  }

  await page.locator('iframe').evaluate((element) => (element.src += '&lesson=rebuild'));
  await expect(frame.getByRole('region', { name: 'Lesson' }).getByRole('slider')).toBeInViewport();
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByRole('link', { name: 'Full page' })).toBeInViewport({ ratio: 1 });
  notes.stop();
});

test('an embedded view offers no stored data, and stores none', async ({ app, page }) => {
  await app.open({ 'kept.csv': CLEAN });
  await app.button('Open').click();
  await page.getByRole('menuitem', { name: 'Forget this data' }).waitFor();
  await page.goto('?embed=1&file=framed.csv', { waitUntil: 'networkidle' });
  await expect(page.getByRole('heading', { name: 'Drop framed.csv here' })).toBeVisible();
  await expect(app.button(/^Reopen/)).toHaveCount(0);
  await app.pick({ 'framed.csv': `${CLEAN}\n` });
  await app.settled();
  expect(await violations(page)).toEqual([]);
  await page.goto('');
  await expect(app.button(/^Reopen/)).toHaveAccessibleName('Reopen kept.csv');
});
