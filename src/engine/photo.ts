import { badInput } from '../base/errors.ts';
import type { PictureShape, Raster } from '../dataset/dataset.ts';
import { type Resampling, resample, shrink } from '../dataset/pictures/resample.ts';
import { decodePicture } from '../read/picture/decode.ts';
import { checkHeader } from '../read/picture/header.ts';
import { HEAD_BYTES, isPicture, sniff } from '../read/sniff.ts';
import type { Platform } from './decoder.ts';

export interface PhotoRequest {
  readonly file: Blob;
  readonly previewSide: number;
  readonly recipe?: Resampling & { readonly size: PictureShape };
}

export interface Photo {
  readonly shape: PictureShape;
  readonly preview: Raster;
  /** How many pixels have each grey level, at full resolution. */
  readonly histogram: Float64Array;
  /** The picture under the recipe, from full resolution: the row that it would be in a set. */
  readonly row: Uint8Array | null;
}

export interface PhotoReader {
  readPhoto(request: PhotoRequest): Promise<Photo>;
}

export async function readPhoto(
  { file, previewSide, recipe }: PhotoRequest,
  platform: Platform,
): Promise<Photo> {
  const format = sniff(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (!isPicture(format))
    throw badInput('That file is not a picture. Choose one JPEG, PNG or other picture.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  checkHeader(bytes, format);
  const image = await decodePicture({ format, bytes }, platform.decode, 'grey');
  const histogram = new Float64Array(256);
  for (let i = 0; i < image.pixels.length; i++) histogram[image.pixels[i]]++;
  return {
    shape: { width: image.width, height: image.height },
    preview: shrink(image, previewSide),
    histogram,
    row: recipe ? resample(image, recipe.size, recipe) : null,
  };
}
