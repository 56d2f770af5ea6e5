import { useEffect, useState } from 'react';
import { positionOfK } from '../../../ui/k-scale.ts';

/** The time from k = 0 to the last k, and the rest on the finished face. */
const SWEEP_MS = 6000;
const REST_MS = 2500;
/** Where a reader who has asked for reduced motion starts: far enough in to show a likeness. */
const STILL_K = 30;

interface Frame {
  /** Counts the faces shown so far. */
  readonly turn: number;
  readonly k: number;
  readonly playing: boolean;
}

function firstFrame(): Frame {
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return { turn: 0, k: isStill ? STILL_K : 0, playing: !isStill };
}

/** Raises k so that the slider moves evenly, then starts on the next face. It waits for `isReady`. */
export function usePlayback(
  last: number,
  isReady: boolean,
): [Frame, (change: Partial<Frame>) => void] {
  const [frame, setFrame] = useState(firstFrame);
  useEffect(() => {
    const { turn, k, playing } = frame;
    if (!playing || !isReady) return;
    const [next, delay] =
      k < last
        ? [{ k: k + 1 }, SWEEP_MS * (positionOfK(k + 1, last) - positionOfK(k, last))]
        : [{ k: 0, turn: turn + 1 }, REST_MS];
    // A click can come between the last render and this timer, and must not be undone by it.
    const timer = setTimeout(
      () => setFrame((now) => (now === frame ? { ...now, ...next } : now)),
      delay,
    );
    return () => clearTimeout(timer);
  }, [frame, last, isReady]);
  return [frame, (change) => setFrame((now) => ({ ...now, ...change }))];
}
