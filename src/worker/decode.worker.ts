import { createDecoder, type Decoder } from '../engine/decoder.ts';
import { type PhotoReader, readPhoto } from '../engine/photo.ts';
import { browserPlatform } from './canvas/canvas.ts';
import { giveAway, serve } from './serve.ts';

const decoder = createDecoder(browserPlatform);

serve({
  ...decoder,
  decode: async (requests) => giveAway(await decoder.decode(requests)),
  readPhoto: (request) => readPhoto(request, browserPlatform),
} satisfies Decoder & PhotoReader);
