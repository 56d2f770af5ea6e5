import type { GreyImage, ImageShape } from '../dataset.ts';
import { InputError } from '../input-error.ts';
import { HEAD_BYTES, isImage, sniff } from '../sniff.ts';
import { decodePicture } from './decode.ts';
import { checkShape, statedShape } from './header.ts';
import { type PixelRecipe, resample, shrink } from './resample.ts';

export interface PhotoRequest {
  readonly file: Blob;
  readonly previewSide: number;
  readonly recipe?: PixelRecipe & { readonly size: ImageShape };
}

export interface Photo {
  readonly shape: ImageShape;
  readonly preview: GreyImage;
  /** How many pixels have each grey level, at full resolution. */
  readonly histogram: Float64Array;
  /** The picture under the recipe, from full resolution: the row that it would be in a set. */
  readonly row: Uint8Array | null;
}

export interface PhotoReader {
  readPhoto(request: PhotoRequest): Promise<Photo>;
}

export async function readPhoto({ file, previewSide, recipe }: PhotoRequest): Promise<Photo> {
  const format = sniff(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (!isImage(format))
    throw new InputError('That file is not a picture. Choose one JPEG, PNG or other picture.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const stated = statedShape(bytes, format);
  if (stated) checkShape(stated);
  const decoded = await decodePicture({ format, bytes });
  if ('reason' in decoded) throw new InputError(decoded.reason);
  const { image } = decoded;
  const histogram = new Float64Array(256);
  for (let i = 0; i < image.pixels.length; i++) histogram[image.pixels[i]]++;
  return {
    shape: { width: image.width, height: image.height },
    preview: shrink(image, previewSide),
    histogram,
    row: recipe ? resample(image, recipe.size, recipe) : null,
  };
}
