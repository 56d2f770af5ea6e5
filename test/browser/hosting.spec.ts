import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, isolated, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { faces } from '../support/pictures.ts';
import { useEverything } from '../support/whole-build.ts';

const archive = tgz(await faces());

/** A copy of the build on a bare static host, two folders deep. */
async function host(info) {
  const folder = info.outputPath('www/courses/pca');
  cpSync('dist', folder, { recursive: true });
  const server = createServer(sirv(info.outputPath('www'), { dev: true })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  const { port } = server.address();
  const start = () => once(server.listen(port, '127.0.0.1'), 'listening');
  return { folder, stop, start, url: `http://127.0.0.1:${port}/courses/pca/` };
}

test('the build works under a sub-path, and offers the host’s archives', async ({
  app,
  page,
}, info) => {
  const { folder, url, stop } = await host(info);
  writeFileSync(join(folder, 'class.tgz'), archive);
  writeFileSync(
    join(folder, 'datasets.json'),
    JSON.stringify([{ file: 'class.tgz', title: 'Our class', description: 'Nine pictures' }]),
  );
  await page.goto(url);
  await app.button('Our class').click();
  await app.ready();
  expect(await app.summary()).toMatchObject({ name: 'Our class', rows: 9 });
  stop();
});

test.describe(() => {
  test.use({ allowedErrors: /Content Security Policy/ });
  test('the policy refuses a script from another origin, and one written into the page', async ({
    app,
    page,
  }, info) => {
    const { url, stop } = await host(info);
    await page.goto('');
    await app.state('empty');
    const refusals = await page.evaluate(async (src) => {
      const refused = [];
      for (const fields of [{ src }, { text: 'window.ran = true' }]) {
        document.head.append(Object.assign(document.createElement('script'), fields));
        refused.push(
          await new Promise((done) =>
            addEventListener('securitypolicyviolation', (event) => done(event.blockedURI), {
              once: true,
            }),
          ),
        );
      }
      return refused;
    }, `${url}service-worker.js`);
    expect(refusals).toEqual([`${url}service-worker.js`, 'inline']);
    stop();
  });
});

isolated.describe('offline', () => {
  isolated.use({ serviceWorkers: 'allow' });

  isolated(
    'one visit is enough to work with the host gone, even once a new release has replaced it',
    async ({ app, page, context }, info) => {
      const { folder, url, stop, start } = await host(info);
      const asked = [];
      context.on('request', (request) => asked.push(request.url()));
      await page.goto(url);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      stop();
      await page.goto(`${url}?data=sample&size=20x20`);
      await app.ready();
      await start();

      // The next release: a new title, and a new name for every file.
      const assets = readdirSync(join(folder, 'assets'));
      const anyName = new RegExp(assets.join('|').replaceAll('.', '\\.'), 'g');
      for (const file of [
        'index.html',
        'service-worker.js',
        ...assets.map((name) => `assets/${name}`),
      ]) {
        const text = readFileSync(join(folder, file), 'utf8').replace(anyName, 'next-$&');
        writeFileSync(
          join(folder, file),
          text
            .replace("RELEASE = '", '$&next')
            .replace('<html lang="en"', '$& data-release="next"'),
        );
      }
      for (const name of assets)
        renameSync(join(folder, 'assets', name), join(folder, 'assets', `next-${name}`));
      const replaced = page.evaluate(
        () => new Promise((done) => (navigator.serviceWorker.oncontrollerchange = () => done())),
      );
      const second = await context.newPage();
      await second.goto(url);
      await replaced;
      await second.reload();
      await second.close();
      stop();

      expect((await app.summary()).rows).toBe(400);
      await useEverything(app);
      await app.reloadOnceStored();
      await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
      expect((await app.summary()).rows).toBe(9);
      await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
      expect(asked.filter((address) => address.includes('.worker')).length).toBeGreaterThan(3);
      const foreign = asked.filter(
        (address) => !address.startsWith(url) && !/^(blob|data):/.test(address),
      );
      expect(foreign, 'requests to another origin or path').toEqual([]);
    },
  );
});

isolated('a browser that is too old gets a plain message', async ({ page }) => {
  await page.addInitScript(() => delete window.OffscreenCanvas);
  await page.goto('');
  await expect(page.locator('body')).toContainText(/too old.*Safari 16.4/);
  await expect(page.locator('main')).toHaveCount(0);
});
