import type { ReactElement } from 'react';
import { create } from 'zustand';
import { openDropped } from '../../state/sources.ts';
import { expectData } from './intent.ts';

/** How many elements a drag has entered and not yet left. */
const useDepth = create<number>(() => 0);

/**
 * The whole window takes a drop, so that one cannot miss and make the browser leave the page. This
 * is called before the first render, since an effect would start listening only after a paint.
 */
export function acceptDrops(): void {
  // Selected text dragged within the page is not meant as data.
  let fromWithin = false;
  addEventListener('dragstart', () => (fromWithin = true));
  addEventListener('dragend', () => (fromWithin = false));
  addEventListener('dragenter', (event) => {
    if (fromWithin) return;
    // Without this, a drop just as the pointer enters another element is refused.
    event.preventDefault();
    useDepth.setState((depth) => depth + 1);
    expectData();
  });
  addEventListener('dragleave', () => useDepth.setState((depth) => Math.max(0, depth - 1)));
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    useDepth.setState(0);
    // A view that handles a drop itself, such as Your photo, has called preventDefault.
    if (!event.defaultPrevented && !fromWithin && event.dataTransfer)
      openDropped(event.dataTransfer);
    event.preventDefault();
  });
}

export function DropZone(): ReactElement | null {
  return useDepth() > 0 ? (
    <div className="drop-veil">
      <p>Drop your files to open them</p>
    </div>
  ) : null;
}
