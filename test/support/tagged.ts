import sharp from 'sharp';
import { range } from '../../src/linalg/matrix.ts';
import { colourPicture, fromColour, HEIGHT, WIDTH } from './pictures.ts';

const ENCODERS = {
  JPEG: (image) => image.jpeg(),
  PNG: (image) => image.png(),
  WebP: (image) => image.webp({ lossless: true }),
};

export const TAGGED_FORMATS = Object.keys(ENCODERS);

/** As from an iPhone, with a Display P3 profile: a file for each EXIF orientation, all of one size when upright. */
export const taggedPictures = (format) =>
  Promise.all(
    range(8).map((i) => {
      const sides = i < 4 ? [WIDTH, HEIGHT] : [HEIGHT, WIDTH];
      const image = fromColour(colourPicture(i, TAGGED_FORMATS.indexOf(format), ...sides));
      return ENCODERS[format](
        image.withMetadata({ orientation: i + 1 }).withIccProfile('p3'),
      ).toBuffer();
    }),
  );

export const decoderWith = (options) => async (bytes) => {
  const { data, info } = await sharp(bytes, options).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
};

/** Upright, and with the levels that the file stores. */
export const asPromised = decoderWith({ ignoreIcc: true, autoOrient: true });
