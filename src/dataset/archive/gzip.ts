import {
  blobChunks,
  type Bytes,
  type Chunks,
  chunkStream,
  endsTooSoon,
  streamItems,
} from './chunks.ts';

/** Deflate expands at most about 1,000 times, so this bounds what one piece can become. */
const PIECE_BYTES = 1 << 17;

async function* pieces(blob: Blob, onRead?: (bytes: number) => void): Chunks {
  for await (const chunk of blobChunks(blob)) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const piece = chunk.subarray(start, start + PIECE_BYTES);
      onRead?.(piece.length);
      yield piece;
    }
  }
}

/**
 * The browser's own decompressor is the fastest, but it rejects further members and trailing
 * padding, and drops its pending output when it fails. So after any failure zlib's port reads the
 * file again, and carries on from the byte where the browser stopped.
 */
export async function* gunzip(blob: Blob, onRead?: (bytes: number) => void): Chunks {
  let delivered = 0;
  try {
    const stream = chunkStream(pieces(blob, onRead)).pipeThrough(new DecompressionStream('gzip'));
    for await (const chunk of streamItems(stream)) {
      delivered += chunk.length;
      yield chunk;
    }
  } catch {
    for await (const chunk of tolerantGunzip(blob)) {
      if (delivered < chunk.length) yield chunk.subarray(delivered);
      delivered = Math.max(0, delivered - chunk.length);
    }
  }
}

/** Yields all that can be read, and then throws if the file is damaged or cut short. */
export async function* tolerantGunzip(blob: Blob): Chunks {
  const { Inflate, Z_SYNC_FLUSH } = await import('pako');
  const output: Bytes[] = [];
  const begin = (): InstanceType<typeof Inflate> => {
    const fresh = new Inflate();
    fresh.onData = (chunk) => void output.push(chunk);
    return fresh;
  };
  let inflater = begin();
  for await (const piece of pieces(blob)) {
    // pako moves on to the next member by itself, except where one ends exactly with a piece.
    if (inflater.ended) {
      if (piece[0] !== 0x1f) return;
      inflater = begin();
    }
    const intact = inflater.push(piece, Z_SYNC_FLUSH);
    yield* output.splice(0);
    if (!intact) throw new Error('its compressed data is damaged');
  }
  if (!inflater.ended) throw endsTooSoon();
}
