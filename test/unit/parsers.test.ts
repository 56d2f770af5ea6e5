import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readAll } from '../../src/read/archive/chunks.ts';
import { gunzip, tolerantGunzip } from '../../src/read/archive/gzip.ts';
import { tarMembers } from '../../src/read/archive/tar.ts';
import { Walk } from '../../src/read/archive/walk.ts';
import { createDecoder } from '../../src/engine/decoder.ts';
import { labelPaths } from '../../src/dataset/pictures/labels.ts';
import { toGrey } from '../../src/read/picture/grey.ts';
import { decodePnm } from '../../src/read/picture/pnm.ts';
import { isInputFault } from '../../src/base/errors.ts';
import { sniff } from '../../src/read/sniff.ts';
import { tar, tgz, zip } from '../support/archives.ts';
import { randomRows } from '../support/matrices.ts';
import { faces, fromGrey, pgm, picture } from '../support/pictures.ts';

const decodePicture = async (picture) =>
  (await createDecoder({}).decode([{ picture, pixels: 'grey' }]))[0];

const latin1 = (text) => Buffer.from(text, 'latin1');
const files = await faces(pgm);

/** The bytes, perhaps cut short, with a few overwritten. Half of those fall near the start. */
const damaged = (bytes) => {
  const place = fc.oneof(fc.nat(bytes.length - 1), fc.nat(Math.min(bytes.length - 1, 160)));
  return fc
    .tuple(
      fc.option(fc.nat(bytes.length), { freq: 2 }),
      fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }),
    )
    .map(([length, changes]) => {
      const copy = new Uint8Array(bytes);
      for (const [at, value] of changes) copy[at] = value;
      return copy.slice(0, length ?? undefined);
    });
};

async function walkAll(bytes) {
  const walk = new Walk([{ path: 'archive', blob: new Blob([bytes]) }]);
  const read = {};
  for await (const { path, chunks } of walk.entries()) {
    await readAll(chunks).then(
      (content) => (read[path] = Buffer.from(content)),
      (error) => walk.skip(path, error),
    );
  }
  return { read, complaints: [...walk.damage, ...walk.unreadable.map(({ reason }) => reason)] };
}

describe.each([
  ['tar', tar(files, 'pax')],
  ['.tgz', tgz(files, 'gnu')],
  ['zip', await zip(files)],
  ['zip with data descriptors', await zip(files, { dataDescriptor: true, zip64: true })],
])('%s', (_name, archive) => {
  test('whole, gives its files', async () => {
    expect(await walkAll(archive)).toEqual({ read: files, complaints: [] });
  });

  test('cut anywhere, gives true files only and says that it was cut', async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 512, max: archive.length - 1025 }), async (length) => {
        const { read, complaints } = await walkAll(archive.subarray(0, length));
        for (const [path, content] of Object.entries(read)) expect(content).toEqual(files[path]);
        expect(complaints.join()).toContain('ends too soon');
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('corrupted, gives a result or a named error', async () => {
    await fc.assert(
      fc.asyncProperty(damaged(archive), async (bytes) => {
        const outcome = await walkAll(bytes).catch((error) => error);
        if (outcome instanceof Error) expect(isInputFault(outcome), outcome.message).toBe(true);
        else
          for (const complaint of outcome.complaints)
            expect(complaint).toMatch(/^(It|Its|The|archive) .*\.$/s);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});

test('files of a tar can be passed over, however its bytes arrive', async () => {
  const archive = tar(files);
  const paths = Object.keys(files);
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 50, max: 3000 }),
      fc.subarray(paths),
      async (chunkSize, wanted) => {
        async function* chunks() {
          for (let at = 0; at < archive.length; at += chunkSize) {
            await new Promise(setImmediate);
            yield archive.subarray(at, at + chunkSize);
          }
        }
        const read = [];
        for await (const member of tarMembers(chunks())) {
          // Time for the decoder to run ahead into the next file.
          for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
          if (wanted.includes(member.path)) read.push(Buffer.from(await readAll(member.open())));
        }
        expect(read).toEqual(wanted.map((path) => files[path]));
      },
    ),
    { seed: 5, numRuns: 60 },
  );
}, 10_000);

describe('gzip', () => {
  const content = Buffer.from(randomRows(1, 700_000, 1)[0]);
  const stored = (from, to) => gzipSync(content.subarray(from, to), { level: 0 });

  test('a member that ends exactly with a piece is followed by the next', async () => {
    const overhead = stored(0, 131_000).length - 131_000;
    const first = stored(0, 131_072 - overhead);
    expect(first).toHaveLength(131_072);
    const blob = new Blob([first, stored(131_072 - overhead), Buffer.alloc(200_000)]);
    expect(Buffer.from(await readAll(tolerantGunzip(blob))).equals(content)).toBe(true);
  });

  test('a wrong checksum is reported', async () => {
    const file = stored(0);
    file[500_000] ^= 1;
    await expect(readAll(gunzip(new Blob([file])))).rejects.toThrow('damaged');
  });
});

describe('PNM', () => {
  test.each([
    ['P1', 'P1 3 2 101\n0 1 0', [0, 255, 0, 255, 0, 255]],
    ['P4', 'P4 3 2\n\xa0\x40', [0, 255, 0, 255, 0, 255]],
    ['a maximum of 15', 'P2 3 1 15 0 7 15', [0, 119, 255]],
    ['a first pixel that looks like white space', 'P5 2 1 255\n\n ', [10, 32]],
    ['a CR, then a pixel of 10', 'P5 2 1 255\r\n\x07', [10, 7]],
    ['a real 13, 10 after a checkout that doubled the CR', 'P5 3 1 255\r\n\r\r\n\x07', [13, 10, 7]],
  ])('%s', (_name, text, pixels) => {
    expect([...toGrey(decodePnm(latin1(text))).pixels]).toEqual(pixels);
  });

  test.each([
    ['P5 4 1 255\r\n\r\n\r\n\x07', /CRLF.*cannot be undone/],
    ['P5 4 1 255\n123', /cut short/],
    ['P5 4 1 70000\n', /maximum value is 70000/],
    ['P5 99999 99999 255\n', /limit is 150/],
    ['P2 0 1 255 1', /no size/],
  ])('%j is refused by name', (text, message) => {
    expect(() => decodePnm(latin1(text))).toThrow(message);
  });

  test.each([
    pgm(picture(0, 0, 5, 4)),
    latin1('P3\n# a\n2 1\n999\n1 2 3 4 5 6\n'),
    latin1('P4 9 2\r\n\r\nabc'),
  ])('damaged, gives a whole picture or a named error (%#)', (file) => {
    fc.assert(
      fc.property(damaged(file), (bytes) => {
        if (sniff(bytes) !== 'PNM') return;
        let image;
        try {
          image = toGrey(decodePnm(bytes));
        } catch (error) {
          expect(isInputFault(error), error.message).toBe(true);
          return;
        }
        expect(image.pixels).toHaveLength(image.width * image.height);
      }),
      { seed: 3, numRuns: 1500 },
    );
  });
});

test.each(['none', 'lzw'])(
  'a damaged TIFF (%s) gives a picture or a reason',
  async (compression) => {
    const file = await fromGrey(picture(0, 0, 6, 5))
      .tiff({ compression })
      .toBuffer();
    await fc.assert(
      fc.asyncProperty(damaged(file), async (bytes) => {
        const { image, reason } = await decodePicture({ format: 'TIFF', bytes });
        if (image) expect(image.pixels).toHaveLength(image.width * image.height);
        else expect(reason).toMatch(/^Its? /);
      }),
      { seed: 4, numRuns: 400 },
    );
  },
);

test('a TIFF whose LZW codes grow to full width is read exactly', async () => {
  const image = picture(0, 0, 300, 200);
  const bytes = new Uint8Array(await fromGrey(image).tiff({ compression: 'lzw' }).toBuffer());
  expect((await decodePicture({ format: 'TIFF', bytes })).image.pixels).toEqual(
    new Uint8Array(image.pixels),
  );
});

test('text that starts like a picture or an archive is not taken for one', () => {
  for (const text of [
    'BMI,age,height,weight\n22,1,2,3',
    'P1\tP2\tP3\n1\t2\t3',
    'BZh,a\n',
    'PK,x\n',
  ])
    expect(sniff(latin1(text))).toBe('text');
  expect(sniff(tar({ 'P5 1.pgm': 'x' }))).toBe('tar');
});

test.each([
  [['lfw/Ada/1.jpg', 'lfw/Bo/1.jpg'], 'folder', ['Ada', 'Bo']],
  [['train/Ada/1', 'test/Ada/2', 'Bo/test/1'], 'folder', ['Ada', 'Ada', 'Bo']],
  [['f/Ada_Lovelace_0003.jpg', 'f/J._Bo_0001.JPG'], 'name', ['Ada_Lovelace', 'J._Bo']],
  [
    ['y/subject01.happy', 'y/subject01.gif', 'y/subject02.glasses.gif'],
    'name',
    ['subject01', 'subject01', 'subject02'],
  ],
  [['train/s3_07.pgm', 'test/s3_08.pgm', 'test/s12_1.pgm'], 'name', ['s3', 's3', 's12']],
  [['s1_1.pgm', 's2_1.pgm'], 'name', ['s1', 's2']],
  [['ada1.png', 'ada2.png', 'bo (1).png'], 'name', ['ada', 'ada', 'bo']],
  [['1.png', '2.png'], 'none', ['', '']],
  [['me/IMG_0001.jpg', 'me/IMG_0002.jpg'], 'folder', ['me', 'me']],
])('%j is labelled by %s', (paths, rule, labels) => {
  const { guess, byRule } = labelPaths(paths);
  expect([guess, byRule[guess]]).toEqual([rule, labels]);
});

test('the outermost folder that differs can be the label', () => {
  expect(labelPaths(['set/Ada/day1/1', 'set/Bo/day1/1']).byRule['top-folder']).toEqual([
    'Ada',
    'Bo',
  ]);
});
