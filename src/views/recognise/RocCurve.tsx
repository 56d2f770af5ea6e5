import { type ReactElement, useMemo } from 'react';
import type { Evaluation } from '../../analysis/classify/predict.ts';
import { Figure } from '../../ui/Figure.tsx';
import type { Chart } from '../../ui/plot/chart.ts';
import { Plot } from '../../ui/plot/Plot.tsx';
import { Term } from '../../ui/Term.tsx';

export function RocCurve({
  roc,
  classes,
}: {
  roc: NonNullable<Evaluation['roc']>;
  classes: readonly string[];
}): ReactElement {
  const chart = useMemo(
    (): Chart => ({
      x: { title: 'False positives', format: 'percent', range: [-0.01, 1.03] },
      y: { title: 'True positives', format: 'percent', range: [0, 1.03] },
      series: [
        {
          name: 'ROC',
          style: 'line',
          colour: '--accent',
          x: roc.falsePositiveRate,
          y: roc.truePositiveRate,
        },
        { name: 'Chance', style: 'dashed', colour: '--muted', x: [0, 1], y: [0, 1] },
      ],
    }),
    [roc],
  );
  return (
    <Figure
      title="ROC curve"
      plot={{ name: 'roc', chart: () => chart }}
      caption={
        <>
          The more readily the method answers “{classes[roc.positive]}”, the more real cases it
          finds (up), and the more false alarms it raises (right). The area under the curve is{' '}
          <b>
            <Term name="AUC" /> {roc.area.toFixed(4)}
          </b>
          .
        </>
      }
    >
      <Plot chart={chart} label="True against false positive rate" />
    </Figure>
  );
}
