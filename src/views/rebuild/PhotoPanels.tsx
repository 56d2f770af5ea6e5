import { type ReactElement, type ReactNode, useMemo } from 'react';
import { Figure } from '../../ui/Figure.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { PhotoResult } from './PhotoResult.tsx';

interface PhotoPanelsProps {
  caption: string;
  /** Beside the title. */
  controls?: ReactNode;
  row: Uint8Array | undefined;
  /** Shown while there is no row. */
  placeholder: string;
  children: ReactNode;
}

/** A photo or the camera's view, and beside it the rebuild of its row. */
export function PhotoPanels({
  caption,
  controls,
  row,
  placeholder,
  children,
}: PhotoPanelsProps): ReactElement {
  const { features } = useAnalysis().dataset;
  // An array keeps its own scale of grey, so the photo is put on that scale.
  const [black, white] = (features.kind === 'picture' ? features.levels : null) ?? [0, 255];
  const values = useMemo(
    () => row && Float64Array.from(row, (level) => black + ((white - black) * level) / 255),
    [row, black, white],
  );
  return (
    <>
      <Figure title="Your photo" caption={caption} controls={controls}>
        {children}
      </Figure>
      {values ? (
        <PhotoResult values={values} />
      ) : (
        <Figure title="Its rebuild">
          <div className="plot-area">
            <p className="placeholder">{placeholder}</p>
          </div>
        </Figure>
      )}
    </>
  );
}
