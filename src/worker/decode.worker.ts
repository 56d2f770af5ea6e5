import { createDecoder, type Decoder } from '../engine/decoder.ts';
import { type PhotoReader, readPhoto } from '../engine/photo.ts';
import { surveyFaces, type Surveyor } from '../engine/survey-faces.ts';
import { browserPlatform } from './canvas/canvas.ts';
import { giveAway, serve } from './serve.ts';

const decoder = createDecoder(browserPlatform);

serve({
  ...decoder,
  surveyFaces,
  decode: async (requests) => giveAway(await decoder.decode(requests)),
  readPhoto: (request) => readPhoto(request, browserPlatform),
} satisfies Decoder & Surveyor & PhotoReader);
