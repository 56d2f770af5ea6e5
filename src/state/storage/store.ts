import { codeOf, messageOf } from '../../base/errors.ts';
import type { SourceFile } from '../../dataset/dataset.ts';
import { writeSet } from './database.ts';
import { pack } from './pack.ts';
import { type KeptEdits, type KeptSet, total, VERSION } from './records.ts';
import { setToken } from './tab.ts';

/**
 * Copies the files to this device's storage, in the place of the sets in `replaced`. Gives their id
 * and any edits that were stored with them before, or a sentence on why it could not.
 */
export async function store(
  about: Omit<KeptSet, 'version' | 'id' | 'bytes'>,
  files: readonly SourceFile[],
  replaced: readonly string[],
  signal: AbortSignal,
): Promise<{ id: string; earlier: KeptEdits } | { cause: string }> {
  const { title } = about;
  try {
    const { id, packed } = await pack(title, files, signal);
    signal.throwIfAborted();
    // Before the write, which may still finish if the page is reloaded in the middle of it.
    if (!setToken({ title, id })) return { cause: REFUSED };
    const bytes = total(packed.sizes);
    const set: KeptSet = { ...about, version: VERSION, id, bytes };
    const earlier = await writeSet(set, packed, replaced).catch(async (error: unknown) => {
      // This is how a private window of WebKit refuses Blobs. It takes their bytes.
      if (nameOf(error) !== 'UnknownError') throw error;
      const parts = await Promise.all(packed.parts.map((part) => new Blob([part]).arrayBuffer()));
      return writeSet(set, { ...packed, parts }, replaced);
    });
    return { id, earlier };
  } catch (error) {
    return { cause: causeOf(error) };
  }
}

const REFUSED = 'The browser does not let this page store it.';

const nameOf = (error: unknown): unknown => (Object(error) as { name?: unknown }).name;

function causeOf(error: unknown): string {
  if (codeOf(error) === 'over-limit') return messageOf(error);
  switch (nameOf(error)) {
    case 'QuotaExceededError':
      return 'The browser’s storage is full; forgetting other data in the Open menu may make room.';
    case 'NotReadableError':
    case 'NotFoundError':
      return 'A file was moved or changed before it could be copied.';
    case 'VersionError':
      return 'The storage belongs to a newer release of this page.';
    default:
      return REFUSED;
  }
}
