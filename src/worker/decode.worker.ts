import { canvasIsFaithful } from './canvas/canvas.ts';
import type { Decoder } from '../engine/decode-queue.ts';
import { decodePicture } from '../read/picture/decode.ts';
import { type PhotoReader, readPhoto } from '../engine/photo.ts';
import { giveAway, serve } from './serve.ts';

const decoder: Decoder & PhotoReader = {
  readPhoto,
  async decode(pictures) {
    const results = await Promise.all(pictures.map(decodePicture));
    // The pixels pass to the loader.
    return giveAway(results);
  },
  canvasIsFaithful,
};

serve(decoder);
