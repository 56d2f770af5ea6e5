import UTIF from 'utif2';
import { badInput, type CodedError } from '../../base/errors.ts';
import type { Bytes } from '../archive/chunks.ts';
import { orient } from './orient.ts';
import type { Raster } from './raster.ts';
import { overWhite } from './grey.ts';
import { checkShape } from './header.ts';
import { checkPixelData, readDirectory, tag } from './tiff-directory.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, CMYK] = [0, 1, 2, 3, 5];
const COLOUR_CHANNELS = new Map([
  [WHITE_IS_ZERO, 1],
  [BLACK_IS_ZERO, 1],
  [RGB, 3],
  [CMYK, 4],
]);
/** None, the fax codes, LZW, JPEG, Deflate and PackBits. utif2 leaves any other blank. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 6, 7, 8, 32_773, 32_946];
const [PREMULTIPLIED, STRAIGHT_ALPHA] = [1, 2];

const unusual = (what: string): CodedError =>
  badInput(`It is a TIFF with ${what}, which cannot be read here. Save it as PNG.`);

/** The first page. `bytes` must fill its buffer. */
export function decodeTiff(bytes: Bytes): Raster {
  if (bytes[2] + bytes[3] === 43) throw unusual('64-bit offsets');
  const page = readDirectory(bytes);
  const [width, height] = [tag(page, 'width', 0), tag(page, 'height', 0)];
  checkShape({ width, height });
  if (!COMPRESSIONS.includes(tag(page, 'compression', 1))) throw unusual('a rare compression');
  if (tag(page, 'number', 1) !== 1) throw unusual('signed or floating-point samples');
  if (tag(page, 'planes', 1) !== 1 && tag(page, 'channels', 1) > 1)
    throw unusual('separate colour planes');
  checkPixelData(page, bytes);
  UTIF.decodeImage(bytes.buffer, page);
  const { channels, level } = levelReader(page);
  const pixels = new Uint8Array(width * height * channels).map((_, i) =>
    level(Math.floor(i / channels), i % channels),
  );
  return orient({ width, height, pixels }, tag(page, 'orientation', 1));
}

interface LevelReader {
  readonly channels: number;
  readonly level: (pixel: number, channel: number) => number;
}

function levelReader(page: UTIF.IFD): LevelReader {
  const [colour, bits, channels] = [
    tag(page, 'colour', WHITE_IS_ZERO),
    tag(page, 'bits', 1),
    tag(page, 'channels', 1),
  ];
  if (colour === PALETTE || (bits === 1 && colour <= BLACK_IS_ZERO)) {
    const rgba = UTIF.toRGBA8(page);
    return {
      channels: colour === PALETTE ? 3 : 1,
      level: (pixel, channel) => overWhite(rgba[4 * pixel + channel], rgba[4 * pixel + 3]),
    };
  }
  // The rest is converted here: utif2 ignores grey's alpha, and needs a `window` for CMYK.
  const colours = COLOUR_CHANNELS.get(colour);
  if (colours === undefined || channels < colours) throw unusual('a rare colour model');
  if (bits !== 8 && bits !== 16) throw unusual(`${bits} bits a sample`);
  const { data } = page;
  const extra = channels > colours ? tag(page, 'extra', STRAIGHT_ALPHA) : 0;
  // utif2 leaves 16-bit samples little-endian.
  const sample = (index: number): number =>
    bits === 8 ? data[index] : Math.round((data[2 * index] + 256 * data[2 * index + 1]) / 257);
  const level = (pixel: number, channel: number): number => {
    const first = pixel * channels;
    const alpha =
      extra === PREMULTIPLIED || extra === STRAIGHT_ALPHA ? sample(first + colours) : 255;
    let value = sample(first + channel);
    if (colour === WHITE_IS_ZERO) value = 255 - value;
    if (colour === CMYK) value = Math.round(((255 - value) * (255 - sample(first + 3))) / 255);
    return extra === PREMULTIPLIED ? Math.min(255, value + 255 - alpha) : overWhite(value, alpha);
  };
  return { channels: Math.min(3, colours), level };
}
