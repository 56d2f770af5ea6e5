import { createTarDecoder } from 'modern-tar';
import { badInput } from '../../base/errors.ts';
import {
  type Bytes,
  type Chunks,
  chunkStream,
  endsTooSoon,
  type Member,
  streamItems,
} from './chunks.ts';

const BLOCK = 512;

/**
 * The files of a ustar, GNU or PAX archive, streamed: finish with one before asking for the next.
 * If the archive is cut short, every whole file is yielded before the error is thrown.
 */
export async function* tarMembers(chunks: Chunks): AsyncGenerator<Member, void> {
  const input: { failure?: { error: unknown }; trailingZeros: number } = { trailingZeros: 0 };
  // An error inside the stream would discard the files that the decoder has queued.
  async function* watched(): Chunks {
    try {
      for await (const chunk of chunks) {
        let end = chunk.length;
        while (end > 0 && chunk[end - 1] === 0) end--;
        input.trailingZeros = chunk.length - end + (end === 0 ? input.trailingZeros : 0);
        yield chunk;
      }
    } catch (error) {
      input.failure = { error };
    }
  }

  for await (const { header, body } of streamItems(
    chunkStream(watched()).pipeThrough(createTarDecoder()),
  )) {
    const reader = (body as ReadableStream<Bytes>).getReader();
    let length = 0;
    async function* content(): Chunks {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        length += next.value.length;
        yield next.value;
      }
    }
    async function* open(): Chunks {
      if (header.type !== 'file')
        throw badInput('It is a link, not a file. Pack the archive with links followed.');
      yield* content();
      if (length < header.size) throw badInput('The archive ends in the middle of this file.');
    }
    if (header.type !== 'directory') yield { path: header.name, size: header.size, open };
    // Drained, never cancelled: cancelling one body makes modern-tar abandon the next, for ever.
    for (const rest = content(); !(await rest.next()).done;);
    if (length < header.size) input.failure ??= { error: endsTooSoon() };
  }
  if (input.failure) throw input.failure.error;
  // A tar closes with two empty blocks. Without them, it was cut between two files.
  if (input.trailingZeros < 2 * BLOCK) throw endsTooSoon();
}
