import { useEffect, useState } from 'react';
import { messageOf } from '../base/errors.ts';
import { takeTurns } from '../base/turns.ts';
import type { Raster } from '../dataset/dataset.ts';
import type { SourcePicture } from '../engine/source-picture.ts';
import { loadSourcePicture } from '../worker/client.ts';
import type { Analysis, Origin } from './session.ts';

export type { SourcePicture };

/** Stepping through the sheet should not start a read for every picture on the way. */
const SETTLE_MS = 120;
const inTurn = takeTurns();
/** The faces of a group photo share their picture, so the last one read is kept. */
const latest = new WeakMap<Origin, { path: string; picture: SourcePicture }>();
const wrapped = new WeakMap<Raster, SourcePicture>();

function atHand({ origin, originals }: Analysis, path: string): SourcePicture | null {
  const image = originals?.find((original) => original.path === path)?.image;
  if (image && !wrapped.has(image)) wrapped.set(image, { image, shape: image });
  const last = latest.get(origin);
  return (image && wrapped.get(image)) ?? (last?.path === path ? last.picture : null);
}

interface Read {
  readonly picture: SourcePicture | null;
  readonly error: string | null;
}

/** The whole picture at `path` in the open set. With a null path, nothing is read. */
export function useSourcePicture(analysis: Analysis, path: string | null): Read {
  const [read, setRead] = useState<Read & { path: string }>();
  const known = path === null ? null : atHand(analysis, path);
  const isRead = read?.path === path;
  if (known && path !== null && !isRead) setRead({ path, picture: known, error: null });
  useEffect(() => {
    if (path === null || isRead) return;
    const controller = new AbortController();
    const { signal } = controller;
    const load = async (): Promise<void> => {
      signal.throwIfAborted();
      const picture =
        atHand(analysis, path) ??
        (await loadSourcePicture(
          { source: analysis.origin.source, recipe: analysis.recipe },
          path,
          signal,
        ));
      latest.set(analysis.origin, { path, picture });
      setRead({ path, picture, error: null });
    };
    const fail = (error: unknown): void => {
      if (!signal.aborted) setRead({ path, picture: null, error: messageOf(error) });
    };
    const timer = setTimeout(() => void inTurn(load).catch(fail), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [analysis, path, isRead]);
  return isRead ? read : { picture: known, error: null };
}
