import { join } from 'node:path';
import { App } from '../support/app.ts';
import { DATA } from './data.ts';
import { STALLED } from './states.ts';

const BUSY = '.waiting, [data-plot=waiting], [aria-busy=true]';

/** Follows an address as Back and Forward do, so that the open data is not loaded again. */
function visit(page, home, address) {
  const query = new URLSearchParams(home);
  for (const [name, value] of new URLSearchParams(address)) query.set(name, value);
  return page.evaluate((search) => {
    history.pushState(null, '', search);
    dispatchEvent(new PopStateEvent('popstate'));
    document.activeElement?.blur();
    scrollTo(0, 0);
  }, `?${query}`);
}

/**
 * Waits for a few frames in a row in which nothing is busy and the document does not change. A live
 * camera changes it for ever, so then only what is busy counts.
 */
export function stillness(page) {
  return page.evaluate(async (busy) => {
    let quiet = 0;
    const observer = new MutationObserver(() => (quiet = 0));
    if (!document.querySelector('video'))
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    const deadline = performance.now() + 60_000;
    while (quiet < 6 && performance.now() < deadline) {
      await new Promise(requestAnimationFrame);
      quiet = document.querySelector(busy) ? 0 : quiet + 1;
    }
    observer.disconnect();
    if (quiet < 6) throw new Error('The page was still busy after a minute.');
  }, BUSY);
}

/** Closes whatever the last state opened. */
async function tidy(app) {
  await app.page.keyboard.press('Escape');
  for (const name of ['Cancel', 'Dismiss']) {
    const buttons = app.page.locator('.load-progress, [role=alert]').getByRole('button', { name });
    if (await buttons.count()) await buttons.first().click();
  }
}

/**
 * Loads one data set once, and shoots each state in each look: a size and a scheme.
 * A state that cannot be reached is reported, and the rest go on.
 */
export async function capture({ browser, url, folder, data, states, looks }) {
  const context = await browser.newContext({
    baseURL: url,
    viewport: looks[0].viewport,
    permissions: ['camera'],
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  await page.route(`${new URL(STALLED, url)}`, () => {});
  const app = new App(page);
  await DATA[data](app);
  const home = new URL(page.url()).search;

  const [shots, failures] = [[], []];
  const order = [...looks];
  for (const { name, address, act, undo, overlay } of states) {
    try {
      for (const look of order) {
        await page.setViewportSize(look.viewport);
        await page.emulateMedia({ colorScheme: look.scheme });
        if (look === order[0]) {
          await tidy(app);
          await (data === 'none' ? page.goto(`?${address}`) : visit(page, home, address));
          await stillness(page);
          await act?.(app);
          await page.mouse.move(0, 0);
        }
        await stillness(page);
        const path = join(folder, `${data}-${name}-${look.name}.png`);
        await page.screenshot({ path, fullPage: !overlay });
        shots.push({ state: name, look, path });
      }
      await undo?.(app);
      // The next state starts in the look that this one ended in, which saves a redraw.
      order.reverse();
    } catch (error) {
      failures.push(`${data} ${name}: ${error.message}`);
    }
  }
  await context.close();
  return { shots, failures };
}
