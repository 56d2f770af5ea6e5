import sharp from 'sharp';
import { range } from '../../src/linalg/matrix.ts';
import { createRandom } from '../../src/base/random.ts';

export const WIDTH = 24;
export const HEIGHT = 16;
export const SIZE = `size=${WIDTH}x${HEIGHT}`;

/** A seeded grey picture with no symmetry. Those of one `person` are alike. */
export function picture(person, shot, width = WIDTH, height = HEIGHT) {
  const random = createRandom(person * 100 + shot);
  const pixels = Buffer.from(
    range(width * height).map((i) => {
      const [x, y] = [(i % width) / width, Math.floor(i / width) / height];
      return Math.round(
        115 +
          50 * Math.sin((3 + 2 * person) * x + person) +
          35 * Math.cos(4 * y + 2 * person) +
          40 * random(),
      );
    }),
  );
  // The bytes that a text-mode copy rewrites, and both ends of the scale.
  pixels.set([10, 0, 13, 255, 32], 0);
  return { width, height, pixels };
}

const PEOPLE = ['Ada', 'Bo', 'Cy'];

export const fromGrey = ({ width, height, pixels }) =>
  sharp(pixels, { raw: { width, height, channels: 1 } }).toColourspace('b-w');
export const png = (image) => fromGrey(image).png().toBuffer();
export const pgm = ({ width, height, pixels }) =>
  Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);

/** Path to content, for three pictures each of three people. */
export async function faces(
  encode = png,
  pathOf = (person, shot) => `faces/${person}/${shot}.png`,
  shots = 3,
) {
  const entries = PEOPLE.flatMap((name, person) =>
    range(shots).map(async (shot) => [
      pathOf(name, shot + 1),
      await encode(picture(person, shot), shot),
    ]),
  );
  return Object.fromEntries(await Promise.all(entries));
}

/** An uncompressed BMP with 24 bits a pixel. A negative height stores the top row first. */
export function bmp({ width, height, pixels }, topFirst = false) {
  const stride = Math.ceil((width * 3) / 4) * 4;
  const file = Buffer.alloc(54 + stride * height);
  file.write('BM');
  [
    [2, file.length],
    [10, 54],
    [14, 40],
    [18, width],
    [22, topFirst ? -height : height],
    [26, 1 + (24 << 16)],
  ].forEach(([at, value]) => file.writeInt32LE(value, at));
  pixels.forEach((level, i) => {
    const row = Math.floor(i / width);
    const at = 54 + (topFirst ? row : height - 1 - row) * stride + 3 * (i % width);
    file.fill(level, at, at + 3);
  });
  return file;
}

/** What a camera would store so that EXIF `orientation` shows `image`. */
export function storedAs({ width, height, pixels }, orientation) {
  const [w, h] = orientation >= 5 ? [height, width] : [width, height];
  // Where the stored pixel (x, y) appears, from the specification's "row 0 is …, column 0 is …".
  const shownAt = [
    (x, y) => [x, y],
    (x, y) => [width - 1 - x, y],
    (x, y) => [width - 1 - x, height - 1 - y],
    (x, y) => [x, height - 1 - y],
    (x, y) => [y, x],
    (x, y) => [width - 1 - y, x],
    (x, y) => [width - 1 - y, height - 1 - x],
    (x, y) => [y, height - 1 - x],
  ][orientation - 1];
  const stored = range(w * h)
    .map((i) => shownAt(i % w, Math.floor(i / w)))
    .map(([x, y]) => pixels[y * width + x]);
  return { width: w, height: h, pixels: Buffer.from(stored) };
}

/** As `picture`, with three unlike channels. */
export function colourPicture(person, shot, width = WIDTH, height = HEIGHT) {
  const planes = range(3).map((channel) => picture(person + channel, shot, width, height).pixels);
  const pixels = Buffer.from(
    range(3 * width * height).map((i) => planes[i % 3][Math.floor(i / 3)]),
  );
  return { width, height, pixels };
}

export const fromColour = ({ width, height, pixels }) =>
  sharp(pixels, { raw: { width, height, channels: 3 } });

/** It starts as a HEIC photo does, and holds no picture. */
export const DAMAGED_HEIC = Buffer.concat([
  Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'),
  Buffer.alloc(100),
]);
