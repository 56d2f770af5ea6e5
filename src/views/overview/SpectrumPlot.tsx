import { type ReactElement, useMemo } from 'react';
import { setFocus, useOptions } from '../../state/focus.ts';
import { Segmented } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { figure } from '../../ui/format.ts';
import { KPlot } from '../spectrum/KPlot.tsx';
import { spectrumChart } from '../spectrum/spectrum-charts.ts';
import { useAnalysis } from '../analysis-context.ts';

export function SpectrumPlot(): ReactElement {
  const values = useAnalysis().model.singularValues;
  const { k, logScale } = useOptions('k', 'logScale');
  const chart = useMemo(() => spectrumChart(values, logScale), [values, logScale]);
  const fall = k > 1 ? `, and falls to ${figure(values[k - 1])} by component ${k}` : '';
  return (
    <Figure
      title="Singular values"
      className="spectrum"
      plot={{ name: 'singular-values', chart: () => chart }}
      controls={
        <Segmented
          label="Scale"
          value={logScale}
          onChange={(value) => setFocus({ logScale: value })}
          options={[
            [false, 'Linear'],
            [true, 'Log'],
          ]}
        />
      }
      caption={`The spread σ starts at ${figure(values[0])}${fall}.`}
    >
      <KPlot chart={chart} />
    </Figure>
  );
}
