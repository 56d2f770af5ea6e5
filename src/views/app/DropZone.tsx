import { type ReactElement, useEffect, useState } from 'react';
import { openDropped } from '../../state/sources.ts';
import { expectData } from './intent.ts';

/** The whole window takes a drop, so that one cannot miss and make the browser leave the page. */
export function DropZone(): ReactElement | null {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragstart' | 'dragend' | 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      listener: (event: DragEvent) => void,
    ): void => addEventListener(type, listener, { signal: listening.signal });
    // Selected text dragged within the page is not meant as data.
    let fromWithin = false;
    on('dragstart', () => (fromWithin = true));
    on('dragend', () => (fromWithin = false));
    on('dragenter', () => {
      if (fromWithin) return;
      setDepth((old) => old + 1);
      expectData();
    });
    on('dragleave', () => setDepth((old) => Math.max(0, old - 1)));
    on('dragover', (event) => event.preventDefault());
    on('drop', (event) => {
      setDepth(0);
      // A view that handles a drop itself, such as Your photo, has called preventDefault.
      if (!event.defaultPrevented && !fromWithin && event.dataTransfer)
        openDropped(event.dataTransfer);
      event.preventDefault();
    });
    return () => listening.abort();
  }, []);
  return depth > 0 ? (
    <div className="drop-veil">
      <p>Drop your files to open them</p>
    </div>
  ) : null;
}
