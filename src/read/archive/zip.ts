import {
  BlobReader,
  configure,
  type FileEntry,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { badInput } from '../../base/errors.ts';
import {
  blobChunks,
  type Bytes,
  type Chunks,
  endsTooSoon,
  type Member,
  streamItems,
} from './chunks.ts';

// zip.js unpacks only a few entries at once, over all zips. Entries that are read ahead would hold
// every place, and those of an inner zip would wait seconds for one. `readAhead` is the bound instead.
configure({ maxWorkers: Number.MAX_SAFE_INTEGER });

/** Stored, Deflate and Deflate64. */
const KNOWN_METHODS = [0, 8, 9];

/** The files that a zip's directory lists. Null if that directory, at the very end, is missing. */
export async function zipMembers(
  blob: Blob,
  onRead?: (bytes: number) => void,
): Promise<Member[] | null> {
  const reader = new ZipReader(new BlobReader(blob), {
    useWebWorkers: false,
    checkCrc32: true,
    // Nothing is written to disk, so no name is unsafe.
    strictness: 'tolerant',
  });
  const entries = await reader.getEntries().catch(() => null);
  if (!entries) return null;
  const files = entries.filter(
    (entry): entry is FileEntry => !entry.directory && !entry.filename.endsWith('\\'),
  );
  if (files.some((entry) => entry.encrypted)) {
    throw badInput('It is an encrypted zip. Unpack it with its password, then open the folder.');
  }
  return files.map((entry) => ({
    path: entry.filename,
    size: entry.uncompressedSize,
    open: () => inflate(entry, onRead),
  }));
}

async function* inflate(entry: FileEntry, onRead?: (bytes: number) => void): Chunks {
  onRead?.(entry.compressedSize);
  let fail: (reason: unknown) => void = () => undefined;
  const { readable, writable } = new TransformStream<Bytes, Bytes>({
    start(controller): void {
      fail = (reason) => controller.error(reason);
    },
  });
  entry.getData(writable).catch(fail);
  try {
    yield* streamItems(readable);
  } catch {
    throw badInput(
      KNOWN_METHODS.includes(entry.compressionMethod)
        ? 'Its data in the zip is damaged. Download or copy the zip again.'
        : 'The zip compresses it in an unusual way. Unpack the zip, then open the folder.',
    );
  }
}

/** The whole files of a zip that has lost its directory, found by their local headers. */
export async function* salvageZip(blob: Blob): AsyncGenerator<Member, void> {
  const { Unzip, UnzipInflate } = await import('fflate');
  const finished: Member[] = [];
  const unzip = new Unzip((file) => {
    const parts: Bytes[] = [];
    file.ondata = (error, chunk, final): void => {
      if (error) throw new Error('its compressed data is damaged');
      parts.push(chunk.slice());
      if (!final || /[/\\]$/.test(file.name)) return;
      const content = new Blob(parts);
      finished.push({ path: file.name, size: content.size, open: () => blobChunks(content) });
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for await (const chunk of blobChunks(blob)) {
    // fflate recurses once for each file in a push.
    for (let start = 0; start < chunk.length; start += 1 << 15) {
      unzip.push(chunk.subarray(start, start + (1 << 15)));
      yield* finished.splice(0);
    }
  }
  throw endsTooSoon();
}
