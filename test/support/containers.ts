import { gzipSync } from 'node:zlib';
import { only, renamed, tar, tgz, zip } from './archives.ts';
import { faces } from './pictures.ts';

const LONG = 'a folder with a very long name, '.repeat(3).trim();
export const plain = await faces();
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
export const CONTAINERS = [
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
