import { imageDimensionsFromData } from 'image-dimensions';
import type { ImageShape } from '../dataset.ts';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import type { ImageFormat } from '../sniff.ts';

/** The size that a header states, before orientation. Undefined where only the decoder knows. */
export function statedShape(bytes: Uint8Array, format: ImageFormat): ImageShape | undefined {
  if (format !== 'BMP') return imageDimensionsFromData(bytes);
  if (bytes.length < 26) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  // The oldest header has 16-bit sides. In the others a negative height means top row first.
  return bytes[14] === 12
    ? { width: view.getUint16(18, true), height: view.getUint16(20, true) }
    : { width: view.getUint32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

export function checkShape({ width, height }: ImageShape): void {
  if (!(width >= 1 && height >= 1))
    throw new InputError('Its header is damaged: it states no size. Download or copy it again.');
  if (width * height <= LIMITS.pixelsPerImage) return;
  const megapixels = Math.ceil((width * height) / 1e6);
  throw new InputError(
    `It is ${width} × ${height}, or ${megapixels} megapixels, and the limit is ${LIMITS.pixelsPerImage / 1e6}. Save a smaller copy.`,
  );
}
