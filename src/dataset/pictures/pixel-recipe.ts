import type { PictureShape, Pixels } from '../../read/picture/raster.ts';
import { FACE_SHAPE } from '../faces/align-face.ts';
import type { FaceChoice } from '../faces/face.ts';
import type { Resampling } from './resample.ts';

/** How a picture becomes a row, or with `faces` as many rows as it has faces. */
export interface PixelRecipe extends Resampling {
  /** Null is automatic: see `rowShape`. */
  readonly size: PictureShape | null;
  readonly pixels: Pixels;
  readonly faces: FaceChoice | 'none';
}

/** The size of a row's picture. `automatic` is the size that suits the set's whole pictures. */
export function rowShape<Automatic extends PictureShape | null>(
  { size, faces }: PixelRecipe,
  automatic: Automatic,
): PictureShape | Automatic {
  return size ?? (faces === 'none' ? automatic : FACE_SHAPE);
}
