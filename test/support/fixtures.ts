import { test as base } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { App } from './app.ts';

export { expect } from '@playwright/test';

/** A test with a browser profile of its own: for storage, context options and init scripts. */
export const isolated = base.extend({
  allowedErrors: [null, { option: true }],

  host: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const contents = [];
      const server = createServer(({ url }, response) =>
        response.setHeader('Access-Control-Allow-Origin', '*').end(contents[url.split('/')[1]]),
      ).listen(0, '127.0.0.1');
      await once(server, 'listening');
      await use((file) => {
        const [name, content] =
          typeof file === 'string' ? [basename(file), readFileSync(file)] : Object.entries(file)[0];
        const path = `${contents.push(content) - 1}/${encodeURIComponent(name)}`;
        return `http://127.0.0.1:${server.address().port}/${path}`;
      });
      server.close().closeAllConnections();
    },
    { scope: 'worker' },
  ],

  /** Every test also fails on an uncaught error, or on a console error that it did not announce. */
  app: async ({ page, host, allowedErrors }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(new App(page, host));
    base.expect(errors.filter((error) => !allowedErrors?.test(error))).toEqual([]);
  },
});

const EVENTS = ['console', 'filechooser', 'pageerror', 'request', 'response', 'worker'];

/**
 * A test that takes over the page of the one before it, since a new page costs more than most tests
 * do. It must begin with `goto`, `open`, or one of the ways to follow a link.
 */
export const test = isolated.extend({
  lasting: [
    async ({ browser }, use, { project }) => {
      const { baseURL, viewport, serviceWorkers, actionTimeout } = project.use;
      const context = await browser.newContext({ baseURL, viewport, serviceWorkers });
      context.setDefaultTimeout(actionTimeout);
      await use({ page: await context.newPage(), viewport });
      await context.close();
    },
    { scope: 'worker' },
  ],

  context: ({ lasting }, use) => use(lasting.page.context()),

  page: async ({ lasting }, use, { file }) => {
    const { page, viewport } = lasting;
    const context = page.context();
    // Each file starts afresh, so that no result depends on which file a worker ran last.
    if (lasting.file && lasting.file !== file) await page.goto('about:blank');
    lasting.file = file;
    await use(page);
    for (const event of EVENTS)
      for (const source of [page, context]) source.removeAllListeners(event);
    await Promise.all([
      page.unrouteAll({ behavior: 'ignoreErrors' }),
      page.setViewportSize(viewport),
      page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' }),
      context.clearPermissions(),
      ...context.pages().map((other) => other === page || other.close()),
    ]);
  },
});
