// The files of faces.zip say in their names how they were made, which survives unpacking.
import type { PictureShape } from '../dataset/dataset.ts';
import type { Pixels } from '../read/picture/raster.ts';

export interface Prepared {
  readonly size: PictureShape;
  readonly pixels: Pixels;
}

export function preparedName({ size, pixels }: Prepared, row: number): string {
  return `${size.width}x${size.height}-${pixels}_${String(row + 1).padStart(4, '0')}.png`;
}

/** Null unless every path has such a name, and all agree. */
export function preparedAs(paths: readonly string[]): Prepared | null {
  const read = (path: string): string[] =>
    /(?:^|\/)(\d+)x(\d+)-(grey|colour)_\d+\.png$/.exec(path)?.slice(1) ?? [];
  const first = read(paths[0]);
  if (first.length === 0 || paths.some((path) => read(path).join() !== first.join())) return null;
  return { size: { width: +first[0], height: +first[1] }, pixels: first[2] as Pixels };
}
