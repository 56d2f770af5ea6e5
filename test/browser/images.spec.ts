import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/fixtures.ts';
import { tar, tgz } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import {
  bmp,
  DAMAGED_HEIC,
  faces,
  fromGrey,
  pgm,
  picture,
  png,
  SIZE,
  storedAs,
} from '../support/pictures.ts';

const same = (image) => image.pixels;
const header = (magic, { width, height }, maximum = 255) =>
  `${magic}\n${width} ${height}\n${maximum}\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const withChannels = ({ width, height, pixels }, channels) =>
  sharp(Buffer.from([...pixels].flatMap(channels)), {
    raw: { width, height, channels: channels(0).length },
  });
const tinted = (level) => [level, 255 - level, (level * 7) % 256];
const greyOfTinted = ({ pixels }) =>
  pixels.map(
    (level) => (77 * tinted(level)[0] + 150 * tinted(level)[1] + 29 * tinted(level)[2] + 128) >> 8,
  );
/** Black, as opaque as it takes to show the picture on white. */
const inked = (image) => withChannels(image, (level) => [0, 0, 0, 255 - level]);
const deep = ({ width, height, pixels }) =>
  sharp(
    Uint16Array.from(pixels, (level) => level * 257),
    { raw: { width, height, channels: 1 } },
  ).toColourspace('grey16');
/** For lossy forms, the clean result is what the reference decoder makes of the same file. */
const decoded = (_image, file) =>
  sharp(file, { autoOrient: true }).extractChannel(0).raw().toBuffer();
const jpeg = (image, options) => fromGrey(image).jpeg({ quality: 95, ...options });

/** Name, how to write a picture, the pixels that must come of it, and by how much they may differ. */
const FORMS = [
  ['PNG, colour', (image) => withChannels(image, tinted).png().toBuffer(), greyOfTinted],
  [
    'PNG, palette',
    (image) => fromGrey(image).png({ palette: true, dither: 0 }).toBuffer(),
    decoded,
  ],
  ['PNG, alpha', (image) => inked(image).png().toBuffer(), same],
  [
    'PNG, 16-bit and interlaced',
    (image) => deep(image).png({ progressive: true }).toBuffer(),
    same,
  ],
  [
    'PNG with a colour profile, which is ignored',
    (image) => withChannels(image, tinted).withIccProfile('p3').png().toBuffer(),
    async (_image, file) => {
      const rgb = await sharp(file, { ignoreIcc: true }).raw().toBuffer();
      return Array.from(
        { length: rgb.length / 3 },
        (_, i) => (77 * rgb[3 * i] + 150 * rgb[3 * i + 1] + 29 * rgb[3 * i + 2] + 128) >> 8,
      );
    },
  ],
  ['PNG, gzipped', async (image) => gzipSync(await png(image)), same],
  ['JPEG, grey', (image) => jpeg(image).toBuffer(), decoded],
  [
    'JPEG, colour and progressive',
    (image) => jpeg(image, { progressive: true }).toColourspace('srgb').toBuffer(),
    decoded,
  ],
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((orientation) => [
    `JPEG, EXIF orientation ${orientation}`,
    (image) => jpeg(storedAs(image, orientation)).withMetadata({ orientation }).toBuffer(),
    decoded,
  ]),
  [
    'JPEG, CMYK',
    (image) =>
      inked(image)
        .pipelineColourspace('cmyk')
        .toColourspace('cmyk')
        .jpeg({ quality: 100, chromaSubsampling: '4:4:4' })
        .toBuffer(),
    inkLevels,
    2,
  ],
  ['GIF', (image) => fromGrey(image).gif({ dither: 0 }).toBuffer(), decoded],
  ['BMP', (image) => bmp(image), same],
  ['BMP, top row first', (image) => bmp(image, true), same],
  ['WebP, with alpha', (image) => inked(image).webp({ lossless: true }).toBuffer(), same],
  [
    'AVIF',
    (image) => fromGrey(image).toColourspace('srgb').avif({ lossless: true, effort: 0 }).toBuffer(),
    same,
  ],
  ...['none', 'lzw', 'deflate', 'packbits'].map((compression) => [
    `TIFF, ${compression}`,
    (image) => withChannels(image, tinted).tiff({ compression }).toBuffer(),
    greyOfTinted,
  ]),
  [
    'TIFF, JPEG',
    (image) =>
      fromGrey(image).toColourspace('srgb').tiff({ compression: 'jpeg', quality: 95 }).toBuffer(),
    decoded,
    2,
  ],
  ['TIFF, 16-bit', (image) => deep(image).tiff({ compression: 'lzw' }).toBuffer(), same],
  [
    'TIFF, tiled',
    (image) =>
      fromGrey(image)
        .tiff({ compression: 'lzw', tile: true, tileWidth: 16, tileHeight: 16 })
        .toBuffer(),
    same,
  ],
  ['TIFF, alpha', (image) => inked(image).tiff({ compression: 'lzw' }).toBuffer(), same],
  [
    'TIFF, CMYK',
    (image) => fromGrey(image).toColourspace('cmyk').tiff({ compression: 'lzw' }).toBuffer(),
    inkLevels,
    1,
  ],
  [
    'TIFF, every orientation',
    (image, shot) =>
      fromGrey(storedAs(image, shot + 1))
        .withMetadata({ orientation: shot + 1 })
        .tiff({ compression: 'none' })
        .toBuffer(),
    same,
  ],
  ['PGM', pgm, same],
  [
    'PGM with comments',
    ({ width, height, pixels }) =>
      Buffer.concat([latin1(`P5 # by hand\n#\n${width}\t${height} # 9 9\n255\n`), pixels]),
    same,
  ],
  [
    'PGM, ASCII with CRLF',
    (image) => latin1(`${header('P2', image)}${image.pixels.join(' ')}\n`.replaceAll('\n', '\r\n')),
    same,
  ],
  [
    'PGM, maximum 1000',
    (image) =>
      Buffer.concat([
        latin1(header('P5', image, 1000)),
        Buffer.from(
          Uint16Array.from(image.pixels, (level) => Math.round((level * 1000) / 255)).buffer,
        ).swap16(),
      ]),
    same,
  ],
  [
    'PGM, binary, after a Windows checkout',
    (image) => latin1(pgm(image).toString('latin1').replaceAll('\n', '\r\n')),
    same,
  ],
  [
    'PGM with only its header in CRLF',
    (image) => Buffer.concat([latin1(header('P5', image).replaceAll('\n', '\r\n')), image.pixels]),
    same,
  ],
  [
    'PPM',
    (image) =>
      Buffer.concat([latin1(header('P6', image)), Buffer.from([...image.pixels].flatMap(tinted))]),
    greyOfTinted,
  ],
  [
    'PPM, ASCII',
    (image) => latin1(header('P3', image) + [...image.pixels].flatMap(tinted).join('\n')),
    greyOfTinted,
  ],
  [
    'enlarged and wider',
    ({ width, height, pixels }) =>
      fromGrey({ width, height, pixels })
        .resize(3 * width, 3 * height, { kernel: 'nearest' })
        .extend({ left: 9, right: 9 })
        .png()
        .toBuffer(),
    same,
  ],
];

/** With no colour management, each of red, green and blue is what its ink and the black leave. */
async function inkLevels(_image, file) {
  const inks = await sharp(file, { ignoreIcc: true })
    .pipelineColourspace('cmyk')
    .toColourspace('cmyk')
    .raw()
    .toBuffer();
  const left = (i, ink) => ((255 - inks[4 * i + ink]) * (255 - inks[4 * i + 3])) / 255;
  return Array.from({ length: inks.length / 4 }, (_, i) =>
    Math.round((77 * left(i, 0) + 150 * left(i, 1) + 29 * left(i, 2)) / 256),
  );
}

test('every form of picture gives the clean pixels', async ({ app }) => {
  const images = [0, 1, 2, 3, 4, 5, 6, 7].map((shot) => picture(shot, shot));
  const cases = [];
  for (const [name, write, clean, tolerance = 0] of FORMS) {
    for (const [shot, image] of images.entries()) {
      const file = await write(image, shot);
      cases.push({ name, file, pixels: await clean(image, file), tolerance });
    }
  }
  // Neither a missing extension nor a wrong one may matter.
  const files = cases.map(({ file }, i) => [i % 2 ? `${i}` : `${i}.JPG`, file]);
  await app.show(
    { 'forms.tgz': tgz(Object.fromEntries(files)) },
    `${SIZE}&labels=none&components=5&view=rebuild`,
  );
  expect((await app.summary()).skipped).toEqual([]);
  const rows = Object.entries(unzipSync(await app.download('faces.zip'))).filter(([name]) =>
    name.endsWith('.png'),
  );
  expect(rows).toHaveLength(cases.length);
  for (const [i, { name, pixels, tolerance }] of cases.entries()) {
    const found = await sharp(rows[i][1]).extractChannel(0).raw().toBuffer();
    expect.soft(largestDifference(found, pixels), name).toBeLessThanOrEqual(tolerance);
  }
});

test('the default size takes the commonest aspect, whatever comes first', async ({ app }) => {
  await app.show({
    'faces.tgz': tgz({ 'faces/A/0.png': await png(picture(0, 0, 10, 40)), ...(await faces()) }),
  });
  expect((await app.summary()).settings.size).toBe('61x41');
});

test('48-megapixel photos are read whole, and upright', async ({ app, page }) => {
  const blocks = (person) => picture(person, 0, 6, 8);
  const photo = (person) =>
    fromGrey(storedAs(blocks(person), 6))
      .resize(8000, 6000, { kernel: 'nearest' })
      .withMetadata({ orientation: 6 })
      .jpeg({ quality: 100, optimiseCoding: false })
      .toBuffer();
  await app.show(
    { 'photos.tar': tar({ 'a.jpg': await photo(0), 'b.jpg': await photo(1) }) },
    'size=6x8',
  );
  expect(
    await app.pixels(page.getByRole('img', { name: 'The selected picture', exact: true })),
  ).toEqual([...blocks(0).pixels]);
});

test('pictures longer than a video frame can be are read too', async ({ app }) => {
  const strips = async (encode) => ({
    wide: await encode(picture(0, 0, 40_000, 6)),
    tall: await encode(picture(1, 0, 6, 40_000)),
    usual: await encode(picture(2, 0)),
  });
  await app.show({ 'pgm.tar': tar(await strips(pgm)) }, 'size=6x6');
  const withoutCanvas = await app.text('projected.csv');
  await app.show({ 'png.tar': tar(await strips(png)) }, 'size=6x6');
  expect(await app.text('projected.csv')).toBe(withoutCanvas);
});

test('a damaged HEIC is named', async ({ app }) => {
  await app.iris();
  await app.pick({ 'IMG_1.HEIC': DAMAGED_HEIC, 'IMG_2.HEIC': DAMAGED_HEIC });
  await expect(app.alert).toContainText(/damaged HEIC photo.*export it as JPEG/);
});
