import { tooManyImages, Walk } from '../archive/walk.ts';
import type { ImageShape, SourceFile } from '../dataset.ts';
import { LimitError } from '../input-error.ts';
import { grouped, LIMITS } from '../limits.ts';
import { isImage } from '../sniff.ts';

/** How many pictures fit. A default size is small enough never to be the bound. */
export function capacity(size: ImageShape | null): number {
  return Math.min(
    LIMITS.images,
    Math.floor(LIMITS.imageCells / (size ? size.width * size.height : 1)),
  );
}

export function checkCapacity(count: number, size: ImageShape | null): void {
  if (count > LIMITS.images) throw tooManyImages(`more than ${grouped(LIMITS.images)}`);
  if (!size || count <= capacity(size)) return;
  const factor = Math.sqrt(LIMITS.imageCells / (count * size.width * size.height));
  const fitting = [size.width, size.height].map((side) => Math.floor(side * factor)).join(' × ');
  throw new LimitError(
    `${grouped(count)} pictures at ${size.width} × ${size.height} are past the limit of ${LIMITS.imageCells / 1e6} million matrix cells. ` +
      `They would fit at ${fitting}: set the size in the recipe, or open at most ${grouped(capacity(size))} pictures.`,
  );
}

/** Counts pictures without decoding them, and stops once past the limit. */
export async function countImages(files: readonly SourceFile[]): Promise<number> {
  let count = 0;
  for await (const { format } of new Walk(files).entries()) {
    if (isImage(format) && ++count > LIMITS.images) break;
  }
  return count;
}
