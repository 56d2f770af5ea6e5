import type { ReactElement } from 'react';
import { deviation, rebuild } from '../../../analysis/rebuild.ts';
import { rowOf } from '../../../linalg/matrix.ts';
import { setFocus, useOptions } from '../../../state/focus.ts';
import { Button, Slider } from '../../../ui/controls.tsx';
import { counted, figure } from '../../../ui/format.ts';
import { useAnalysis } from '../../analysis-context.ts';
import { ComponentView, RowView, VectorView } from '../../vector/VectorView.tsx';
import { wordsFor } from '../../words.ts';
import { AnotherRow } from '../controls.tsx';
import { LINES, Panel, Panels } from '../figures/Panels.tsx';
import { Formula } from '../Formula.tsx';
import { StepPage } from '../StepPage.tsx';

/** The first three, and a late one to compare them with. */
const OFFERED = [0, 1, 2, 49];
/** In standard deviations. */
const REACH = 3;

export function Weights(): ReactElement {
  const { dataset, model } = useAnalysis();
  const words = wordsFor(dataset);
  const { row, movedWeights } = useOptions('row', 'movedWeights');
  const computed = model.singularValues.length;
  const offered = [...new Set(OFFERED.map((i) => Math.min(i, computed - 1)))];
  const last = offered[offered.length - 1];
  const own = rowOf(model.scores, row);
  const weights = own.map((score, i) => {
    const moved = movedWeights?.[i];
    return moved === undefined ? score : moved * deviation(model, i);
  });
  return (
    <StepPage
      figure={
        <Panels>
          <Panel name={`One ${words.row}`}>
            <RowView row={row} lines={LINES} label="Original" />
          </Panel>
          <Panel
            name={movedWeights ? 'From your weights' : `From its ${counted(computed, 'weight')}`}
          >
            <VectorView
              values={rebuild(model, weights)}
              role="data"
              lines={LINES}
              label="From the weights"
            />
          </Panel>
        </Panels>
      }
      controls={
        <>
          <div className="weight-sliders">
            {offered.map((i) => {
              const spread = deviation(model, i);
              const reach = Math.max(REACH, Math.ceil(Math.abs(own[i]) / spread));
              return (
                <div key={i}>
                  {dataset.features.kind === 'picture' && <ComponentView index={i} />}
                  <Slider
                    label={`Weight ${i + 1}`}
                    min={-reach}
                    max={reach}
                    step={0.1}
                    value={weights[i] / spread}
                    reading={figure(weights[i])}
                    onChange={(value) =>
                      setFocus({ movedWeights: { ...movedWeights, [i]: value } })
                    }
                  />
                </div>
              );
            })}
          </div>
          <Button disabled={!movedWeights} onClick={() => setFocus({ movedWeights: null })}>
            Its own weights
          </Button>
          <AnotherRow />
        </>
      }
      formula="w_j = (x - \mu) \cdot v_j"
      more={[
        'W = X V = U S',
        `Row i of W holds the weights of ${words.row} i. The variance of its column j is the eigenvalue λ of ${words.component} j.`,
      ]}
      task={
        last > 0
          ? `Move weight 1, then weight ${last + 1}. Each slider covers the range that real ${words.row}s have. Which changes more?`
          : 'Move the weight. How far does it usually stray from zero?'
      }
      answer={`Over all ${words.row}s, weight 1 has a standard deviation of ${figure(deviation(model, 0))}, the square root of its λ.${last > 0 ? ` For weight ${last + 1} it is ${figure(deviation(model, last))}, so a typical change of weight 1 moves the ${words.row} ${(deviation(model, 0) / deviation(model, last)).toFixed(1)} times as far.` : ''}`}
    >
      <p>
        How much of each {words.component} is in one {words.row}? Subtract the mean, multiply by the{' '}
        {words.component} {words.column} by {words.column}, and add up. The result is a{' '}
        <dfn>weight</dfn> <Formula tex="w" />, also called a score.
      </p>
      <p>
        It is the {words.row}’s place along that line. Change a weight, and the {words.row} changes
        with it.
      </p>
    </StepPage>
  );
}
