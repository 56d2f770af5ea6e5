import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { App } from '../support/app.ts';
import { expect, isolated, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { faces } from '../support/pictures.ts';
import { CLEAN, RESAVED } from '../support/tables.ts';

const archive = tgz(await faces());
const SINGLE_FILE = pathToFileURL(resolve('dist/eigenfaces.html')).href;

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

/** Touches every part that is loaded on demand. */
async function useEverything(app) {
  for (const files of [
    { a: await RESAVED['Parquet, Snappy']() },
    { b: await RESAVED['xlsx, with a title and a sheet of notes']() },
    { 'faces.tgz': archive },
  ]) {
    await app.pick(files);
    await app.ready();
  }
  expect((await app.summary()).solver.kernels).toBe('simd');
  for (const tab of ['Rebuild', 'Recognise', 'Cluster', 'Maths', 'Face space']) {
    await app.tab(tab);
    await app.settled();
  }
  await app.page.getByRole('radio', { name: '3-D' }).check();
  await expect(app.page.locator('[data-plot=drawn] canvas').first()).toBeVisible();
  expect((await app.download('space-3d.png')).length).toBeGreaterThan(1000);
  expect((await app.download('faces-tgz.html', 'Save as a page')).length).toBeGreaterThan(1e6);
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
      for (const file of [
        'index.html',
        'service-worker.js',
        ...assets.map((name) => `assets/${name}`),
      ]) {
        const text = assets.reduce(
          (code, name) => code.replaceAll(name, `next-${name}`),
          readFileSync(join(folder, file), 'utf8'),
        );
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
      await page.reload();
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

test('the single file is under 6 MB, and does everything from file://', async ({
  app,
  page,
  context,
}) => {
  expect(statSync('dist/eigenfaces.html').size).toBeLessThan(6e6);
  const asked = [];
  context.on(
    'request',
    (request) => /^(blob|data):/.test(request.url()) || asked.push(request.url()),
  );
  await page.goto(SINGLE_FILE);
  await useEverything(app);
  expect(asked).toEqual([SINGLE_FILE]);
});

test.describe('a saved page', () => {
  async function saveAndOpen(app, name, path) {
    writeFileSync(path, await app.download(name, 'Save as a page'));
    const saved = new App(await app.page.context().newPage());
    await saved.page.goto(pathToFileURL(path).href);
    await saved.ready();
    return saved;
  }

  test('opens from file:// with its pictures and view, whatever their names, and can be saved again', async ({
    app,
    page,
  }, info) => {
    const names = {
      Ada: '<!--<script>',
      Bo: '</script><img src=x onerror=alert(1)>$&',
      Cy: 'Zoë\u2028',
    };
    const files = await faces(undefined, (person, shot) => `${names[person]}/${shot}.png`);
    await app.open(
      { '<script>.tgz': tgz(files, 'pax') },
      'view=rebuild&size=12x9&crop=80&standardize=1&k=3&row=5',
    );
    await app.button('Export').click();
    await expect(page.getByRole('menuitem', { name: /^Save as a page/ })).toContainText(
      'contains the pictures',
    );
    await page.keyboard.press('Escape');
    const scores = await app.text('projected.csv');
    const first = await saveAndOpen(app, 'script-tgz.html', info.outputPath('first.html'));
    const second = await saveAndOpen(first, 'script-tgz.html', info.outputPath('second.html'));
    await second.page.reload();
    for (const saved of [first, second]) {
      await saved.page.bringToFront();
      await expect(saved.page.getByRole('heading', { level: 1 })).toHaveText('<script>.tgz');
      await expect(saved.page.getByRole('tab', { selected: true })).toHaveText('Rebuild');
      await expect(saved.figure('Pictures')).toContainText('5 of 9');
      await expect(saved.page.locator('img')).toHaveCount(0);
      expect(await saved.text('projected.csv')).toBe(scores);
    }
  });

  test('holds a table with its roles, or the sample', async ({ app }, info) => {
    await app.open({ 'survey.csv': CLEAN }, 'roles=3:ignored&missing=drop');
    const table = await saveAndOpen(app, 'survey-csv.html', info.outputPath('table.html'));
    expect(await table.summary()).toMatchObject({ name: 'survey.csv', rows: 21, columns: 3 });
    await table.page.close();
    await app.sample('size=10x10&lesson=3');
    const sample = await saveAndOpen(app, 'Sample-portraits.html', info.outputPath('sample.html'));
    await expect(sample.page.getByRole('region', { name: 'Lesson' })).toContainText('Eigenfaces');
  });
});

isolated('a browser that is too old gets a plain message', async ({ page }) => {
  await page.addInitScript(() => delete window.OffscreenCanvas);
  await page.goto('');
  await expect(page.locator('body')).toContainText(/too old.*Safari 16.4/);
  await expect(page.locator('main')).toHaveCount(0);
});
