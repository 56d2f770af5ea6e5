import { isInputFault, messageOf } from '../base/errors.ts';
import { decodePicture, type EncodedPicture } from '../read/picture/decode.ts';
import type { Raster } from '../read/picture/raster.ts';
import { fastest } from '../read/picture/simd.ts';
import type { DecodePicture } from '../read/readers.ts';
import type { PortraitPlan } from '../sample/plan.ts';

/** A picture file, or the plan of one of the sample's portraits. */
export type Encoded = EncodedPicture | { readonly format: 'portrait'; readonly plan: PortraitPlan };

export type Decoded =
  { readonly image: Raster; readonly fingerprint: string } | { readonly reason: string };

/** The decoder of JPEG, PNG and the like: the browser's, or under Node whatever the caller has. */
export interface Platform {
  readonly decode: DecodePicture;
  /** False where a privacy mode adds noise to the pixels. */
  isFaithful(): Promise<boolean>;
}

/** The stage that each picture goes through by itself. It takes ownership of the bytes. */
export interface Decoder {
  /** A picture that cannot be read gives its reason. Faults of the machine are thrown. */
  decode(pictures: Encoded[]): Promise<Decoded[]>;
  isFaithful(): Promise<boolean>;
}

export function createDecoder(platform: Platform): Decoder {
  async function decodeOne(picture: Encoded): Promise<Decoded> {
    try {
      const image =
        picture.format === 'portrait'
          ? (await import('../sample/render.ts')).renderPortrait(picture.plan)
          : await decodePicture(picture, platform.decode);
      return { image, fingerprint: fastest.hashLanes(image.pixels).join() };
    } catch (error) {
      if (isInputFault(error)) return { reason: messageOf(error) };
      throw error;
    }
  }
  return {
    decode: (pictures) => Promise.all(pictures.map(decodeOne)),
    isFaithful: () => platform.isFaithful(),
  };
}
