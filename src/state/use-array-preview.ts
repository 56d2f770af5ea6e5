import { useEffect, useState } from 'react';
import { messageOf } from '../base/errors.ts';
import type { ArraySet } from '../dataset/arrays/array-set.ts';
import type { Recipe } from '../engine/recipe.ts';
import { readSource } from '../worker/client.ts';
import type { Analysis } from './session.ts';

interface Preview {
  /** As read under the draft, or else under the last one that could be read. */
  readonly arrays: ArraySet;
  readonly reading: boolean;
  readonly failure: string | null;
}

/** Typing a size should not start a read for each digit. */
const SETTLE_MS = 150;

/** Reads the open arrays again under a draft of the recipe, and leaves the analysis as it is. */
export function useArrayPreview(
  { origin, recipe }: Analysis,
  open: ArraySet,
  draft: Recipe,
): Preview {
  const [read, setRead] = useState({ draft: recipe, arrays: open, failure: null as string | null });
  const reading = read.draft !== draft;
  useEffect(() => {
    if (!reading) return;
    const controller = new AbortController();
    const { signal } = controller;
    const finish = (arrays: ArraySet | null, failure: string | null): void => {
      if (!signal.aborted) setRead((last) => ({ draft, arrays: arrays ?? last.arrays, failure }));
    };
    const timer = setTimeout(() => {
      readSource({ source: origin.source, recipe: draft }, signal).then(
        (contents) => finish(contents.kind === 'arrays' ? contents : null, null),
        (error: unknown) => finish(null, messageOf(error)),
      );
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [origin, draft, reading]);
  return { arrays: read.arrays, failure: read.failure, reading };
}
