import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { Button } from './controls.tsx';

interface PlayProps {
  value: number;
  last: number;
  /** The value after this one. */
  next: (value: number) => number;
  intervalMs: number;
  onChange: (value: number) => void;
}

/** Steps a value up to `last`, starting again from 1 if it is there. A change by hand stops it. */
export function Play({ value, last, next, intervalMs, onChange }: PlayProps): ReactElement {
  const [playedTo, setPlayedTo] = useState<number | null>(null);
  const playing = playedTo === value && value < last;
  if (playedTo !== null && !playing) setPlayedTo(null);
  function goTo(target: number): void {
    onChange(target);
    setPlayedTo(target);
  }
  const advance = useEffectEvent(() => goTo(Math.min(last, next(value))));
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(advance, intervalMs);
    return () => clearTimeout(timer);
  }, [playing, value, intervalMs]);
  return (
    <Button
      tone="primary"
      disabled={last < 2}
      onClick={() => (playing ? setPlayedTo(null) : goTo(value < last ? value : 1))}
    >
      {playing ? 'Pause' : 'Play'}
    </Button>
  );
}
