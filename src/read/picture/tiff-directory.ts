// utif2 trusts its input: a damaged directory or LZW stream can make it loop for ever. So a
// page's directory is read here, within bounds, and its data is vetted before utif2 sees it.
import type UTIF from 'utif2';
import { viewOf } from '../bytes.ts';
import { badInput, type CodedError } from '../../base/errors.ts';

const TAGS = {
  kind: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colour: 262,
  stripOffsets: 273,
  orientation: 274,
  channels: 277,
  stripLengths: 279,
  planes: 284,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extra: 338,
  number: 339,
};
/** Bytes a value, for the field types that describe pixels: byte, short, long and undefined. */
const TYPE_BYTES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };
const LZW = 5;

const damaged = (): CodedError =>
  badInput('It is a damaged or cut-short TIFF. Download or copy it again.');

function values(page: UTIF.IFD, name: keyof typeof TAGS): number[] {
  return (page[`t${TAGS[name]}`] as number[] | undefined) ?? [];
}

export function tag(page: UTIF.IFD, name: keyof typeof TAGS, fallback: number): number {
  return values(page, name).at(0) ?? fallback;
}

/** The directory at `given`, or else the first. A read past the end of the file throws a RangeError. */
export function readDirectory(bytes: Uint8Array, given?: number): UTIF.IFD {
  const view = viewOf(bytes);
  const read = (at: number, size: number): number =>
    size === 1
      ? view.getUint8(at)
      : size === 2
        ? view.getUint16(at, bytes[0] === 0x49)
        : view.getUint32(at, bytes[0] === 0x49);
  const page = {} as UTIF.IFD;
  const start = given ?? read(4, 4);
  for (let field = start + 2; field < start + 2 + 12 * read(start, 2); field += 12) {
    const [id, size, length] = [read(field, 2), TYPE_BYTES[read(field + 2, 2)], read(field + 4, 4)];
    // Higher tags hold metadata, which may be large.
    if (!size || id > 532) continue;
    const first = size * length <= 4 ? field + 8 : read(field + 8, 4);
    if (first + size * length > bytes.length) throw damaged();
    page[`t${id}`] = Array.from({ length }, (_, i) => read(first + size * i, size));
  }
  return page;
}

/** Where a page's strips or tiles lie, and the tag that says so. */
export function piecesOf(page: UTIF.IFD): {
  offsets: number[];
  lengths: number[];
  offsetsTag: number;
} {
  const piece = values(page, 'tileWidth').length > 0 ? 'tile' : 'strip';
  return {
    offsets: values(page, `${piece}Offsets`),
    lengths: values(page, `${piece}Lengths`),
    offsetsTag: TAGS[`${piece}Offsets`],
  };
}

export function checkPixelData(page: UTIF.IFD, bytes: Uint8Array): void {
  const [tileWidth, tileHeight] = [tag(page, 'tileWidth', 0), tag(page, 'tileHeight', 0)];
  const tiled = values(page, 'tileWidth').length > 0;
  const { offsets, lengths } = piecesOf(page);
  const pieces = tiled
    ? Math.ceil(tag(page, 'width', 0) / tileWidth) * Math.ceil(tag(page, 'height', 0) / tileHeight)
    : 1;
  if (offsets.length < pieces || lengths.length !== offsets.length || tag(page, 'channels', 1) > 8)
    throw damaged();
  // Without compression, a size that the file could not hold would be decoded as a huge blank.
  const bits = tag(page, 'width', 0) * tag(page, 'height', 0) * tag(page, 'bits', 1);
  if (tag(page, 'compression', 1) === 1 && bits > 8 * bytes.length) throw damaged();
  offsets.forEach((offset, i) => {
    const piece = bytes.subarray(offset, offset + lengths[i]);
    if (piece.length < lengths[i] || (tag(page, 'compression', 1) === LZW && !isValidLzw(piece)))
      throw damaged();
  });
}

/** True if no code refers to a table entry that does not exist yet. */
function isValidLzw(data: Uint8Array): boolean {
  const [CLEAR, END] = [256, 257];
  let highest = END;
  for (let bit = 0, width = 9; bit + width <= data.length * 8;) {
    const window = (data[bit >> 3] << 16) | (data[(bit >> 3) + 1] << 8) | data[(bit >> 3) + 2];
    const code = (window >> (24 - (bit & 7) - width)) & ((1 << width) - 1);
    if (code === END) break;
    if (code > highest) return false;
    bit += width;
    highest = code === CLEAR ? END : highest + 1;
    // TIFF widens its codes one entry early.
    width = Math.min(12, 32 - Math.clz32(highest + 1));
  }
  return true;
}
