import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, isolated, test } from '../support/fixtures.ts';
import { tgz, writeTree, zip } from '../support/archives.ts';
import { faces, pgm } from '../support/pictures.ts';

const good = await faces();

// refusals.test.ts has every kind of bad input. These need the browser's streams, or a worker's errors.
test('bad input gets its own message, and the open data stays', async ({ app }) => {
  await app.show({ 'faces.tgz': tgz(good) }, 'view=rebuild');
  for (const [file, message] of [
    ['\n<!DOCTYPE html><title>404</title>', /a.tgz.*web page.*Download/],
    [await zip(good, { password: 'x' }), /encrypted zip.*password/],
    [tgz(good).subarray(0, 40), /ends too soon/],
  ]) {
    await app.pick({ 'a.tgz': file });
    await expect(app.alert).toContainText(message);
    await app.state('error');
    expect(await app.summary()).toMatchObject({ name: 'faces.tgz', rows: 9 });
    await app.button('Dismiss').click();
    await app.state('ready');
  }
});

test('a truncated .tgz offers the pictures read so far, marked as partial', async ({
  app,
  page,
}) => {
  const whole = tgz(await faces(pgm, undefined, 20));
  await app.iris('view=rebuild');
  await app.pick({ faces: whole.subarray(0, whole.length * 0.505) });
  await expect(app.alert).toContainText('faces is incomplete: it ends too soon');
  await app.button(/^Use the 3\d pictures read so far/).click();
  await app.ready();
  await expect(page.getByText('Partial', { exact: true })).toBeVisible();
  expect(await app.summary()).toMatchObject({ partial: true, labels: { Ada: 20 } });
});

test('an empty folder and a drop of text get their messages, and the page stays', async ({
  app,
  page,
}, info) => {
  await page.goto('');
  mkdirSync(info.outputPath('empty'));
  await app.drop([info.outputPath('empty')], { x: 3, y: 3 });
  await expect(app.alert).toContainText('There are no files');
  await app.drop([], { text: 'words' });
  await expect(app.alert).toContainText('held no files');
});

isolated('a drop is taken as soon as the page’s script has run', async ({ app, page }) => {
  await page.addInitScript(() =>
    addEventListener('DOMContentLoaded', () => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['x,y\n3,0\n-3,0\n0,1\n0,-1\n'], 'early.csv'));
      const drop = new DragEvent('drop', { dataTransfer, cancelable: true });
      window.wasTaken = !dispatchEvent(drop);
    }),
  );
  await page.goto('?view=rebuild');
  expect(await page.evaluate(() => window.wasTaken)).toBe(true);
  await app.ready();
  expect(await app.summary()).toMatchObject({ name: 'early.csv', rows: 4 });
});

test('a drop is taken just as the pointer enters another element', async ({ app, page }, info) => {
  await page.goto('?view=rebuild');
  const { x, y } = await page.getByRole('heading', { level: 1 }).boundingBox();
  const paths = writeTree(info.outputPath(), { 'faces.tgz': tgz(good) });
  await app.drop(paths, { x: x + 5, y: y + 5, from: { x: 3, y: 3 } });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('faces.tgz');
});

test.describe('?data=', () => {
  test.use({ allowedErrors: /Failed to load resource|CORS/ });

  test('opens an address, and tells a missing file from a cross-origin one', async ({
    app,
    page,
  }) => {
    const server = createServer(({ url }, response) => {
      response
        .writeHead(
          url === '/missing' ? 404 : 200,
          url === '/closed' ? {} : { 'Access-Control-Allow-Origin': '*' },
        )
        .end(tgz(good));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const visit = (path) => page.goto(`?data=http://127.0.0.1:${server.address().port}/${path}`);
    await visit('missing');
    await expect(app.alert).toContainText('the server answered 404');
    await visit('closed');
    await expect(app.alert).toContainText(/cross-origin.*Download the file yourself/);
    await visit('my%20faces.tgz');
    await app.ready();
    expect(await app.summary()).toMatchObject({ name: 'my faces.tgz', rows: 9 });
    server.close();
  });
});

/** Leaves a size at which the next load, of the sample, has every stage and the solver's helpers. */
const openLarge = (app) => app.show({ 'faces.tgz': tgz(good) }, 'size=180x180&view=rebuild');

test('a stalled download says what it is waiting for', async ({ app, page }) => {
  await page.route('**/slow.tgz', () => {});
  await page.goto('?data=slow.tgz');
  await expect(page.getByRole('status').filter({ hasText: 'Still waiting' })).toContainText(
    `${new URL(page.url()).host} to send slow.tgz`,
    { timeout: 30_000 },
  );
  await app.button('Cancel').click();
  await app.state('empty');
});

test('Cancel during any stage ends every worker, and keeps the open data', async ({
  app,
  page,
}) => {
  await openLarge(app);
  for (const stage of [
    'Reading',
    'Measuring how the data varies',
    'Finding components',
    'Computing the scores',
  ]) {
    // In the page, so that a short stage cannot slip by between two commands.
    await page.evaluate((name) => {
      window.cancelled = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          const card = document.querySelector('.load-progress');
          if (!card?.textContent.includes(name)) return;
          observer.disconnect();
          resolve(card.querySelector('button').click());
        });
        observer.observe(document, { subtree: true, childList: true, characterData: true });
      });
    }, stage);
    await app.menu('Open', 'Sample portraits');
    await page.evaluate(() => window.cancelled);
    await app.state('ready');
    await expect.poll(() => page.workers().length, stage).toBe(0);
    expect((await app.summary()).rows).toBe(9);
  }
});

test('a second drop replaces the one in flight', async ({ app, page }) => {
  await app.show({ 'faces.tgz': tgz(good) }, 'size=500x500&view=rebuild');
  await app.menu('Open', 'Sample portraits');
  await expect(page.getByRole('img', { name: 'The mean face so far' })).toBeVisible();
  await app.pick({ 'second.tgz': tgz(await faces(pgm, undefined, 2)) });
  await app.ready();
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await app.summary()).toMatchObject({ name: 'second.tgz', rows: 6 });
});

test('a worker that dies while it waits is replaced in silence', async ({ app, page }) => {
  await page.goto('?view=rebuild');
  // Workers that wait for a file dialog would stay a minute, which is longer than the poll.
  const [engine] = await Promise.all([
    page.waitForEvent('worker', (worker) => worker.url().includes('engine')),
    app.main.dispatchEvent('dragenter'),
  ]);
  const lifelines = () => page.evaluate(async () => (await navigator.locks.query()).pending.length);
  await expect.poll(async () => (await lifelines()) >= page.workers().length).toBe(true);
  await engine.evaluate(() => void setTimeout(close));
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  await app.afterNextAnalysis(() => app.pick({ 'second.tgz': tgz(good) }));
  await expect(app.alert).toHaveCount(0);
});

/** Runs `code` at the start of each real worker whose script matches, until the returned function is called. */
async function sabotage(page, script, code) {
  const pattern = new RegExp(`${script}\\.worker`);
  await page.route(pattern, async (route) => {
    const url = route.request().url();
    // The code comes as the first import, since imports run before any statement.
    const body = url.endsWith('?sabotage')
      ? code
      : `import "${url}?sabotage";\n${await (await route.fetch()).text()}`;
    await route.fulfill({ contentType: 'text/javascript', body });
  });
  return () => page.unroute(pattern);
}

test.describe('a fault of the machine gives a message and a retry', () => {
  test.use({ allowedErrors: /sabotage/ });
  for (const [name, script, code, message] of [
    [
      'a decoder that vanishes',
      'decode',
      'createImageBitmap = () => new Promise(() => setTimeout(close, 100))',
      'stopped unexpectedly',
    ],
    ['a solver that cannot start', 'engine', 'throw new Error("sabotage")', 'stopped unexpectedly'],
    [
      'a failed allocation',
      'engine',
      'const { Memory } = WebAssembly; WebAssembly.Memory = function () { return new Memory({ initial: 1, maximum: 1 }); }',
      'ran out of memory',
    ],
  ]) {
    test(name, async ({ app, page }) => {
      const mend = await sabotage(page, script, code);
      await page.goto('?view=rebuild');
      await app.pick({ 'faces.tgz': tgz(await faces(undefined, undefined, 40)) });
      await expect(app.alert).toContainText(message);
      await mend();
      await app.button('Try again').click();
      await app.ready();
      expect((await app.summary()).rows).toBe(120);
    });
  }
});

test('a helper of the solver that vanishes gives a message and a retry', async ({ app, page }) => {
  const mend = await sabotage(
    page,
    'compute',
    `const post = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      return message.value?.kind === 'floats' ? close() : post.call(this, message, ...rest);
    }`,
  );
  await page.goto('?data=sample&size=160x160&view=rebuild');
  await expect(app.alert).toContainText('stopped unexpectedly', { timeout: 60_000 });
  await expect.poll(() => page.workers().length).toBe(0);
  await mend();
  await app.button('Try again').click();
  await app.ready();
});

test.describe('pictures give the same digits', () => {
  let usual;
  for (const [name, script, code] of [
    ['from decoders without WebAssembly', 'decode', 'delete self.WebAssembly'],
    ['without video frames', 'decode', 'delete self.VideoFrame'],
    [
      'with frames that alter what is read from them',
      'decode',
      `const copy = VideoFrame.prototype.copyTo;
      VideoFrame.prototype.copyTo = function (target) { return copy.call(this, target).then(() => (target[5] ^= 64)); }`,
    ],
    [
      'by frames alone, once the canvas has passed its trial',
      'decode',
      `const context = OffscreenCanvasRenderingContext2D.prototype, read = context.getImageData;
      context.getImageData = function (...area) { delete context.getImageData; return read.apply(this, area); }`,
    ],
  ]) {
    test(name, async ({ app, page }) => {
      const archive = { 'faces.tgz': tgz(good) };
      usual ??= await app.show(archive, 'size=7x9').then(() => app.text('projected.csv'));
      await sabotage(page, script, code);
      await app.open(archive, 'size=7x9&view=rebuild');
      expect(await app.text('projected.csv')).toBe(usual);
      await expect(app.alert).toHaveCount(0);
    });
  }
});

test('without WebAssembly the plain kernels give the same σ', async ({ app, page }) => {
  await app.show({ 'faces.tgz': tgz(good) });
  const simd = await app.summary();
  await sabotage(page, '(engine|decode)', 'delete self.WebAssembly');
  await app.open({ 'faces.tgz': tgz(good) });
  const plain = await app.summary();
  expect([simd.solver.kernels, plain.solver.kernels]).toEqual(['simd', 'plain']);
  plain.singularValues.forEach((value, i) =>
    expect(value / simd.singularValues[i]).toBeCloseTo(1, 12),
  );
});

test('a canvas that alters what is read from it is noticed', async ({ app, page }) => {
  // What Brave does: it flips the low bit of a few channels.
  await sabotage(
    page,
    'decode',
    `const context = OffscreenCanvasRenderingContext2D.prototype, read = context.getImageData;
    context.getImageData = function (...area) { const image = read.apply(this, area); image.data[5] ^= 1; return image; }`,
  );
  await app.open({ 'faces.tgz': tgz(good) });
  await expect(app.alert).toContainText(/results are affected.*Firefox.*Brave.*Safari/);
  await app.afterNextAnalysis(async () => app.pick({ 'faces.tgz': tgz(await faces(pgm)) }));
  await expect(app.alert).toHaveCount(0);
});

test('opening a set twenty times does not grow memory', async ({ app, page }) => {
  const archive = { 'faces.tgz': tgz(await faces(undefined, undefined, 10)) };
  await page.goto('?size=180x180');
  const session = await page.context().newCDPSession(page);
  async function megabytesAfter(opens) {
    for (let time = 0; time < opens; time++) {
      await app.afterNextAnalysis(() => app.pick(archive));
      await app.settled();
    }
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }
  const [early, late] = [await megabytesAfter(3), await megabytesAfter(17)];
  // The engine's compiled code grows a little. One data set kept by mistake would be 8 MB.
  expect(late - early).toBeLessThan(5);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a recipe that carries over says so, and one click resets it', async ({ app, page }) => {
  await app.show({ 'first.tgz': tgz(good) }, 'size=9x7&crop=80');
  await app.pick({ 'second.tgz': tgz(good) });
  const notice = page.getByText('carried over from first.tgz: a size of 9 × 7 and a crop to 80%');
  await expect(notice).toBeVisible();
  await app.button('Reset the recipe').click();
  await expect(notice).toBeHidden();
  expect(await app.summary()).toMatchObject({
    name: 'second.tgz',
    settings: { size: '61x41', crop: 100 },
  });
});
