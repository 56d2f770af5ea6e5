import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../base/errors.ts';
import type { Photo, PhotoRequest } from '../engine/photo.ts';
import { loadPhoto } from '../worker/client.ts';

export interface PhotoState<Read = Photo> {
  /** The last that could be read, so that a bad file does not cost the user a good one. */
  readonly photo: Read | null;
  readonly busy: boolean;
  readonly error: string | null;
}

/** Calls `read` when `file` or `owner` changes. What was read for one owner is never given to another. */
export function useReading<Read>(
  file: Blob | null,
  owner: object | null,
  read: (file: Blob, signal: AbortSignal) => Promise<Read>,
): PhotoState<Read> {
  const [last, setLast] = useState<
    (Omit<PhotoState<Read>, 'busy'> & { file: Blob; owner: object | null }) | null
  >(null);
  const load = useEffectEvent(read);
  useEffect(() => {
    if (!file) return;
    const controller = new AbortController();
    load(file, controller.signal).then(
      (photo) => setLast({ file, owner, photo, error: null }),
      (error: unknown) => {
        if (controller.signal.aborted) return;
        setLast((before) => ({
          file,
          owner,
          photo: before?.owner === owner ? before.photo : null,
          error: messageOf(error),
        }));
      },
    );
    return () => controller.abort();
  }, [file, owner]);
  if (!file || last?.owner !== owner) return { photo: null, busy: file !== null, error: null };
  const busy = last.file !== file;
  return { photo: last.photo, busy, error: busy ? null : last.error };
}

/** Reads `file` in a worker. `how` is taken as it stands when the file changes. */
export function usePhoto(file: Blob | null, how: Omit<PhotoRequest, 'file'>): PhotoState {
  return useReading(file, null, (blob, signal) => loadPhoto({ ...how, file: blob }, signal));
}
