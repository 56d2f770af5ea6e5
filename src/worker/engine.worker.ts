import { wrap } from 'comlink';
import type { Decoder } from '../engine/decode-queue.ts';
import type { Contents, LoadRequest } from '../engine/load.ts';
import { loadPrepared } from './load-job.ts';
import { giveAway, serve } from './serve.ts';

function connect(port: MessagePort): Decoder {
  const remote = wrap<Decoder>(port);
  return {
    // The encoded bytes pass to the decoder.
    decode: (pictures) => remote.decode(giveAway(pictures)),
    canvasIsFaithful: () => remote.canvasIsFaithful(),
  };
}

const loader = {
  async load(
    request: LoadRequest,
    progress: MessagePort,
    ...decoders: MessagePort[]
  ): Promise<Contents> {
    const contents = await loadPrepared(request, {
      decoders: decoders.map(connect),
      onProgress: (report) => progress.postMessage(report),
    });
    // Everything passes to the page, since this worker ends here.
    return giveAway(contents);
  },
};

export type Loader = typeof loader;
serve(loader);
