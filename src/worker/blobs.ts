// On file://, WebKit lets no worker read a Blob, not even one that it made. The page can, so such
// a worker sends its Blobs there.
import { expose, type Remote, transfer, wrap } from 'comlink';
import { blobChunks, chunkStream } from '../read/archive/chunks.ts';

const pageReader = {
  async bytes(blob: Blob): Promise<ArrayBuffer> {
    const buffer = await blob.arrayBuffer();
    return transfer(buffer, [buffer]);
  },
  async bitmap(blob: Blob, options: ImageBitmapOptions): Promise<ImageBitmap> {
    const bitmap = await createImageBitmap(blob, options);
    return transfer(bitmap, [bitmap]);
  },
};

type PageReader = Remote<typeof pageReader>;

/** On the page: reads for this worker if it asks, which it does by sending a port. */
export function readBlobsFor(worker: Worker, ended: AbortSignal): void {
  function answer({ data }: MessageEvent<unknown>): void {
    if (!(data instanceof MessagePort)) return;
    expose(pageReader, data);
    ended.addEventListener('abort', () => data.close());
  }
  worker.addEventListener('message', answer, { signal: ended });
}

function askPage(): PageReader {
  const { port1, port2 } = new MessageChannel();
  self.postMessage(port2, { transfer: [port2] });
  return wrap(port1);
}

/** Empty where the worker can read for itself. In a box, since awaiting a proxy would call it. */
let helper: Promise<{ page?: PageReader }> = Promise.resolve({});

/** In a worker, before it reads anything. Blob's own methods are replaced, since libraries call them too. */
export function readBlobsThroughPage(): void {
  // Only the single file starts its workers from blobs.
  if (location.protocol !== 'blob:') return;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on a Blob below.
  const { arrayBuffer } = Blob.prototype;
  helper = new Blob(['trial']).arrayBuffer().then(
    () => ({}),
    () => {
      Blob.prototype.stream = function () {
        return chunkStream(blobChunks(this));
      };
      return { page: askPage() };
    },
  );
  Blob.prototype.arrayBuffer = async function () {
    const { page } = await helper;
    return page ? page.bytes(this) : arrayBuffer.call(this);
  };
}

export async function bitmapOf(blob: Blob, options: ImageBitmapOptions): Promise<ImageBitmap> {
  const { page } = await helper;
  return page ? page.bitmap(blob, options) : createImageBitmap(blob, options);
}
