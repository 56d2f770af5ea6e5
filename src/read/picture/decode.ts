import { codeOf, isInputFault, messageOf } from '../../base/errors.ts';
import type { Bytes } from '../archive/chunks.ts';
import type { Raster } from '../../dataset/dataset.ts';
import type { PortraitPlan } from '../../sample/plan.ts';
import type { PictureFormat } from '../sniff.ts';
import { decodeOnCanvas } from '../../worker/canvas/canvas.ts';
import { decodePnm } from './pnm.ts';
import { fastest } from './simd.ts';

export type Encoded =
  | { readonly format: PictureFormat; readonly bytes: Bytes }
  | { readonly format: 'portrait'; readonly plan: PortraitPlan };

export type Decoded =
  { readonly image: Raster; readonly fingerprint: string } | { readonly reason: string };

/** The formats that do not pass through a canvas. */
export function isDecodedHere(format: Encoded['format']): boolean {
  return format === 'portrait' || format === 'PNM' || format === 'TIFF';
}

/** A picture that cannot be read gives its reason. Faults of the machine are thrown. */
export async function decodePicture(picture: Encoded): Promise<Decoded> {
  const decode = await decoderFor(picture);
  try {
    const image = await decode();
    return { image, fingerprint: fastest.hashLanes(image.pixels).join() };
  } catch (error) {
    if (isInputFault(error)) return { reason: messageOf(error) };
    // A RangeError is a failed allocation, except from a TIFF, where it is a read past the end.
    if (codeOf(error) === 'out-of-memory' && picture.format !== 'TIFF') throw error;
    return { reason: failureReason(picture.format) };
  }
}

async function decoderFor(picture: Encoded): Promise<() => Raster | Promise<Raster>> {
  switch (picture.format) {
    case 'portrait': {
      const { renderPortrait } = await import('../../sample/render.ts');
      return () => renderPortrait(picture.plan);
    }
    case 'TIFF': {
      const { decodeTiff } = await import('./tiff.ts');
      return () => decodeTiff(picture.bytes);
    }
    case 'PNM':
      return () => decodePnm(picture.bytes);
    default:
      return () => decodeOnCanvas(new Blob([picture.bytes]));
  }
}

function failureReason(format: Encoded['format']): string {
  return format === 'HEIC'
    ? 'It is a HEIC photo, which this browser cannot decode. Export it as JPEG, or use Safari 17 or later.'
    : `It is a damaged ${format} picture, or one that this browser cannot decode. Save it again as JPEG or PNG.`;
}
