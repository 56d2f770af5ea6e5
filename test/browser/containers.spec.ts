import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/app.ts';
import { only, renamed, tar, tgz, writeTree, zip } from '../support/archives.ts';
import { faces, SIZE } from '../support/pictures.ts';

const LONG = 'a folder with a very long name, '.repeat(3).trim();
const plain = await faces();
const long = renamed(plain, (path) => `${LONG}/${path}`);
const accented = renamed(plain, (path) => path.replace('Ada', 'Zoë').replace('Bo', 'Müller'));
const foreign = renamed(
  long,
  (path) => `${LONG}/${path.replace('Ada', '李明').replace('Bo', 'Zoë')}`,
);
const CLUTTER = {
  '__MACOSX/faces/Ada/._1.png': 'x',
  'faces/._Ada': 'x',
  'faces/.DS_Store': 'x',
  'faces/Bo/Thumbs.db': 'x',
};
const cp437 = (text) =>
  Uint8Array.from([...text], (letter) => ({ ë: 0x89, ü: 0x81 })[letter] ?? letter.charCodeAt(0));

/** Name, the files that it must be equal to, and what is dropped. */
const FORMS = [
  ['.tgz', plain, () => ({ 'faces.tgz': tgz(plain) })],
  [
    '.tar.gz with ./ before each name',
    plain,
    () => ({ 'faces.tar.gz': tgz(renamed(plain, (path) => `./${path}`)) }),
  ],
  ['plain tar', plain, () => ({ 'faces.tar': tar(plain) })],
  ['.tgz that is already unzipped', plain, () => ({ 'faces.tgz': tar(plain) })],
  ['.tgz that a server zipped again', plain, () => ({ 'faces.tgz': gzipSync(tgz(plain)) })],
  ['.tgz with no extension', plain, () => ({ download: tgz(plain) })],
  [
    'gzip of several members',
    plain,
    () => ({
      'faces.tgz': Buffer.concat(
        [[0, 1500], [1500, 4000], [4000]].map((ends) => gzipSync(tar(plain).subarray(...ends))),
      ),
    }),
  ],
  [
    'gzip with trailing padding',
    plain,
    () => ({ 'faces.tgz': Buffer.concat([tgz(plain), Buffer.alloc(5000)]) }),
  ],
  [
    'gzip with trailing text',
    plain,
    () => ({ 'faces.tgz': Buffer.concat([tgz(plain), Buffer.from('\r\n')]) }),
  ],
  ['tar from before ustar', plain, () => ({ 'faces.tar': tar(plain, 'v7') })],
  ['ustar with long names', long, () => ({ 'faces.tgz': tgz(long) })],
  ['GNU tar with long, non-ASCII names', foreign, () => ({ 'faces.tgz': tgz(foreign, 'gnu') })],
  ['PAX tar with long, non-ASCII names', foreign, () => ({ 'faces.tgz': tgz(foreign, 'pax') })],
  ['zip named .tgz', plain, async () => ({ 'faces.tgz': await zip(plain) })],
  [
    'zip with backslashes',
    plain,
    async () => ({
      'faces.zip': await zip(
        renamed({ 'faces/': '', ...plain }, (path) => path.replaceAll('/', '\\')),
      ),
    }),
  ],
  [
    'zip with code page 437 names',
    accented,
    async () => ({
      'faces.zip': await zip(accented, { useUnicodeFileNames: false, encodeText: cp437 }),
    }),
  ],
  [
    'zip from macOS: unmarked, decomposed UTF-8, data descriptors and clutter',
    accented,
    async () => ({
      'faces.zip': await zip(
        renamed({ ...CLUTTER, ...accented }, (path) => path.normalize('NFD')),
        { useUnicodeFileNames: false, dataDescriptor: true },
      ),
    }),
  ],
  [
    'Zip64, stored',
    plain,
    async () => ({ 'faces.zip': await zip(plain, { zip64: true, level: 0 }) }),
  ],
  ['.tgz in a zip', plain, async () => ({ 'archive.zip': await zip({ 'faces.tgz': tgz(plain) }) })],
  ['zip in a .tgz', plain, async () => ({ 'archive.tgz': tgz({ 'faces.zip': await zip(plain) }) })],
  ['.tgz in a folder', plain, () => ({ 'downloads/faces.tgz': tgz(plain) })],
  ['folder with clutter', plain, () => ({ ...CLUTTER, ...plain })],
  [
    'folder, zip and .tgz at once',
    plain,
    async () => ({
      ...only(plain, /Bo/),
      'c.zip': await zip(only(plain, /Cy/)),
      'a.tgz': tgz(only(plain, /Ada/)),
    }),
  ],
  [
    'one zip a person',
    plain,
    async () =>
      Object.fromEntries(
        await Promise.all(
          ['Ada', 'Bo', 'Cy'].map(async (name) => [
            `faces/${name}.zip`,
            await zip(renamed(only(plain, new RegExp(name)), (path) => path.split('/')[2])),
          ]),
        ),
      ),
  ],
];

for (const [name, clean, build] of FORMS) {
  test(`${name} gives the clean result`, async ({ app, page }, info) => {
    const results = [];
    for (const [folder, files] of [
      ['clean', clean],
      ['form', await build()],
    ]) {
      await page.goto(`?${SIZE}&view=rebuild`);
      await app.drop(writeTree(info.outputPath(folder), files));
      await app.ready();
      results.push(await app.text('projected.csv'));
    }
    expect(results[1]).toBe(results[0]);
    expect(await app.summary()).toMatchObject({ rows: 9, skipped: [], partial: false });
  });
}

test('a folder is walked to any depth, and past 100 entries', async ({ app, page }, info) => {
  const many = await faces(undefined, (person, shot) => `deep/a/b/c/d/e/${person}_${shot}.png`, 80);
  await page.goto(`?${SIZE}`);
  await app.drop(writeTree(info.outputPath(), many));
  await app.ready();
  expect((await app.summary()).labels).toEqual({ Ada: 80, Bo: 80, Cy: 80 });
});

test('what cannot be read is listed with its reason, and the rest goes on', async ({
  app,
  page,
}) => {
  const broken = plain['faces/Ada/1.png'].subarray(0, 60);
  const deep = tgz({ 'third.tgz': tgz(plain) });
  await app.open({
    'faces.tgz': tgz({
      ...plain,
      'notes.txt': 'hello',
      'x/broken.png': broken,
      'x/none.png': '',
      'more.7z': Buffer.from('377abcaf271c', 'hex'),
      'second.tgz': deep,
    }),
  });
  await app.button('5 skipped').click();
  await expect(page.getByRole('dialog').locator('tbody tr')).toHaveText([
    /more.7z.*7z archive/,
    /notes.txt.*not a picture/,
    /third.tgz.*nested 3 deep/,
    /broken.png.*damaged PNG/,
    /none.png.*empty/,
  ]);
  await page.keyboard.press('Escape');
  expect((await app.summary()).rows).toBe(9);
});

test('labels follow the rule shown, which can be changed, and a filter drops small groups', async ({
  app,
  page,
}) => {
  const files = await faces(
    undefined,
    (person, shot) => `set/${shot === 3 ? 'test' : 'train'}/${person}/group${shot % 2}_${shot}.png`,
  );
  files['set/train/Bo/copy_1.png'] = files['set/train/Ada/group1_1.png'];
  await app.open({ 'set.tgz': tgz(files) });
  await expect(app.button('1 duplicate')).toBeVisible();
  expect((await app.summary()).labels).toEqual({ Ada: 3, Bo: 4, Cy: 3 });
  await app.button('Recipe').click();
  await expect(page.getByLabel('A picture is named by').locator('option:checked')).toHaveText(
    'Its own folder',
  );
  await page.getByLabel('A picture is named by').selectOption('Its file name');
  await page.getByLabel('Pictures a person, at least').fill('3');
  await app.button('Apply').click();
  await app.ready();
  expect(await app.summary()).toMatchObject({ rows: 9, labels: { group0: 3, group1: 6 } });
  await page.getByLabel('Pictures a person, at least').fill('7');
  await app.button('Apply').click();
  await expect(app.alert).toContainText('Nobody has 7 pictures: the most is 6');
  expect(await page.evaluate(() => performance.getEntriesByName('load').length)).toBe(1);
});

test('hostile names stay text in the page, in plots and in CSV', async ({ app, page }) => {
  const names = { Ada: '<img src=x>', Bo: '<a href=x>%{y}', Cy: '=1+1' };
  await app.open({
    '<b>.tgz': tgz(await faces(undefined, (person, shot) => `${names[person]}/${shot}.png`)),
  });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>.tgz');
  await expect(page.getByRole('list', { name: 'Colours' }).getByRole('listitem')).toHaveText([
    names.Bo,
    names.Ada,
    names.Cy,
  ]);
  expect((await app.csv('projected.csv')).at(-1).slice(0, 2)).toEqual(["'=1+1/3.png", "'=1+1"]);
  const svg = await app.text('projection.svg');
  const drawn = await page.evaluate((text) => {
    const document = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      links: document.querySelectorAll('a, img').length,
      legend: [...document.querySelectorAll('.legendtext')].map((node) => node.textContent).sort(),
    };
  }, svg);
  expect(drawn).toEqual({ links: 0, legend: Object.values(names).sort() });
  await expect(page.locator('main img, main a')).toHaveCount(0);
});

/** Opens data on one core and on seven, and expects the same file from as many workers as `count` says. */
async function expectSameOnAnyCores({ app, page }, script, count, open) {
  const results = [];
  let workers;
  page.on('worker', (worker) => (workers += Number(worker.url().includes(script))));
  for (const cores of [1, 7]) {
    await page.addInitScript(
      (value) =>
        Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true }),
      cores,
    );
    workers = 0;
    await open();
    results.push(await app.text('projected.csv'));
    expect(workers).toBe(count(cores));
  }
  expect(results[1]).toBe(results[0]);
}

test('the number of decoders changes no digit', async ({ app, page }) => {
  const archive = { 'faces.tgz': tgz(await faces(undefined, undefined, 30)) };
  await expectSameOnAnyCores(
    { app, page },
    'decode',
    (cores) => Math.min(2 * cores, 8),
    () => app.open(archive),
  );
});

test('nor does the number of the solver’s helpers, even with float products', async ({
  app,
  page,
}) => {
  await expectSameOnAnyCores(
    { app, page },
    'compute',
    (cores) => Math.min(cores, 4) + 1,
    () => app.sample('size=160x160&standardize=1&k=300'),
  );
});
