export type Bytes = Uint8Array<ArrayBuffer>;
export type Chunks = AsyncGenerator<Bytes, void>;

/** One file in a folder or an archive. Its content can be opened once. */
export interface Member {
  /** Within its container, as stored there. */
  readonly path: string;
  readonly size: number;
  open(): Chunks;
  /** Present where the content can be read again, in any order. */
  readonly blob?: Blob;
}

/** The message completes "faces.tgz is incomplete: …". */
export function endsTooSoon(): Error {
  return new Error('it ends too soon');
}

/** Large reads are several times faster than `Blob.stream()`, whose chunks are small. */
const READ_BYTES = 1 << 20;

export async function* blobChunks(blob: Blob, onRead?: (bytes: number) => void): Chunks {
  for (let start = 0; start < blob.size; start += READ_BYTES) {
    const part = blob.size <= READ_BYTES ? blob : blob.slice(start, start + READ_BYTES);
    const chunk = new Uint8Array(await part.arrayBuffer());
    onRead?.(chunk.length);
    yield chunk;
  }
}

/** A file within these sizes is read in one piece, which saves joining its chunks. Larger ones may pass a limit. */
export function isWorthOneRead({ size }: Blob): boolean {
  return size > 8 * READ_BYTES && size <= 256 * READ_BYTES;
}

export async function* wholeBlob(blob: Blob): Chunks {
  yield new Uint8Array(await blob.arrayBuffer());
}

/** Safari's streams are not async iterables. */
export async function* streamItems<T>(stream: ReadableStream<T>): AsyncGenerator<T, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined); // A failed stream has thrown from `read` already.
  }
}

export function chunkStream(chunks: Chunks): ReadableStream<Bytes> {
  return new ReadableStream<Bytes>({
    async pull(controller): Promise<void> {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel(): Promise<void> {
      await chunks.return();
    },
  });
}

export interface Peeked {
  /** At least the length asked for, unless the content is shorter. */
  readonly head: Bytes;
  /** All of the content, the head included. */
  readonly chunks: Chunks;
  /** Releases content that will not be read. */
  close(): Promise<unknown>;
}

export async function peek(source: Chunks, length: number): Promise<Peeked> {
  const parts: Bytes[] = [];
  for (let total = 0; total < length;) {
    const next = await source.next();
    if (next.done) break;
    parts.push(next.value);
    total += next.value.length;
  }
  const head = concatenate(parts);
  async function* replay(): Chunks {
    yield head;
    yield* source;
  }
  return { head, chunks: replay(), close: () => source.return() };
}

export function concatenate(parts: readonly Bytes[]): Bytes {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The result owns its whole buffer, so that the buffer can be transferred. */
export async function readAll(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  const whole = concatenate(parts);
  return whole.length === whole.buffer.byteLength ? whole : whole.slice();
}

/** Members opened before their turn. One at a time, each read would wait on the browser. */
const READ_AHEAD = 16;

export function* readAhead(members: readonly Member[]): Generator<Member, void> {
  const started: Member[] = [];
  for (const member of members) {
    const peeked = peek(member.open(), 1);
    peeked.catch(() => undefined); // It is thrown again when the member is opened.
    started.push({
      ...member,
      async *open(): Chunks {
        const content = await peeked;
        try {
          yield* content.chunks;
        } finally {
          await content.close();
        }
      },
    });
    if (started.length > READ_AHEAD) yield* started.splice(0, 1);
  }
  yield* started;
}

export function toBlob(chunks: Chunks): Promise<Blob> {
  return new Response(chunkStream(chunks)).blob();
}
