import { unpackTar } from 'modern-tar';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import sharp from 'sharp';
import { greyLevel } from '../../src/read/picture/grey.ts';
import { resample } from '../../src/dataset/pictures/resample.ts';
import { createRandom, randomIndex } from '../../src/base/random.ts';
import { tgz } from '../support/archives.ts';
import { realFile } from '../support/real-data.ts';

const CACHE = '.cache/bench';
const FULL_LFW = 13_233;
const MOST_SHIFT = 12;

async function jpegsOf(archive) {
  const members = await unpackTar(gunzipSync(readFileSync(archive)));
  return members.filter(({ header }) => header.name.endsWith('.jpg'));
}

/** The real LFW if EIGENFACES_LFW names it. Else as many pictures: lfw-a flipped, shifted and relit. */
export async function fullSizeArchive() {
  if (process.env.EIGENFACES_LFW) return process.env.EIGENFACES_LFW;
  const path = `${CACHE}/stand-in.tgz`;
  if (existsSync(path)) return path;
  const originals = await jpegsOf(realFile('lfw-a.tgz'));
  const random = createRandom(1);
  const files = {};
  for (let i = 0; i < FULL_LFW; i++) {
    const { header, data } = originals[i % originals.length];
    const [left, top] = [0, 0].map(() => randomIndex(2 * MOST_SHIFT + 1, random));
    const margin = {
      top: MOST_SHIFT,
      bottom: MOST_SHIFT,
      left: MOST_SHIFT,
      right: MOST_SHIFT,
      extendWith: 'copy',
    };
    const padded = await sharp(data)
      .flop(random() < 0.5)
      .extend(margin)
      .raw()
      .toBuffer({ resolveWithObject: true });
    const copy = sharp(padded.data, { raw: padded.info })
      .extract({ left, top, width: 250, height: 250 })
      .linear(0.75 + 0.5 * random(), 0);
    files[header.name.replace(/\/(?=[^/]*$)/, `_${Math.floor(i / originals.length)}/`)] = await copy
      .jpeg({ quality: 88, optimiseCoding: false })
      .toBuffer();
  }
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path, tgz(files));
  return path;
}

/** The matrix that the page makes of an archive, but for the order of its rows, and a file of it. */
export async function matrixOf(archive, side) {
  const jpegs = await jpegsOf(archive);
  const columns = side * side;
  const values = new Uint8Array(jpegs.length * columns);
  for (const [row, { data }] of jpegs.entries()) {
    const { data: rgb, info } = await sharp(data)
      .toColourspace('srgb')
      .raw()
      .toBuffer({ resolveWithObject: true });
    const pixels = new Uint8Array(rgb.length / 3);
    for (let i = 0; i < pixels.length; i++)
      pixels[i] = greyLevel(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]);
    values.set(
      resample({ ...info, pixels }, { width: side, height: side }, { sampling: 'area', crop: 100 }),
      row * columns,
    );
  }
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${CACHE}/matrix`, values);
  return {
    matrix: { kind: 'bytes', rows: jpegs.length, columns, values },
    path: `${CACHE}/matrix`,
    labels: jpegs.map(({ header }) => header.name.split('/').at(-2)),
  };
}

/** The paths of forty 4,032 × 3,024 JPEGs: pictures of lfw-a, enlarged and set on a grainy wall. */
export async function phonePhotos() {
  const folder = `${CACHE}/phone`;
  mkdirSync(folder, { recursive: true });
  const originals = await jpegsOf(realFile('lfw-a.tgz'));
  const noise = { type: 'gaussian', mean: 140, sigma: 6 };
  const create = { width: 4032, height: 3024, channels: 3, background: 'grey', noise };
  const paths = Array.from({ length: 40 }, (_, i) => `${folder}/${i}.jpg`);
  let wall;
  for (const [i, path] of paths.entries()) {
    if (existsSync(path)) continue;
    wall ??= await sharp({ create }).jpeg({ quality: 95 }).toBuffer();
    const input = await sharp(originals[25 * i].data)
      .resize(1200 + 40 * i)
      .toBuffer();
    await sharp(wall)
      .composite([{ input, left: 100 + 25 * i, top: 200 }])
      .jpeg({ quality: 90 })
      .toFile(path);
  }
  return paths;
}

/** The path of a CSV with this header, whose rows `rowOf` makes from a seeded generator. */
export function csvFile(name, header, rows, rowOf) {
  const path = `${CACHE}/${name}`;
  if (existsSync(path)) return path;
  const random = createRandom(1);
  const lines = Array.from({ length: rows }, () => rowOf(random).join());
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path, `${header.join()}\n${lines.join('\n')}\n`);
  return path;
}
