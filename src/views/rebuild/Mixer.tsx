import { type ReactElement, useMemo, useState } from 'react';
import type { Model } from '../../analysis/pca.ts';
import { deviation, rebuild } from '../../analysis/rebuild.ts';
import { range, rowOf } from '../../linalg/matrix.ts';
import { createRandom, randomNormal } from '../../base/random.ts';
import { useFocus } from '../../state/focus.ts';
import { Button, Segmented, Slider } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { capitalised, percent, signed } from '../../ui/format.ts';
import { RowStrip, RowTiles } from '../vector/RowStrip.tsx';
import { aspectOf, ComponentView, LARGE_CARD_LINES, VectorView } from '../vector/VectorView.tsx';
import { usePictureExport } from '../vector/picture-export.ts';
import { who, wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';

type Start = 'mean' | 'selected' | 'random' | 'morph';

interface Origin {
  readonly start: Start;
  readonly row: number;
  readonly other: number;
  /** From `row` at 0 to `other` at 1. */
  readonly blend: number;
  readonly seed: number;
}

const SLIDERS_A_PAGE = 16;
const REACH = 4;

/** Where the sliders stand before any is moved, in deviations. */
function startingWeights(model: Model, { start, row, other, blend, seed }: Origin): Float64Array {
  const random = createRandom(seed);
  const [from, to] = [rowOf(model.scores, row), rowOf(model.scores, other)];
  const share = start === 'morph' ? blend : 0;
  return model.singularValues.map((_, i) => {
    if (start === 'mean') return 0;
    return start === 'random'
      ? randomNormal(random)
      : (from[i] + share * (to[i] - from[i])) / deviation(model, i);
  });
}

export function Mixer(): ReactElement {
  const { dataset, model } = useAnalysis();
  const { k, row } = useFocus();
  const words = wordsFor(dataset);
  const [chosen, setChosen] = useState<Omit<Origin, 'row'>>({
    start: 'selected',
    other: dataset.matrix.rows >> 1,
    blend: 0.5,
    seed: 1,
  });
  const choose = (change: Partial<Origin>): void => setChosen({ ...chosen, ...change });
  const base = useMemo(() => startingWeights(model, { ...chosen, row }), [model, chosen, row]);
  // Moved sliders belong to the start that they were moved from.
  const [moved, setMoved] = useState<{ base: Float64Array; weights: Float64Array } | null>(null);
  const weights = moved?.base === base ? moved.weights : base;
  const mix = useMemo(
    () =>
      rebuild(
        model,
        weights.map((weight, i) => weight * deviation(model, i)),
        k,
      ),
    [model, weights, k],
  );
  usePictureExport('mix.png', 'The mix', () => [
    { values: mix, role: 'data', caption: `A mix of ${k}` },
  ]);

  const [wantedPage, setPage] = useState(0);
  const first = Math.min(wantedPage, Math.floor((k - 1) / SLIDERS_A_PAGE)) * SLIDERS_A_PAGE;
  const shown = range(Math.min(SLIDERS_A_PAGE, k - first)).map((i) => first + i);
  return (
    <div className="columns mixer fill">
      <Figure
        title="The mix"
        controls={
          <Button disabled={weights === base} onClick={() => setMoved(null)}>
            Reset
          </Button>
        }
      >
        <Segmented
          label="Start from"
          value={chosen.start}
          onChange={(start) => choose({ start })}
          options={[
            ['mean', 'Mean'],
            ['selected', 'Selected'],
            ['random', 'Random'],
            ['morph', 'Morph'],
          ]}
        />
        <div
          className="large-vector"
          style={{
            '--aspect': aspectOf(dataset),
            '--height': chosen.start === 'morph' ? '16rem' : '21rem',
          }}
        >
          <VectorView values={mix} role="data" lines={LARGE_CARD_LINES} label="The mix" />
        </div>
        {chosen.start === 'random' && (
          <Button onClick={() => choose({ seed: chosen.seed + 1 })}>Another</Button>
        )}
        {chosen.start === 'morph' && (
          <>
            <Slider
              label="Morph"
              min={0}
              max={1}
              step={0.01}
              value={chosen.blend}
              reading={percent(chosen.blend, 0)}
              onChange={(blend) => choose({ blend })}
            />
            <p className="note one-line">
              From {who(dataset, row)} to {who(dataset, chosen.other)}, chosen here:
            </p>
            <RowTiles
              label="Morph to"
              selected={chosen.other}
              onChoose={(other) => choose({ other })}
            />
          </>
        )}
      </Figure>
      <Figure
        title="Weights"
        caption={`One slider for each of the k = ${k} ${words.component}s, in standard deviations of its scores. Most real ${words.row}s lie within ±2.`}
        controls={
          k > SLIDERS_A_PAGE && (
            <>
              <Button disabled={first === 0} onClick={() => setPage(first / SLIDERS_A_PAGE - 1)}>
                Previous
              </Button>
              <Button
                disabled={first + SLIDERS_A_PAGE >= k}
                onClick={() => setPage(first / SLIDERS_A_PAGE + 1)}
              >
                Next
              </Button>
            </>
          )
        }
      >
        <div className="weights" style={{ '--aspect': aspectOf(dataset) }}>
          {shown.map((i) => {
            const reach = Math.max(REACH, Math.ceil(Math.abs(base[i])));
            return (
              <div key={i}>
                <ComponentView index={i} />
                <Slider
                  label={`${capitalised(words.component)} ${i + 1}`}
                  min={-reach}
                  max={reach}
                  step={0.1}
                  value={weights[i]}
                  reading={signed(weights[i])}
                  onChange={(weight) => setMoved({ base, weights: weights.with(i, weight) })}
                />
              </div>
            );
          })}
        </div>
      </Figure>
      <div className="wide">
        <RowStrip />
      </div>
    </div>
  );
}
