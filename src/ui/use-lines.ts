import { type RefObject, useEffect, useEffectEvent, useState } from 'react';

/** Equal lines of a list that scrolls, each `pitch` pixels on from the last. */
export interface Lines {
  readonly count: number;
  readonly pitch: number;
  readonly horizontal: boolean;
  /** How many pixels are in view. */
  readonly inView: number;
  /** Kept in view, whenever it changes. */
  readonly active: number;
}

/** The lines that are in view, and `spare` more on each side. It takes no longer for a longer list. */
export function useVisibleLines(
  scroller: RefObject<HTMLElement | null>,
  { count, pitch, horizontal, inView, active }: Lines,
  spare: number,
): number[] {
  const [passed, setPassed] = useState(0);
  const side = horizontal ? 'scrollLeft' : 'scrollTop';

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = (): void => setPassed(Math.floor(element[side] / pitch));
    follow();
    element.addEventListener('scroll', follow, { passive: true });
    return () => element.removeEventListener('scroll', follow);
  }, [scroller, side, pitch]);

  const reveal = useEffectEvent(() => {
    const element = scroller.current;
    if (!element) return;
    const offset = Math.min(active * pitch, Math.max(element[side], (active + 1) * pitch - inView));
    element.scrollTo(horizontal ? { left: offset } : { top: offset });
  });
  const isLaidOut = inView > 0;
  useEffect(() => {
    if (isLaidOut) reveal();
  }, [active, isLaidOut]);

  const first = Math.max(0, passed - spare);
  const end = isLaidOut ? Math.min(count, passed + Math.ceil(inView / pitch) + 1 + spare) : 0;
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}
