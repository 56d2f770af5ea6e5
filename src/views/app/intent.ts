import { create } from 'zustand';
import { prepareWorkers } from '../../state/pipeline.ts';

/** True from the first sign that data is coming: a file dialog, or a drag over the page. */
export const useExpectingData = create(() => false);

export function expectData(): void {
  useExpectingData.setState(true);
  prepareWorkers();
}
