import { badInput, codeOf, isInputFault } from '../../base/errors.ts';
import type { Bytes } from '../archive/chunks.ts';
import { type DecodePicture, PICTURE_READERS } from '../readers.ts';
import type { PictureFormat } from '../sniff.ts';
import { withPixels } from './grey.ts';
import { stripMetadata } from './metadata.ts';
import { orient } from './orient.ts';
import type { Pixels, Raster } from './raster.ts';

export interface EncodedPicture {
  readonly format: PictureFormat;
  readonly bytes: Bytes;
}

/** A picture that cannot be read throws `bad-input`. Any other error is a fault of the machine. */
export async function decodePicture(
  { format, bytes }: EncodedPicture,
  platform: DecodePicture,
  pixels: Pixels,
): Promise<Raster> {
  const reader = PICTURE_READERS[format];
  // Outside the `try`: a reader that fails to load says nothing about the picture.
  const decode = reader === 'platform' ? platform : await reader();
  try {
    const bare = stripMetadata(bytes, format);
    return orient(withPixels(await decode(bare.bytes, pixels), pixels), bare.orientation);
  } catch (error) {
    if (codeOf(error) === 'unreachable') throw error;
    // A read past the end of a TIFF throws the same RangeError as a failed allocation does.
    if (isInputFault(error) || (codeOf(error) === 'out-of-memory' && format !== 'TIFF'))
      throw error;
    throw badInput(
      `It is a damaged ${format} picture, or one that this browser cannot decode. Save it again as JPEG or PNG.`,
    );
  }
}
