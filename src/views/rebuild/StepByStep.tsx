import { type ReactElement, useMemo } from 'react';
import { compare, psnr, rebuildRow, storageCost } from '../../analysis/rebuild.ts';
import { copyRow, range, rowOf } from '../../linalg/matrix.ts';
import { setK, useOptions } from '../../state/focus.ts';
import type { Analysis } from '../../state/session.ts';
import { Figure } from '../../ui/Figure.tsx';
import { bytes, count, counted, figure, percent } from '../../ui/format.ts';
import { openComponent } from '../component/ComponentDialog.tsx';
import { Facts } from '../../ui/Facts.tsx';
import { RowStrip } from '../vector/RowStrip.tsx';
import {
  aspectOf,
  Captioned,
  ComponentView,
  RebuiltView,
  recordColumns,
  VectorView,
} from '../vector/VectorView.tsx';
import { shortName, wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';
import { PlayK } from './PlayK.tsx';
import { Triptych } from './Triptych.tsx';

const RUNGS = [1, 2, 5, 10, 25, 50, 100, 300];

const HOW_TO_READ = {
  picture: 'The residual is what is lost, at double contrast.',
  table:
    'Cards list the columns that stand out. A bar is the distance from the column’s mean, in deviations.',
  text: 'Words that hash alike share a feature, named for the commonest.',
};

export function StepByStep(): ReactElement {
  const analysis = useAnalysis();
  const { dataset, model } = analysis;
  const { k, row } = useOptions('k', 'row');
  const original = useMemo(() => copyRow(dataset.matrix, row), [dataset, row]);
  const rebuilt = useMemo(() => rebuildRow(model, row, k), [model, row, k]);
  const { features } = dataset;
  const { residual, rmse } = useMemo(() => compare(original, rebuilt), [original, rebuilt]);
  const cost = storageCost(model, k);
  const cells = dataset.matrix.rows * dataset.matrix.columns;
  return (
    <div className="columns step-by-step fill">
      <Figure title={shortName(dataset, row)} controls={<PlayK intervalMs={160} />}>
        {features.kind === 'text' && (
          <p className="note">{features.documents[row].slice(0, 600)}</p>
        )}
        <Triptych original={original} rebuilt={rebuilt} residual={residual} k={k} />
        <div className="rebuild-facts">
          <Facts
            facts={{
              RMSE: figure(rmse),
              ...(features.kind === 'picture' && {
                PSNR: rmse === 0 ? 'exact' : `${psnr(rmse, features.levels).toFixed(1)} dB`,
              }),
              'Numbers stored': percent(cost.total / cells),
            }}
          />
          <p className="note">
            {HOW_TO_READ[features.kind]} {describeStorage(analysis, k)}
          </p>
        </div>
      </Figure>
      <Ladder row={row} k={k} />
      <Sum row={row} k={k} />
      <div className="wide">
        <RowStrip />
      </div>
    </div>
  );
}

function describeStorage({ model, recipe, dataset: { matrix } }: Analysis, k: number): string {
  const { scores, components, mean, total } = storageCost(model, k);
  const cells = matrix.rows * matrix.columns;
  const inBytes =
    matrix.kind === 'bytes'
      ? ` At 4 bytes each that is ${bytes(4 * total)}, against ${bytes(cells)} of pixels.`
      : '';
  const sparsely =
    matrix.kind === 'sparse' ? ` Only ${count(matrix.values.length)} of those are not zero.` : '';
  return `The set takes ${count(scores)} scores + ${count(components)} for the basis + ${count(mean)} for the mean${recipe.standardize ? ' and the deviations' : ''}, in place of ${count(cells)} numbers.${inBytes}${sparsely}`;
}

function Ladder({ row, k }: { row: number; k: number }): ReactElement {
  const { dataset, model } = useAnalysis();
  const rungs = useMemo(() => {
    const last = model.singularValues.length;
    const steps =
      last <= RUNGS.length
        ? range(last).map((i) => i + 1)
        : [...new Set(RUNGS.map((rung) => Math.min(rung, last)))];
    const original = copyRow(dataset.matrix, row);
    return steps.map((rung) => ({
      rung,
      rmse: compare(original, rebuildRow(model, row, rung)).rmse,
    }));
  }, [dataset, model, row]);
  return (
    <Figure
      title="The ladder"
      caption={`The same ${wordsFor(dataset).row} from more and more components, with its RMSE. Click a rung to set k.`}
    >
      <div
        className="ladder"
        style={{ maxWidth: `calc(4 * var(--rung-height) / ${aspectOf(dataset)})` }}
      >
        {rungs.map(({ rung, rmse }) => (
          <button
            key={rung}
            type="button"
            className="choice"
            aria-pressed={rung === k}
            onClick={() => setK(rung)}
          >
            <Captioned caption={`k = ${rung}`} detail={figure(Number(rmse.toPrecision(3)))}>
              <RebuiltView row={row} k={rung} />
            </Captioned>
          </button>
        ))}
      </div>
    </Figure>
  );
}

function Sum({ row, k }: { row: number; k: number }): ReactElement {
  const analysis = useAnalysis();
  const { dataset, model, recipe } = analysis;
  const words = wordsFor(dataset);
  const terms = dataset.features.kind === 'picture' ? 6 : 3;
  const weights = rowOf(model.scores, row);
  return (
    <section className="figure wide sum" aria-label="The sum">
      <div>
        <h2>The sum</h2>
        <p className="note">
          Each weight is this {words.row}’s score
          {recipe.standardize && `, in units of each ${words.column}’s deviation`}.
        </p>
      </div>
      <div
        className="terms"
        style={{ '--term-width': `${Math.min(7, 4.25 / aspectOf(dataset))}rem` }}
      >
        <Captioned caption="Mean">
          <VectorView values={model.mean} role="data" columns={recordColumns(analysis, row)} />
        </Captioned>
        {range(Math.min(k, terms)).map((i) => (
          <span key={i} className="term">
            {weights[i] < 0 ? '−' : '+'} {figure(Math.abs(weights[i]))} ×
            <button
              type="button"
              className="choice"
              title={`Open ${words.component} ${i + 1}`}
              onClick={() => openComponent(i)}
            >
              <Captioned caption={String(i + 1)}>
                <ComponentView index={i} />
              </Captioned>
            </button>
          </span>
        ))}
        {k > terms && <span className="term">+ {counted(k - terms, 'more', 'more')}</span>}
        <span className="term">
          ={' '}
          <Captioned caption="Rebuild">
            <RebuiltView row={row} k={k} />
          </Captioned>
        </span>
      </div>
    </section>
  );
}
