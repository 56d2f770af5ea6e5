import { type ReactElement, useMemo } from 'react';
import { componentsForShare, cumulativeVariance, runningSum } from '../../analysis/variance.ts';
import { setFocus, setK, useOptions } from '../../state/focus.ts';
import { Segmented } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { percent } from '../../ui/format.ts';
import { type Chart, countingAxis, ordinals, positionOn } from '../../ui/plot/chart.ts';
import { KPlot } from '../spectrum/KPlot.tsx';
import { ShareMarks } from '../spectrum/ShareMarks.tsx';
import { cumulativeChart, SHARES } from '../spectrum/spectrum-charts.ts';
import { useAnalysis } from '../analysis-context.ts';

function textbookChart(sums: Float64Array): Chart {
  return {
    x: countingAxis('Components kept, k', sums.length),
    y: {
      title: 'Running sum of σ',
      log: true,
      range: [sums[0] / 1.2, sums[sums.length - 1] * 1.2],
    },
    series: [
      {
        name: 'Running sum of σ',
        style: 'marked-line',
        colour: '--ink',
        x: ordinals(sums.length),
        y: sums,
      },
    ],
  };
}

/** Where the curve crosses a share. The buttons beneath the plot do the same by keyboard. */
function CurveMark({
  chart,
  curve,
  share,
}: {
  chart: Chart;
  curve: Float64Array;
  share: number;
}): ReactElement | null {
  const k = componentsForShare(useAnalysis().model, share);
  if (k === null) return null;
  const place = {
    left: `${100 * positionOn(chart.x, k)}%`,
    bottom: `${100 * positionOn(chart.y, curve[k - 1])}%`,
  };
  return (
    <button
      type="button"
      className="curve-mark"
      style={place}
      title={`${percent(share, 0)} at k = ${k}`}
      tabIndex={-1}
      aria-hidden
      onClick={() => setK(k)}
    />
  );
}

export function CumulativePlot(): ReactElement {
  const { model } = useAnalysis();
  const { k, runningSum: textbook } = useOptions('k', 'runningSum');
  const curve = useMemo(
    () => (textbook ? runningSum(model.singularValues) : cumulativeVariance(model)),
    [model, textbook],
  );
  const chart = useMemo(
    () => (textbook ? textbookChart : cumulativeChart)(curve),
    [curve, textbook],
  );
  return (
    <Figure
      title={textbook ? 'Sum of σ' : 'Variance kept'}
      className="cumulative"
      plot={{ name: textbook ? 'running-sum' : 'cumulative-variance', chart: () => chart }}
      controls={
        <Segmented
          label="Curve"
          value={textbook}
          onChange={(value) => setFocus({ runningSum: value })}
          options={[
            [false, 'σ²'],
            [true, 'Textbook'],
          ]}
        />
      }
      caption={
        textbook
          ? 'The textbook’s “cumulative variation” is a running sum of σ on a log axis. Variance is σ², so this is no share of it.'
          : `k = ${k} keeps ${percent(k === 0 ? 0 : curve[k - 1])}. Click the curve or a mark to set k.`
      }
    >
      <KPlot chart={chart}>
        {!textbook &&
          SHARES.map((share) => (
            <CurveMark key={share} chart={chart} curve={curve} share={share} />
          ))}
      </KPlot>
      {!textbook && <ShareMarks />}
    </Figure>
  );
}
