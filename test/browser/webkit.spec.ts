import { unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isStored } from '../support/app.ts';
import { expect, test } from '../support/fixtures.ts';
import { tgz, writeTree, zip } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import { colourPicture, faces, fromColour, fromGrey, picture, SIZE } from '../support/pictures.ts';
import { expected, NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';
import { snapshots } from '../support/snapshots.ts';
import { asPromised, TAGGED_FORMATS, taggedPictures } from '../support/tagged.ts';
import { NO_WEBKIT, WebKit } from '../support/webkit.ts';

test.skip(NO_WEBKIT, 'WebKitWebDriver or xvfb-run is not installed');
// One browser serves them all, in turn. It paints in software, which a busy machine makes slow.
test.describe.configure({ timeout: 600_000 });

let webkit;
test.beforeAll(async () => (webkit = await WebKit.start()));
test.afterAll(() => webkit?.stop());

const written = (files) => writeTree(test.info().outputPath(), files);
const alerts = () =>
  webkit.evaluate(() => [...document.querySelectorAll('[role=alert]')].map((a) => a.textContent));

async function expectValues(wanted) {
  const summary = await webkit.summary();
  expect(largestDifference(summary.singularValues, wanted, true)).toBeLessThan(1e-9);
  expect([summary.solver.kernels, await alerts()]).toEqual(['simd', []]);
}

test('lfw-a gives the same σ in WebKit', async ({ baseURL }) => {
  test.skip(NO_REAL_DATA, SKIP_REASON);
  await webkit.open(`${baseURL}?view=rebuild`, [realFile('lfw-a.tgz')]);
  await expectValues(expected('lfw-a 50x50 area').singularValues);
});

test('WebKit finds the faces that Chromium does, draws each tab and the lesson, and keeps the work over a reload', async ({
  app,
  baseURL,
}) => {
  const files = { 'class.tgz': tgz(await snapshots()) };
  await app.show(files, 'faces=main');
  const wanted = (await app.summary()).singularValues;
  await webkit.open(`${baseURL}?faces=main`, written(files));
  await expectValues(wanted);

  for (const tab of ['Rebuild', 'Face space', 'Recognise', 'Cluster', 'Maths', 'Overview']) {
    await webkit.click('[role=tab]', tab);
    await webkit.element('[role=tab][aria-selected=true]', tab);
    await webkit.settled();
    await webkit.until(() =>
      [...document.querySelectorAll('[role=tabpanel] canvas')].some((canvas) => {
        const image =
          canvas.width && canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
        return image && new Set(image.data).size > 20;
      }),
    );
    expect(await alerts(), tab).toEqual([]);
  }

  // WebDriver's window is a private one, whose database takes no Blobs.
  await webkit.until(isStored);
  await webkit.reload();
  await webkit.settled();
  await expectValues(wanted);

  await webkit.goto(`${baseURL}?data=iris&lesson=covariance`);
  // Without MathML, a fraction's two parts would lie side by side.
  await webkit.until(() => {
    const parts = [...(document.querySelector('.lesson mfrac')?.children ?? [])];
    const [above, below] = parts.map((part) => part.getBoundingClientRect());
    return above?.height > 0 && above.bottom <= below.top;
  });
});

test('from file://, the single file opens archives in WebKit, and so does the page that it saves', async ({
  baseURL,
}) => {
  const pictures = Object.entries(await faces());
  const files = {
    'a.zip': await zip({
      ...Object.fromEntries(pictures.slice(0, 3)),
      'inner.zip': await zip(Object.fromEntries(pictures.slice(3, 6))),
    }),
    'b.tgz': tgz(Object.fromEntries(pictures.slice(6))),
    'loose.jpg': await fromGrey(picture(3, 0)).jpeg().toBuffer(),
  };
  await webkit.open(`${baseURL}?view=rebuild`, written(files));
  const { rows, singularValues: wanted } = await webkit.summary();
  expect(rows).toBe(10);
  await webkit.open(pathToFileURL('dist/eigenfaces.html').href, written(files));
  await expectValues(wanted);

  const [saved] = written({ 'saved.html': await webkit.download('Save as a page') });
  await webkit.goto(pathToFileURL(saved).href);
  await webkit.settled();
  await expectValues(wanted);
});

test('WebKit applies orientations and no profiles, and names a BigTIFF', async ({ baseURL }) => {
  const pictures = (await Promise.all(TAGGED_FORMATS.map(taggedPictures))).flat();
  const avif = fromColour(colourPicture(8, 0)).withIccProfile('p3');
  pictures.push(await avif.avif({ lossless: true, effort: 0 }).toBuffer());
  const big = await fromGrey(picture(0, 0)).tiff({ bigtiff: true }).toBuffer();
  await webkit.open(
    `${baseURL}?${SIZE}&pixels=colour&view=rebuild`,
    written({ ...pictures, 'big.tif': big }),
  );
  expect((await webkit.summary()).skipped).toMatchObject([
    { reason: expect.stringContaining('a TIFF with 64-bit offsets') },
  ]);
  const rows = Object.entries(unzipSync(await webkit.download('faces.zip')))
    .filter(([name]) => name.endsWith('.png'))
    .map(([, file]) => file);
  const pixelsOf = async (file) => Buffer.from((await asPromised(file)).pixels).toString('base64');
  const found = await Promise.all(rows.map(pixelsOf));
  const wanted = await Promise.all(pictures.map(pixelsOf));
  expect(wanted.map((pixels) => found.indexOf(pixels))).toEqual([...pictures.keys()]);
});

test('no chunk imports a worker’s entry, which WebKit would then run twice', () => {
  const scripts = readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
  const entries = scripts.filter((name) => name.includes('.worker-'));
  expect(entries).toHaveLength(3);
  const importers = scripts.filter((name) => {
    const code = readFileSync(`dist/assets/${name}`, 'utf8');
    return entries.some((entry) => code.includes(`./${entry}`));
  });
  expect(importers).toEqual([]);
});
