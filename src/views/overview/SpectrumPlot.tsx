import { type ReactElement, useMemo } from 'react';
import { useFocus } from '../../state/focus.ts';
import { createOptions } from '../../state/options.ts';
import { Segmented } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { figure } from '../../ui/format.ts';
import { KPlot } from '../spectrum/KPlot.tsx';
import { spectrumChart } from '../spectrum/spectrum-charts.ts';
import { useAnalysis } from '../analysis-context.ts';

const useOptions = createOptions({ log: false });

export function SpectrumPlot(): ReactElement {
  const values = useAnalysis().model.singularValues;
  const k = useFocus((focus) => focus.k);
  const { log } = useOptions();
  const chart = useMemo(() => spectrumChart(values, log), [values, log]);
  const fall = k > 1 ? `, and falls to ${figure(values[k - 1])} by component ${k}` : '';
  return (
    <Figure
      title="Singular values"
      className="spectrum"
      plot={{ name: 'singular-values', chart: () => chart }}
      controls={
        <Segmented
          label="Scale"
          value={log}
          onChange={(value) => useOptions.setState({ log: value })}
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
