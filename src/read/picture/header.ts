import { imageDimensionsFromData } from 'image-dimensions';
import { badInput } from '../../base/errors.ts';
import type { PictureShape } from './raster.ts';
import { viewOf } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import type { PictureFormat } from '../sniff.ts';

const JPEG_HEAD_BYTES = 1024;

/** The size that a header states, before orientation. Undefined where only the decoder knows. */
function statedShape(bytes: Uint8Array, format: PictureFormat): PictureShape | undefined {
  // The library copies all that it is given, and most JPEGs state their size near the start.
  const early = format === 'JPEG' && imageDimensionsFromData(bytes.subarray(0, JPEG_HEAD_BYTES));
  if (format !== 'BMP') return early || imageDimensionsFromData(bytes);
  if (bytes.length < 26) return undefined;
  const view = viewOf(bytes);
  // The oldest header has 16-bit sides. In the others a negative height means top row first.
  return bytes[14] === 12
    ? { width: view.getUint16(18, true), height: view.getUint16(20, true) }
    : { width: view.getUint32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

export function checkShape({ width, height }: PictureShape): void {
  if (!(width >= 1 && height >= 1))
    throw badInput('Its header is damaged: it states no size. Download or copy it again.');
  if (width * height <= LIMITS.pixelsPerPicture) return;
  const megapixels = Math.ceil((width * height) / 1e6);
  throw badInput(
    `It is ${width} × ${height}, or ${megapixels} megapixels, and the limit is ${LIMITS.pixelsPerPicture / 1e6}. Save a smaller copy.`,
  );
}

/** Refuses a picture by its header, before it is decoded. Gives its pixels, or a guess at them. */
export function checkHeader(bytes: Uint8Array, format: PictureFormat): number {
  const shape = statedShape(bytes, format);
  if (shape) checkShape(shape);
  return shape ? shape.width * shape.height : bytes.length;
}
