import { type RefObject, useEffect, useEffectEvent, useState } from 'react';

/** Equal lines of a list that scrolls, each `pitch` pixels on from the last. */
export interface Lines {
  readonly count: number;
  readonly pitch: number;
  readonly horizontal: boolean;
  /** How many pixels are in view. */
  readonly inView: number;
  readonly perLine: number;
  /** An item, whose line is brought into view whenever the item changes. */
  readonly active: number;
}

/**
 * The lines that are in view and `spare` more on each side, which takes no longer for a longer list.
 * `reveal` scrolls back to the active item.
 */
export function useVisibleLines(
  scroller: RefObject<HTMLElement | null>,
  { count, pitch, horizontal, inView, perLine, active }: Lines,
  spare: number,
): { visible: number[]; reveal: () => void } {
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

  function reveal(): void {
    const element = scroller.current;
    if (!element) return;
    const start = Math.floor(active / perLine) * pitch;
    const offset = Math.min(start, Math.max(element[side], start + pitch - inView));
    element.scrollTo(horizontal ? { left: offset } : { top: offset });
  }
  const followActive = useEffectEvent(reveal);
  const isLaidOut = inView > 0;
  useEffect(() => {
    if (isLaidOut) followActive();
  }, [active, isLaidOut]);

  const first = Math.max(0, passed - spare);
  const end = isLaidOut ? Math.min(count, passed + Math.ceil(inView / pitch) + 1 + spare) : 0;
  return { visible: Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i), reveal };
}
