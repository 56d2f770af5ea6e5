import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from './programs.ts';

/** CI installs the encoder, so there its absence is a failure. */
export const NO_HEIF_ENC = !findOnPath('heif-enc') && !process.env.CI;
const LOSSLESS = ['-L', '-p', 'chroma=444'];
/** Even a lossless file holds YCbCr in whole bytes, which can move a channel by this much. */
export const YCBCR_ROUNDING = 1;

/** `image` is one of sharp's. */
export async function heic(image, options = LOSSLESS) {
  const folder = mkdtempSync(join(tmpdir(), 'heic-'));
  try {
    writeFileSync(join(folder, 'in.png'), await image.png().toBuffer());
    execFileSync('heif-enc', [...options, '-o', 'out.heic', 'in.png'], { cwd: folder });
    return readFileSync(join(folder, 'out.heic'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const u16 = (value) => [value >> 8, value & 255];
const u32 = (value) => [...u16(value >>> 16), ...u16(value & 0xffff)];
const box = (type, ...parts) => {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(u32(4 + body.length)), body]);
};
const boxIn = (file, type) => {
  const start = file.indexOf(type) - 4;
  return file.subarray(start, start + file.readUInt32BE(start));
};

/**
 * Joins HEIC files of one size as an iPhone does: hidden tiles under a grid that is cut to `width`
 * and `height`, then given `turns` quarter turns anticlockwise, then mirrored left to right.
 */
export function gridHeic(tiles, { columns, width, height, turns = 0, mirrored = false }) {
  const grid = [0, 0, tiles.length / columns - 1, columns - 1, ...u16(width), ...u16(height)];
  const items = [grid, ...tiles.map((tile) => boxIn(tile, 'mdat').subarray(8))];
  const tileIds = tiles.map((_, i) => u16(i + 2));
  const ESSENTIAL = 128;
  const ofTile = [1 + ESSENTIAL, 2];
  const ofGrid = [3, 4 + ESSENTIAL, ...(mirrored ? [5 + ESSENTIAL] : [])];
  const properties = box(
    'ipco',
    ...['hvcC', 'ispe'].map((type) => boxIn(tiles[0], type)),
    box('ispe', u32(0), u32(width), u32(height)),
    box('irot', [turns]),
    box('imir', [1]),
  );
  const eachItem = (describe) => items.map((item, i) => describe(u16(i + 1), i > 0, item));
  const head = (offset) =>
    Buffer.concat([
      box('ftyp', 'heic', u32(0), 'mif1heic'),
      box(
        'meta',
        u32(0),
        boxIn(tiles[0], 'hdlr'),
        box('pitm', u32(0), u16(1)),
        box(
          'iloc',
          u32(0),
          [0x44, 0],
          u16(items.length),
          ...eachItem((id, _isTile, { length }) => [
            ...id,
            0,
            0,
            0,
            1,
            ...u32((offset += length) - length),
            ...u32(length),
          ]),
        ),
        box(
          'iinf',
          u32(0),
          u16(items.length),
          ...eachItem((id, isTile) =>
            box('infe', [2, 0, 0, Number(isTile)], id, u16(0), isTile ? 'hvc1\0' : 'grid\0'),
          ),
        ),
        box('iref', u32(0), box('dimg', u16(1), u16(tiles.length), ...tileIds)),
        box(
          'iprp',
          properties,
          box(
            'ipma',
            u32(0),
            u32(items.length),
            ...eachItem((id, isTile) =>
              isTile ? [...id, ofTile.length, ...ofTile] : [...id, ofGrid.length, ...ofGrid],
            ),
          ),
        ),
      ),
    ]);
  return Buffer.concat([head(head(0).length + 8), box('mdat', ...items)]);
}
