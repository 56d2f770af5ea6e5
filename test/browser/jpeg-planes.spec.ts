import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { createRandom } from '../../src/base/random.ts';
import { trialJpeg } from '../../src/worker/canvas/trial-jpeg.ts';
import { expect, test } from '../support/fixtures.ts';

const SIZES = [
  [1, 1],
  [4, 9],
  [5, 1],
  [6, 2],
  [16, 16],
  [17, 9],
  [31, 33],
  [250, 250],
  [1001, 603],
  [8, 1200],
];

function noise(width, height) {
  const random = createRandom(width + height);
  const pixels = new Uint8Array(width * height * 3).map(() => 256 * random());
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** The build's own decode worker, and the canvas in the page, on the same files. */
async function compare(page, files, prepareWorker = () => {}) {
  const script = readdirSync('dist/assets').find((name) => name.startsWith('decode.worker'));
  await page.goto('./');
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    page.evaluate((name) => {
      window.decoder = new Worker(`assets/${name}`, { type: 'module' });
      window.call = (method, value) =>
        new Promise((resolve) => {
          window.decoder.onmessage = ({ data }) => resolve(data.value);
          const argumentList = [{ type: 'RAW', value }];
          window.decoder.postMessage({ id: '1', type: 'APPLY', path: [method], argumentList });
        });
      return window.call('isFaithful');
    }, script),
  ]);
  await worker.evaluate(prepareWorker);
  await worker.evaluate(() => {
    const original = self.createImageBitmap;
    self.bitmaps = [];
    self.createImageBitmap = (blob, options) => {
      self.bitmaps.push(blob.size);
      return original(blob, options);
    };
  });
  const encoded = Object.entries(files).map(([name, bytes]) => [
    name,
    Buffer.from(bytes).toString('base64'),
  ]);
  const differing = await page.evaluate(async (all) => {
    async function byCanvas(bytes) {
      const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' });
      const { width, height } = bitmap;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      const rgba = context.getImageData(0, 0, width, height).data;
      const grey = new Uint8Array(width * height).map(
        (_, i) => (77 * rgba[4 * i] + 150 * rgba[4 * i + 1] + 29 * rgba[4 * i + 2] + 128) >> 8,
      );
      return { width, grey, colour: rgba.filter((_, i) => i % 4 < 3) };
    }
    const names = [];
    for (const [name, base64] of all) {
      const bytes = Uint8Array.fromBase64(base64);
      const expected = await byCanvas(bytes).catch(() => null);
      for (const pixels of ['grey', 'colour']) {
        const picture = { format: 'JPEG', bytes };
        const [{ image }] = await window.call('decode', [{ picture, pixels, search: null }]);
        const same = expected
          ? image?.width === expected.width &&
            expected[pixels].every((level, i) => level === image.pixels[i])
          : !image;
        if (!same) names.push(`${name}, ${pixels}`);
      }
    }
    return names;
  }, encoded);
  const sizes = await worker.evaluate(() => self.bitmaps);
  const byCanvas = Object.keys(files).filter((name) => sizes.includes(files[name].length));
  return { differing, byCanvas };
}

test('JPEG planes give the canvas’s bytes: every sampling, odd sizes, progressive, turned', async ({
  page,
}) => {
  const files = {};
  // Bytes after the end give each file a length of its own, by which the canvas's calls are told apart.
  const add = (name, bytes) =>
    (files[name] = Buffer.concat([bytes, Buffer.alloc(1 + Object.keys(files).length)]));
  for (const [width, height] of SIZES) {
    for (const [across, down] of [
      [1, 1],
      [2, 1],
      [2, 2],
    ])
      add(`${width}x${height} ${across}:${down}`, trialJpeg({ width, height }, across, down));
    for (const chromaSubsampling of ['4:2:0', '4:4:4'])
      add(
        `${width}x${height} progressive ${chromaSubsampling}`,
        await noise(width, height).jpeg({ progressive: true, chromaSubsampling }).toBuffer(),
      );
  }
  for (let orientation = 1; orientation <= 8; orientation++)
    add(
      `turned ${orientation}`,
      await noise(131, 70).withMetadata({ orientation }).jpeg().toBuffer(),
    );
  add('profile', await noise(40, 30).withIccProfile('p3').jpeg().toBuffer());
  const { differing, byCanvas } = await compare(page, files);
  expect(differing).toEqual([]);
  expect(byCanvas.filter((name) => !/^[14]x/.test(name))).toEqual([]);
});

test('rare and damaged JPEGs give what the canvas gives', async ({ page }) => {
  const shape = { width: 75, height: 51 };
  const whole = await noise(75, 51).jpeg().toBuffer();
  const files = {
    '4:4:0': trialJpeg(shape, 1, 2),
    '4:1:1': trialJpeg(shape, 4, 1),
    grey: await noise(75, 51).toColourspace('b-w').jpeg().toBuffer(),
    CMYK: await noise(75, 51).toColourspace('cmyk').jpeg().toBuffer(),
    cut: whole.subarray(0, whole.length - 300),
    'cut and ended': Buffer.concat([whole.subarray(0, whole.length - 300), whole.subarray(-2)]),
  };
  const random = createRandom(3);
  for (let i = 0; i < 30; i++) {
    files[`damaged ${i}`] = Buffer.from(whole);
    files[`damaged ${i}`][whole.length - 3 - Math.floor(1000 * random())] = 256 * random();
  }
  expect((await compare(page, files)).differing).toEqual([]);
});

test('a browser whose planes differ from its canvas is read through the canvas', async ({
  page,
}) => {
  const files = { plain: await noise(75, 51).jpeg().toBuffer() };
  const result = await compare(page, files, () => {
    const { copyTo } = VideoFrame.prototype;
    VideoFrame.prototype.copyTo = async function (heap, options) {
      const layout = await copyTo.call(this, heap, options);
      if (this.format === 'I420') heap[5] ^= 64;
      return layout;
    };
  });
  expect(result).toEqual({ differing: [], byCanvas: ['plain'] });
});
