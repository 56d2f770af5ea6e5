import { type ReactElement, useEffect } from 'react';
import { forget, refreshKept, reopen, useKept } from '../../state/storage/kept.ts';
import { Button } from '../../ui/controls.tsx';
import { bytes, counted } from '../../ui/format.ts';
import './reopen.css';

const dateOf = (time: number): string =>
  new Date(time).toLocaleString('en-GB', {
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
  });

/** Offers the data that this device holds. Computers are shared, so none of it opens unasked. */
export function Reopen(): ReactElement | null {
  const sets = useKept((kept) => kept.sets);
  useEffect(() => {
    const refresh = (): void => void refreshKept();
    refresh();
    // Another tab may have stored or forgotten something meanwhile.
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);
  if (sets.length === 0) return null;
  return (
    <section className="reopen" aria-labelledby="reopen-heading">
      <h2 id="reopen-heading">Stored on this device</h2>
      <ul>
        {sets.map((set) => (
          <li key={set.id}>
            <div>
              <p className="one-line" title={set.title}>
                {set.title}
              </p>
              <p className="note">
                {typeof set.pictures === 'number' && `${counted(set.pictures, 'picture')} · `}
                {bytes(set.bytes)} · {dateOf(set.usedAt)}
              </p>
            </div>
            <Button aria-label={`Reopen ${set.title}`} onClick={() => reopen(set)}>
              Reopen
            </Button>
            <Button
              tone="quiet"
              aria-label={`Forget ${set.title}`}
              onClick={() => void forget(set)}
            >
              Forget
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
