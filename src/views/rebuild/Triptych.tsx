import type { ReactElement } from 'react';
import { usePictureExport } from '../shared/picture-export.ts';
import { aspectOf, Captioned, VectorView } from '../shared/VectorView.tsx';
import { useWork } from '../shared/work-context.ts';

interface TriptychProps {
  original: Float64Array;
  rebuilt: Float64Array;
  residual: Float64Array;
  k: number;
}

export function Triptych({ original, rebuilt, residual, k }: TriptychProps): ReactElement {
  const cells = [
    { values: original, role: 'data' as const, caption: 'Original', label: 'The original' },
    { values: rebuilt, role: 'data' as const, caption: `Rebuilt, k = ${k}`, label: 'The rebuild' },
    { values: residual, role: 'difference' as const, caption: 'Residual', label: 'The residual' },
  ];
  usePictureExport('rebuild.png', 'Original, rebuild and residual', () => cells);
  return (
    <div
      className="picture-row triptych"
      style={{
        maxWidth: `calc(3 * var(--triptych-height) / ${aspectOf(useWork().dataset)} + 1rem)`,
      }}
    >
      {cells.map(({ caption, ...vector }) => (
        <Captioned key={vector.label} caption={caption}>
          <VectorView {...vector} />
        </Captioned>
      ))}
    </div>
  );
}
