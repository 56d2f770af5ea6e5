import { overLimit } from '../base/errors.ts';
import { tooManyPictures, Walk } from '../read/archive/walk.ts';
import type { PictureShape, SourceFile } from '../dataset/dataset.ts';
import { grouped, LIMITS } from '../read/limits.ts';
import { isPicture } from '../read/sniff.ts';

/** How many pictures of this size fit within the limits. At the automatic size, only their count matters. */
export function capacity(size: PictureShape | null): number {
  return Math.min(
    LIMITS.pictures,
    Math.floor(LIMITS.pictureCells / (size ? size.width * size.height : 1)),
  );
}

export function checkCapacity(count: number, size: PictureShape | null): void {
  if (count > LIMITS.pictures) throw tooManyPictures(`more than ${grouped(LIMITS.pictures)}`);
  if (!size || count <= capacity(size)) return;
  const factor = Math.sqrt(LIMITS.pictureCells / (count * size.width * size.height));
  const fitting = [size.width, size.height].map((side) => Math.floor(side * factor)).join(' × ');
  throw overLimit(
    `${grouped(count)} pictures at ${size.width} × ${size.height} are past the limit of ${LIMITS.pictureCells / 1e6} million matrix cells. ` +
      `They would fit at ${fitting}: set the size in the recipe, or open at most ${grouped(capacity(size))} pictures.`,
  );
}

/** Counts pictures without decoding them, and stops once past the limit. */
export async function countPictures(files: readonly SourceFile[]): Promise<number> {
  let count = 0;
  for await (const { format } of new Walk(files).entries()) {
    if (isPicture(format) && ++count > LIMITS.pictures) break;
  }
  return count;
}
