import type { ReactElement } from 'react';
import { Play } from '../../ui/Play.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { useSliderK } from '../workspace/use-slider-k.ts';

/** Sweeps k in growing strides, since the first components change the picture most. */
export function PlayK({ intervalMs }: { intervalMs: number }): ReactElement {
  const last = useAnalysis().model.singularValues.length;
  const [k, setK] = useSliderK();
  return (
    <Play
      value={k}
      last={last}
      next={(value) => Math.max(1, Math.ceil(value * 1.07))}
      intervalMs={last < 10 ? 900 : intervalMs}
      onChange={setK}
    />
  );
}
