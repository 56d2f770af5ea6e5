import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { Dataset } from '../../dataset/dataset.ts';
import { range } from '../../linalg/matrix.ts';
import { createRandom, shuffled } from '../../base/random.ts';
import { setK, useFocus } from '../../state/focus.ts';
import { createOptions } from '../../state/options.ts';
import { Button } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { counted } from '../../ui/format.ts';
import { aspectOf, Captioned, RebuiltView, RowView } from '../vector/VectorView.tsx';
import { who } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';
import { PlayK } from './PlayK.tsx';

const SUSPECTS = 6;

const useGame = createOptions({ round: 1 });

/** A hidden row, and a line-up that has its person, by another picture if there is one. */
function deal(dataset: Dataset, round: number): { hidden: number; lineUp: number[] } {
  const random = createRandom(round);
  const [hidden, ...others] = shuffled(range(dataset.matrix.rows), random);
  const name = who(dataset, hidden);
  const suspects = new Map([[name, others.find((row) => who(dataset, row) === name) ?? hidden]]);
  for (const row of others) {
    if (suspects.size === SUSPECTS) break;
    if (!suspects.has(who(dataset, row))) suspects.set(who(dataset, row), row);
  }
  return { hidden, lineUp: shuffled([...suspects.values()], random) };
}

export function GuessWho(): ReactElement {
  const { round } = useGame();
  return <Round key={round} round={round} />;
}

function Round({ round }: { round: number }): ReactElement {
  const { dataset } = useAnalysis();
  const k = useFocus((focus) => focus.k);
  const { hidden, lineUp } = useMemo(() => deal(dataset, round), [dataset, round]);
  const [wrong, setWrong] = useState<number[]>([]);
  const [outcome, setOutcome] = useState<string | null>(null);
  useEffect(() => setK(1), []);
  const name = who(dataset, hidden);

  function guess(row: number): void {
    if (who(dataset, row) === name)
      setOutcome(`Yes: ${name}, named from ${counted(k, 'eigenface')}.`);
    else setWrong([...wrong, row]);
  }

  const lastWrong = wrong.at(-1);
  return (
    <div className="columns fill">
      <Figure
        title="Who is this?"
        controls={outcome === null && <PlayK intervalMs={700} />}
        caption={`A hidden picture, rebuilt from ${counted(k, 'eigenface')}. Raise k until someone names it.`}
      >
        <div
          className="large-vector"
          style={{ '--aspect': aspectOf(dataset), '--height': '29rem' }}
        >
          {outcome === null ? (
            <RebuiltView row={hidden} k={k} label="The hidden face" />
          ) : (
            <RowView row={hidden} label={name} />
          )}
        </div>
      </Figure>
      <Figure
        title="The line-up"
        controls={
          <>
            <Button disabled={outcome !== null} onClick={() => setOutcome(`It is ${name}.`)}>
              Reveal
            </Button>
            <Button
              tone={outcome === null ? undefined : 'primary'}
              onClick={() => useGame.setState({ round: round + 1 })}
            >
              Next face
            </Button>
          </>
        }
      >
        <p className="verdict" role="status">
          {outcome ??
            (lastWrong === undefined
              ? 'Pick the person, or call out a name.'
              : `Not ${who(dataset, lastWrong)}. Raise k and try again.`)}
        </p>
        <div className="line-up">
          {lineUp.map((row) => (
            <button
              key={row}
              type="button"
              className="choice"
              disabled={outcome === null ? wrong.includes(row) : who(dataset, row) !== name}
              onClick={() => guess(row)}
            >
              <Captioned caption={who(dataset, row)}>
                <RowView row={row} />
              </Captioned>
            </button>
          ))}
        </div>
      </Figure>
    </div>
  );
}
