import { createRandom, randomIndex } from '../../base/random.ts';
import type { Bytes } from '../../read/archive/chunks.ts';
import type { PictureShape } from '../../read/picture/raster.ts';

const [APP0, QUANTISERS, FRAME, HUFFMAN_TABLE, SCAN] = [0xe0, 0xdb, 0xc0, 0xc4, 0xda];
/** A coefficient is five bits, times this: enough to pass black and white, and so to test clamping. */
const STEP = 4;

const segment = (marker: number, body: number[]): number[] => [
  ...[0xff, marker, 0, body.length + 2],
  ...body,
];
const filled = (length: number, value: number): number[] => Array<number>(length).fill(value);

/** A table with one code, of three zero bits. */
const onlyCode = (table: number, symbol: number): number[] =>
  segment(HUFFMAN_TABLE, [table, 0, 0, 1, ...filled(13, 0), symbol]);

/**
 * A baseline JPEG of coloured noise, with `across` × `down` pixels to each chroma sample. Its
 * tables make every coefficient one byte: the code, and five random bits.
 */
export function trialJpeg({ width, height }: PictureShape, across: number, down: number): Bytes {
  const random = createRandom(width * height);
  const units = Math.ceil(width / (8 * across)) * Math.ceil(height / (8 * down));
  const coefficients = filled(64 * units * (across * down + 2), 0).map(() =>
    randomIndex(32, random),
  );
  const size = [height >> 8, height & 255, width >> 8, width & 255];
  const header = [
    ...[0xff, 0xd8],
    ...segment(APP0, [...new TextEncoder().encode('JFIF'), 0, 1, 1, 0, 0, 1, 0, 1, 0, 0]),
    ...segment(QUANTISERS, [0, ...filled(64, STEP)]),
    ...segment(FRAME, [8, ...size, 3, 1, 16 * across + down, 0, 2, 0x11, 0, 3, 0x11, 0]),
    ...onlyCode(0x00, 5),
    ...onlyCode(0x10, 5),
    ...segment(SCAN, [3, 1, 0, 2, 0, 3, 0, 0, 63, 0]),
  ];
  return Uint8Array.from(header.concat(coefficients, 0xff, 0xd9));
}
