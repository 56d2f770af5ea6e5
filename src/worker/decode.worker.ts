import { canvasIsFaithful } from '../dataset/image/canvas.ts';
import type { Decoder } from '../dataset/image/decode-queue.ts';
import { decodePicture } from '../dataset/image/decode.ts';
import { type PhotoReader, readPhoto } from '../dataset/image/photo.ts';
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
