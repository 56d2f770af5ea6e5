import { bin } from 'd3-array';
import { type ReactElement, useMemo } from 'react';
import { deviation, rebuild } from '../../analysis/rebuild.ts';
import { varianceRatios } from '../../analysis/variance.ts';
import { copyColumn, range, rowOf } from '../../linalg/matrix.ts';
import { setFocus, setK, useOptions } from '../../state/focus.ts';
import { Button } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { capitalised, figure, percent, signed } from '../../ui/format.ts';
import type { Chart } from '../../ui/plot/chart.ts';
import { Plot } from '../../ui/plot/Plot.tsx';
import { strongest } from '../vector/bars.ts';
import './component-dialog.css';
import { RowChoice } from '../vector/RowChoice.tsx';
import {
  Captioned,
  CARD_LINES,
  ComponentView,
  LARGE_CARD_LINES,
  VectorView,
} from '../vector/VectorView.tsx';
import { wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';

export function openComponent(index: number | null): void {
  setFocus({ openedComponent: index });
}

const DEVIATIONS = [-3, -2, -1, 0, 1, 2, 3];
const AT_EACH_END = 4;

export function ComponentDialog(): ReactElement | null {
  const { dataset, model } = useAnalysis();
  const { openedComponent } = useOptions('openedComponent');
  const total = model.singularValues.length;
  if (openedComponent === null) return null;
  const index = Math.min(openedComponent, total - 1);
  return (
    <Dialog
      title={`${capitalised(wordsFor(dataset).component)} ${index + 1}`}
      onClose={() => openComponent(null)}
    >
      <ComponentDetail index={index} />
      <div className="row">
        <Button disabled={index === 0} onClick={() => openComponent(index - 1)}>
          Previous
        </Button>
        <Button disabled={index + 1 === total} onClick={() => openComponent(index + 1)}>
          Next
        </Button>
        <Button onClick={() => setK(index + 1)}>Set k to {index + 1}</Button>
      </div>
    </Dialog>
  );
}

function histogram(scores: Float64Array): Chart {
  const bins = bin().thresholds(30)(scores);
  return {
    x: { title: 'Score, in deviations' },
    y: { title: 'Count' },
    series: [
      {
        name: 'Count',
        style: 'bars',
        colour: '--accent',
        x: bins.map(({ x0 = 0, x1 = 0 }) => (x0 + x1) / 2),
        y: bins.map(({ length }) => length),
      },
    ],
  };
}

function ComponentDetail({ index }: { index: number }): ReactElement {
  const { dataset, model } = useAnalysis();
  const words = wordsFor(dataset);
  const { scores, order, walk, chart } = useMemo(() => {
    const unit = deviation(model, index);
    const scaled = copyColumn(model.scores, index).map((score) => score / unit);
    return {
      scores: scaled,
      order: range(scaled.length).sort((a, b) => scaled[a] - scaled[b]),
      walk: DEVIATIONS.map((steps) =>
        rebuild(model, new Float64Array(index + 1).with(index, steps * unit)),
      ),
      chart: histogram(scaled),
    };
  }, [model, index]);
  const columns = strongest(rowOf(model.components, index), CARD_LINES);
  const ends = Math.min(AT_EACH_END, order.length >> 1);
  const end = (title: string, rows: number[]): ReactElement => (
    <Figure title={title}>
      <div className="component-end">
        {rows.map((row) => (
          <RowChoice key={row} row={row} detail={signed(scores[row])} />
        ))}
      </div>
    </Figure>
  );
  return (
    <div className="component-detail">
      <div className="component-top">
        <Captioned
          detail={`${percent(varianceRatios(model)[index], 2)} of the variance`}
          caption={`σ = ${figure(model.singularValues[index])}`}
        >
          <ComponentView
            index={index}
            lines={LARGE_CARD_LINES}
            label={`${capitalised(words.component)} ${index + 1}`}
          />
        </Captioned>
        <Figure title="Scores" plot={{ name: 'scores', chart: () => chart }}>
          <Plot chart={chart} label="Histogram of the scores" />
        </Figure>
      </div>
      <Figure title={`The ${words.mean}, moved along it`}>
        <div className="component-walk">
          {DEVIATIONS.map((steps, i) => (
            <Captioned key={steps} caption={steps === 0 ? 'Mean' : `${signed(steps, 0)} SD`}>
              <VectorView values={walk[i]} role="data" columns={columns} />
            </Captioned>
          ))}
        </div>
      </Figure>
      <div className="columns">
        {end(`Lowest ${words.row}s`, order.slice(0, ends))}
        {end(`Highest ${words.row}s`, order.slice(-ends))}
      </div>
    </div>
  );
}
