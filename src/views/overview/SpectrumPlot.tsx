import { type ReactElement, useMemo } from 'react';
import { setK, useFocus } from '../../state/focus.ts';
import { createOptions } from '../../state/options.ts';
import { Segmented } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { figure } from '../../ui/format.ts';
import { type Chart, countingAxis, ordinals } from '../../ui/plot/chart.ts';
import { Cursor } from '../../ui/plot/Cursor.tsx';
import { Plot } from '../../ui/plot/Plot.tsx';
import { useWork } from '../shared/work-context.ts';

const useOptions = createOptions({ log: false });

export function spectrumChart(values: Float64Array, log: boolean): Chart {
  const [first, last] = [values[0], values[values.length - 1]];
  return {
    x: countingAxis('Component', values.length),
    y: {
      title: 'Singular value σ',
      log,
      range: log ? [last / 1.3, first * 1.3] : [0, first * 1.06],
    },
    series: [
      { name: 'σ', style: 'marked-line', colour: '--ink', x: ordinals(values.length), y: values },
    ],
  };
}

export function SpectrumPlot(): ReactElement {
  const values = useWork().model.singularValues;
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
      <Plot chart={chart} label="Singular value against component" onPick={setK}>
        <Cursor chart={chart} x={k} y={values[k - 1]} label={`k = ${k}`} />
      </Plot>
    </Figure>
  );
}
