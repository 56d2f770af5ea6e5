import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../base/errors.ts';
import type { Photo, PhotoRequest } from '../engine/photo.ts';
import { loadPhoto } from '../worker/client.ts';

export interface PhotoState {
  /** The last that could be read, so that a bad file does not cost the user a good one. */
  readonly photo: Photo | null;
  readonly busy: boolean;
  readonly error: string | null;
}

/** Reads `file` in a worker. `how` is taken as it stands when the file changes. */
export function usePhoto(file: Blob | null, how: Omit<PhotoRequest, 'file'>): PhotoState {
  const [read, setRead] = useState<Omit<PhotoState, 'busy'> & { file: Blob | null }>({
    file: null,
    photo: null,
    error: null,
  });
  const load = useEffectEvent((blob: Blob, signal: AbortSignal) =>
    loadPhoto({ ...how, file: blob }, signal),
  );
  useEffect(() => {
    if (!file) return;
    const controller = new AbortController();
    load(file, controller.signal).then(
      (photo) => setRead({ file, photo, error: null }),
      (error: unknown) => {
        if (!controller.signal.aborted)
          setRead(({ photo }) => ({
            file,
            photo,
            error: messageOf(error),
          }));
      },
    );
    return () => controller.abort();
  }, [file]);
  return file
    ? { photo: read.photo, busy: read.file !== file, error: read.file === file ? read.error : null }
    : { photo: null, busy: false, error: null };
}
