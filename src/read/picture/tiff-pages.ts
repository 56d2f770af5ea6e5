// A stack of pages becomes one small TIFF a page, so that each can go to a decoder by itself.
import type UTIF from 'utif2';
import { tooManyPictures } from '../archive/walk.ts';
import type { Bytes } from '../archive/chunks.ts';
import { viewOf } from '../bytes.ts';
import { grouped, LIMITS } from '../limits.ts';
import { piecesOf, readDirectory, tag } from './tiff-directory.ts';

/** The field type of 32-bit numbers, which can hold every field that describes pixels. */
const LONG = 4;
const IS_THUMBNAIL = 1;

/** The directories of the pages, without thumbnails. `isCut` says that their chain breaks off. */
export function listPages(bytes: Bytes): { pages: UTIF.IFD[]; isCut: boolean } {
  const pages: UTIF.IFD[] = [];
  // BigTIFF has wider offsets, and its decoder refuses it by name.
  if (bytes[2] + bytes[3] !== 42) return { pages, isCut: false };
  const [view, little] = [viewOf(bytes), bytes[0] === 0x49];
  try {
    // A set is visited once for each member, so a chain that loops comes to an end.
    const starts = new Set([view.getUint32(4, little)]);
    for (const start of starts) {
      if (start === 0 || pages.length > LIMITS.pictures) break;
      const page = readDirectory(bytes, start);
      if (!(tag(page, 'kind', 0) & IS_THUMBNAIL)) pages.push(page);
      starts.add(view.getUint32(start + 2 + 12 * view.getUint16(start, little), little));
    }
  } catch {
    return { pages, isCut: true };
  }
  if (pages.length > LIMITS.pictures)
    throw tooManyPictures(`more than ${grouped(LIMITS.pictures)}`);
  return { pages, isCut: false };
}

/** A TIFF of this page alone, in the same byte order: header, directory, long values, pixel data. */
export function onePage(bytes: Bytes, page: UTIF.IFD): Bytes {
  const { offsets, lengths, offsetsTag } = piecesOf(page);
  const pieces = offsets.map((offset, i) => bytes.subarray(offset, offset + lengths[i]));
  const fields = Object.entries(page).map(([key, values]) => ({
    id: Number(key.slice(1)),
    values: values as number[],
  }));
  let spill = 8 + 2 + 12 * fields.length + 4;
  let next = fields.reduce((end, { values }) => end + 4 * values.length, spill);
  const dataBytes = pieces.reduce((total, { length }) => total + length, 0);
  // Pieces that overlap or are cut short are damage. Left out, they make the decoder say so.
  const isWhole =
    dataBytes <= bytes.length && pieces.every(({ length }, i) => length === lengths[i]);
  const file = new Uint8Array(next + (isWhole ? dataBytes : 0));
  const moved = pieces.map((piece) => {
    if (isWhole) file.set(piece, next);
    return (next += piece.length) - piece.length;
  });
  const [view, little] = [viewOf(file), bytes[0] === 0x49];
  file.set(bytes.subarray(0, 4));
  view.setUint32(4, 8, little);
  view.setUint16(8, fields.length, little);
  fields.forEach(({ id, values }, i) => {
    const field = 10 + 12 * i;
    const at = values.length > 1 ? (spill += 4 * values.length) - 4 * values.length : field + 8;
    view.setUint16(field, id, little);
    view.setUint16(field + 2, LONG, little);
    view.setUint32(field + 4, values.length, little);
    view.setUint32(field + 8, at, little);
    (id === offsetsTag ? moved : values).forEach((value, j) =>
      view.setUint32(at + 4 * j, value, little),
    );
  });
  return file;
}
