import { type ReactElement, useMemo } from 'react';
import { correlation, indexOfLargest } from '../../analysis/statistics.ts';
import type { Factor } from '../../dataset/dataset.ts';
import { copyColumn, type FloatMatrix, range } from '../../linalg/matrix.ts';
import { selectRow, useOptions } from '../../state/focus.ts';
import { Figure } from '../../ui/Figure.tsx';
import { signed } from '../../ui/format.ts';
import { Legend } from '../../ui/map/Legend.tsx';
import { PointMap } from '../../ui/map/PointMap.tsx';
import { scatterChart } from '../../ui/map/scatter.ts';
import {
  AxisFields,
  ColourSelect,
  RowTip,
  useAxes,
  useFactor,
  useScatter,
} from '../scatter/projection.tsx';
import { wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';

function describeFactor({ name, values }: Factor, scores: FloatMatrix): string {
  const correlations = range(scores.columns).map((i) => correlation(copyColumn(scores, i), values));
  const best = indexOfLargest(correlations.map(Math.abs));
  return `${name} goes most closely with PC${best + 1} (r = ${signed(correlations[best], 2)}).`;
}

function describeAxes(across: number, up: number, k: number): string {
  const lost = [...new Set([across, up])]
    .filter((axis) => axis >= k)
    .map((axis) => `PC${axis + 1}`);
  return lost.length === 0
    ? `k = ${k} keeps all of this view.`
    : `k = ${k} loses the spread along ${lost.join(' and ')}.`;
}

export function Projection(): ReactElement {
  const { dataset, model } = useAnalysis();
  const { k, row } = useOptions('k', 'row');
  const scatter = useScatter();
  const [across, up] = useAxes();
  const factor = useFactor();
  const finding = useMemo(() => factor && describeFactor(factor, model.scores), [factor, model]);
  const words = wordsFor(dataset);
  const isBiplot = scatter.arrows.length > 0;
  const arrows = isBiplot ? ` Arrows show the ${words.column}s that weigh most.` : '';
  const howToRead = `Each dot is a ${words.row}, placed by its scores.${arrows}`;
  return (
    <Figure
      title={isBiplot ? 'Biplot' : 'Projection'}
      className="projection"
      plot={{ name: 'projection', chart: () => scatterChart(scatter, dataset.names) }}
      caption={`${finding ?? howToRead} ${describeAxes(across, up, k)}`}
    >
      <div className="row">
        <AxisFields />
        <ColourSelect />
      </div>
      <PointMap
        scatter={scatter}
        label="Projection on two components"
        selected={row}
        onSelect={selectRow}
        tooltip={(pointed) => pointed.row !== null && <RowTip row={pointed.row} />}
      />
      <Legend colouring={scatter.colouring} />
    </Figure>
  );
}
