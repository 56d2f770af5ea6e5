import { type ReactElement, useMemo } from 'react';
import { nearestRows } from '../../analysis/neighbours.ts';
import { compare, distanceFromSpace, rebuild, scoresOf } from '../../analysis/rebuild.ts';
import { discardedSquares } from '../../analysis/variance.ts';
import { csvBlob } from '../../export/csv.ts';
import { useFocus } from '../../state/focus.ts';
import { useOffer } from '../../ui/downloads.ts';
import { Figure } from '../../ui/Figure.tsx';
import { count, figure } from '../../ui/format.ts';
import { ordinals } from '../../ui/plot/chart.ts';
import { Facts } from '../../ui/Facts.tsx';
import { RowChoice } from '../vector/RowChoice.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { Triptych } from './Triptych.tsx';
import { NoScores } from '../spectrum/NeedsScores.tsx';

const NEAREST = 8;

/** A picture from outside the set, projected on the basis as it stands. Nothing is refitted. */
export function PhotoResult({ values }: { values: Float64Array }): ReactElement {
  const { model } = useAnalysis();
  const k = useFocus((focus) => focus.k);
  const scores = useMemo(() => scoresOf(model, values, k), [model, values, k]);
  const rebuilt = useMemo(() => rebuild(model, scores, k), [model, scores, k]);
  const { residual, rmse } = useMemo(() => compare(values, rebuilt), [values, rebuilt]);
  const rows = model.scores.rows;
  const tidy = (distance: number): string => figure(Number(distance.toFixed(2)));
  useOffer([
    {
      fileName: 'photo-scores.csv',
      description: 'Your photo’s scores',
      make: () =>
        csvBlob(
          ordinals(k).map((i) => `PC${i}`),
          1,
          () => [...scores],
        ),
    },
  ]);
  return (
    <Figure title="Its rebuild">
      <Triptych original={values} rebuilt={rebuilt} residual={residual} k={k} />
      <div className="rebuild-facts">
        <Facts
          facts={{
            RMSE: figure(rmse),
            'Distance from face space': tidy(distanceFromSpace(model, residual)),
            'Typical in the set': tidy(Math.sqrt(Math.max(0, discardedSquares(model, k)) / rows)),
          }}
        />
        <p className="note">
          A new photo usually rebuilds worse than a training one. The eigenfaces were fitted to
          those {count(rows)} pictures and can only mix what they contain, so other light, framing
          or background stays in the residual.
        </p>
      </div>
      <h3>
        Nearest in {k} {k === 1 ? 'dimension' : 'dimensions'}
      </h3>
      {k === 0 && <NoScores />}
      <div className="nearest" role="group" aria-label="Nearest faces">
        {nearestRows(model.scores, scores, k, NEAREST).map(({ row, distance }) => (
          <RowChoice key={row} row={row} detail={tidy(distance)} />
        ))}
      </div>
    </Figure>
  );
}
