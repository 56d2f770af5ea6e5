import { blobChunks, type Chunks, chunkStream, endsTooSoon, streamItems } from './chunks.ts';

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

const OUTPUT_BYTES = 1 << 16;
const GZIP_WINDOW_BITS = 16 + 15;

/**
 * Yields all that can be read, and then throws if the file is damaged or cut short. Like gzip
 * itself, it ignores whatever follows a member and is not another.
 */
export async function* tolerantGunzip(blob: Blob): Chunks {
  const zlib = await import('pako');
  const stream = new zlib.ZStream();
  let withinMember = false;
  for await (const piece of pieces(blob)) {
    Object.assign(stream, { input: piece, next_in: 0, avail_in: piece.length });
    do {
      if (!withinMember) {
        if (piece[stream.next_in] !== 0x1f) return;
        zlib.zlibInflateInit2(stream, GZIP_WINDOW_BITS);
      }
      const output = new Uint8Array(OUTPUT_BYTES);
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
      yield output.subarray(0, stream.next_out);
      if (status < zlib.Z_OK && status !== zlib.Z_BUF_ERROR)
        throw new Error('its compressed data is damaged');
      withinMember = status !== zlib.Z_STREAM_END;
    } while (stream.avail_in > 0 || (withinMember && stream.avail_out === 0));
  }
  if (withinMember) throw endsTooSoon();
}
