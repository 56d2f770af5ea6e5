import sharp from 'sharp';
import { range } from '../../src/linalg/matrix.ts';
import { expect, test } from '../support/fixtures.ts';
import { tgz } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import {
  colourPicture,
  fromColour,
  fromGrey,
  HEIGHT,
  pgm,
  picture,
  png,
  SIZE,
  WIDTH,
} from '../support/pictures.ts';
import { NO_PYTHON, reproduced } from '../support/python.ts';
import { NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';

const ppm = ({ width, height, pixels }, magic = 'P6', maximum = 255) =>
  Buffer.concat([Buffer.from(`${magic}\n${width} ${height}\n${maximum}\n`), Buffer.from(pixels)]);
const tiff = (image, options) => image.tiff({ compression: 'lzw', ...options }).toBuffer();
const deep = (image) =>
  sharp(
    Uint16Array.from(image.pixels, (level) => level * 257),
    { raw: { width: WIDTH, height: HEIGHT, channels: 3 } },
  ).toColourspace('rgb16');

/** Each writes a colour picture, or a grey one. libvips says what the file holds. */
const FORMS = {
  png: (image) => fromColour(image).png().toBuffer(),
  'png-palette': (image) => fromColour(image).png({ palette: true }).toBuffer(),
  'png-grey': (_image, grey) => png(grey),
  jpeg: (image) => fromColour(image).jpeg({ chromaSubsampling: '4:4:4' }).toBuffer(),
  'jpeg-subsampled': (image) => fromColour(image).jpeg().toBuffer(),
  'jpeg-grey': (_image, grey) => fromGrey(grey).jpeg().toBuffer(),
  gif: (image) => fromColour(image).gif().toBuffer(),
  webp: (image) => fromColour(image).webp({ lossless: true }).toBuffer(),
  tiff: (image) => tiff(fromColour(image)),
  'tiff-tiled': (image) =>
    tiff(fromColour(image), {
      compression: 'deflate',
      predictor: 'none',
      tile: true,
      tileWidth: 16,
      tileHeight: 16,
    }),
  'tiff-grey': (_image, grey) => tiff(fromGrey(grey)),
  ...Object.fromEntries(
    [2, 3, 4, 5, 6, 7, 8].map((orientation) => [
      `tiff-orientation-${orientation}`,
      (image) =>
        tiff(
          fromColour(image)
            .resize(orientation < 5 ? WIDTH : HEIGHT, orientation < 5 ? HEIGHT : WIDTH)
            .withMetadata({ orientation }),
        ),
    ]),
  ),
};
/** These must give back the very pixels. */
const EXACT_FORMS = {
  ppm,
  'ppm-ascii': (image) => ppm({ ...image, pixels: image.pixels.join(' ') }, 'P3'),
  'ppm-deep': (image) =>
    ppm({ ...image, pixels: [...image.pixels].flatMap((level) => [level, level]) }, 'P6', 65_535),
  'png-deep': (image) => deep(image).png().toBuffer(),
  'tiff-deep': (image) => tiff(deep(image), { compression: 'none' }),
  'tiff-alpha': (image) => tiff(fromColour(image).ensureAlpha()),
};

test('every format gives its colours, and a grey file three equal ones', async ({ app }) => {
  const [files, references] = [{}, {}];
  for (const [name, write] of Object.entries({ ...FORMS, ...EXACT_FORMS })) {
    const shot = Object.keys(files).length;
    const image = colourPicture(0, shot);
    files[name] = await (name in FORMS ? write(image, picture(0, shot)) : write(image));
    const pixels =
      name in FORMS
        ? await sharp(files[name], { autoOrient: true, ignoreIcc: true })
            .removeAlpha()
            .toColourspace('srgb')
            .raw()
            .toBuffer()
        : image.pixels;
    references[name] = ppm({ ...image, pixels });
  }
  files.pgm = pgm(picture(1, 0));
  references.pgm = ppm({
    ...picture(1, 0),
    pixels: [...picture(1, 0).pixels].flatMap((level) => [level, level, level]),
  });
  await app.show({ 'references.tgz': tgz(references) }, `pixels=colour&${SIZE}`);
  const expected = await app.csv('projected.csv');
  await app.show({ 'files.tgz': tgz(files) }, `pixels=colour&${SIZE}`);
  expect((await app.summary()).skipped).toEqual([]);
  expect(await app.csv('projected.csv')).toEqual(expected);
});

test('colour reaches the views and the exports', async ({ app, page }) => {
  // Red alone differs, so the one eigenface is red on mid-grey.
  const flat = (red) =>
    ppm({ width: 8, height: 8, pixels: range(64).flatMap(() => [red, 50, 90]) });
  await app.show({ 'reds.tgz': tgz({ a: flat(100), b: flat(200) }) }, 'pixels=colour&size=8x8');
  await expect(page.getByText('2 pictures × 64 pixels × 3 colours')).toBeVisible();
  const firstPixel = () =>
    page
      .getByRole('option')
      .first()
      .locator('canvas')
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data]);
  expect(await firstPixel()).toEqual([255, 128, 128, 255]);
  const component = (await app.csv('pc.csv')).flat().map(Number);
  expect(
    largestDifference(
      component,
      range(64).flatMap(() => [1 / 8, 0, 0]),
    ),
  ).toBeLessThan(1e-12);
  expect(await app.summary()).toMatchObject({ columns: 192, settings: { pixels: 'colour' } });

  await app.menu('Display', 'Negative in blue, positive in red (mean of RGB)');
  await expect.poll(firstPixel).not.toEqual([255, 128, 128, 255]);
  const [red, , blue] = await firstPixel();
  expect(red).toBeGreaterThan(blue);
});

test('colour σ of lfw-a agree with LAPACK', async ({ app }) => {
  test.skip(NO_REAL_DATA || NO_PYTHON, `${SKIP_REASON}, or there is no Python`);
  await app.show(realFile('lfw-a.tgz'), 'pixels=colour');
  const { rows, columns, singularValues } = await app.summary();
  expect([rows, columns]).toEqual([1054, 7500]);
  const script = await app.download('reproduce.py', 'Reproduce in Python');
  const values = await reproduced(script, {}, realFile('lfw-a.tgz'));
  expect(largestDifference(values, singularValues, true)).toBeLessThan(1e-9);
});
