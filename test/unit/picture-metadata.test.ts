import { expect, test } from 'vitest';
import { decodePicture } from '../../src/read/picture/decode.ts';
import { asPromised, decoderWith, TAGGED_FORMATS, taggedPictures } from '../support/tagged.ts';

test.each(TAGGED_FORMATS)(
  '%s is turned by its EXIF and not changed by its profile, whatever the decoder does with them',
  async (format) => {
    for (const file of await taggedPictures(format)) {
      const promised = await asPromised(file);
      for (const autoOrient of [false, true]) {
        const colourManaged = decoderWith({ autoOrient });
        expect(await colourManaged(file)).not.toEqual(promised);
        const bytes = new Uint8Array(file);
        expect(await decodePicture({ format, bytes }, colourManaged, 'colour')).toEqual(promised);
      }
    }
  },
);
