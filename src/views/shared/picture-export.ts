import { contactSheet } from '../../export/png.ts';
import { useDisplay } from '../../ui/display.ts';
import { useOffer } from '../../ui/downloads.ts';
import { paint, toCanvas } from '../../ui/paint.ts';
import { SIGNED, type VectorRole } from './VectorView.tsx';
import { useWork } from './work-context.ts';

interface Cell {
  readonly values: Float64Array;
  readonly role: VectorRole;
  readonly caption: string;
}

/** Offers these vectors in the Export menu, as one PNG. */
export function usePictureExport(fileName: string, description: string, cells: () => Cell[]): void {
  const { features } = useWork().dataset;
  const make = (): Promise<Blob> =>
    contactSheet(
      cells().map(({ values, role, caption }) => ({
        caption,
        image: toCanvas(
          paint(
            { values, shape: features.shape, signed: SIGNED[role] },
            useDisplay.getState().diverging,
          ),
        ),
      })),
    );
  useOffer([{ fileName, description, make }]);
}
