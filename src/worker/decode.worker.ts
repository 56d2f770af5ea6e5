import { createDecoder, type Decoder } from '../engine/decoder.ts';
import { type PhotoReader, readPhoto } from '../engine/photo.ts';
import { browserPlatform } from './canvas/canvas.ts';
import { giveAway, serve } from './serve.ts';

const decoder = createDecoder(browserPlatform);

serve({
  ...decoder,
  decode: async (pictures) => giveAway(await decoder.decode(pictures)),
  readPhoto: (request) => readPhoto(request, browserPlatform),
} satisfies Decoder & PhotoReader);
