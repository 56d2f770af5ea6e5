import type { ReactElement } from 'react';
import type { Learner } from '../../analysis/classify/folds.ts';
import type { Partition } from '../../analysis/classify/split.ts';
import { setFocus, useOptions } from '../../state/focus.ts';
import { PENALTIES, VIEW_BOUNDS } from '../../state/view-options.ts';
import { Checkbox, NumberField, Select } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { count, counted } from '../../ui/format.ts';
import { Term } from '../../ui/Term.tsx';
import { type Words, wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';
import { useChoices } from './use-choices.ts';

function describe({ classes, splits, needed, leftOut }: Partition, words: Words): string {
  const people = (size: number): string => counted(size, words.label, words.labels);
  const { train, test } = splits.at(0) ?? { train: [], test: [] };
  const sizes =
    splits.length > 1
      ? `. Each of their ${counted(train.length + test.length, words.row)} is tested once, in one of ${splits.length} turns`
      : `, with ${counted(train.length, words.row)} to train on and ${count(test.length)} to test`;
  const omitted =
    leftOut.labels > 0
      ? `${people(leftOut.labels)} with fewer than ${needed} ${words.row}s each (${count(leftOut.rows)} in all)`
      : `${counted(leftOut.rows, words.row)} with no label`;
  return `There ${classes.length === 1 ? 'is' : 'are'} ${people(classes.length)}${sizes}.${leftOut.rows > 0 ? ` This leaves out ${omitted}.` : ''}`;
}

const METHOD_NOTES: Record<Learner['method'], (words: Words) => string> = {
  euclidean: ({ row }) =>
    `A test ${row} takes the label of the training ${row} with the nearest scores.`,
  cosine: ({ row }) =>
    `A test ${row} takes the label of the training ${row} whose scores point in the most similar direction.`,
  logistic: ({ label }) =>
    `A weighted sum of the scores is learnt for each ${label}, and the largest sum wins. A higher penalty keeps those sums simpler.`,
};

export function Setup({ partition }: { partition: Partition }): ReactElement {
  const { contents, dataset, model, recipe } = useAnalysis();
  const words = wordsFor(dataset);
  const options = useOptions('split', 'testPercent', 'firstCount', 'folds', 'seed', 'penalty');
  const { method, whiten, drop } = useChoices().learner;
  return (
    <Figure title="Train and test" className="setup">
      <Select
        label="Split"
        value={options.split}
        onChange={(split) => setFocus({ split })}
        options={[
          ['random', 'At random'],
          ['first', `First N of each ${words.label}`],
          ['folds', 'Folds (k-fold)'],
        ]}
      />
      <div className="row">
        {options.split === 'random' && (
          <NumberField
            label="% to test"
            {...VIEW_BOUNDS.testPercent}
            value={options.testPercent}
            onChange={(testPercent) => setFocus({ testPercent })}
          />
        )}
        {options.split === 'first' && (
          <NumberField
            label="N to train"
            {...VIEW_BOUNDS.firstCount}
            value={options.firstCount}
            onChange={(firstCount) => setFocus({ firstCount })}
          />
        )}
        {options.split === 'folds' && (
          <NumberField
            label="Folds"
            {...VIEW_BOUNDS.folds}
            value={options.folds}
            onChange={(folds) => setFocus({ folds })}
          />
        )}
        {options.split !== 'first' && (
          <NumberField
            label="Seed"
            {...VIEW_BOUNDS.seed}
            value={options.seed}
            onChange={(seed) => setFocus({ seed })}
          />
        )}
      </div>
      <p className="note">
        {describe(partition, words)} PCA sees only the training {words.row}s.
        {options.split !== 'first' && (
          <>
            {' '}
            Another <Term name="seed" /> gives another split.
          </>
        )}
      </p>
      <Select
        label="Method"
        value={method}
        onChange={(value) => setFocus({ method: value })}
        options={[
          ['euclidean', 'Nearest, Euclidean'],
          ['cosine', 'Nearest, cosine'],
          ['logistic', 'Logistic regression'],
        ]}
      />
      {method === 'logistic' && (
        <Select
          label="L2 penalty"
          value={options.penalty}
          onChange={(penalty) => setFocus({ penalty })}
          options={PENALTIES.map((penalty) => [penalty, `${penalty} × mean variance`])}
        />
      )}
      <p className="note">{METHOD_NOTES[method](words)}</p>
      <div>
        <Checkbox label="Whiten" value={whiten} onChange={(value) => setFocus({ whiten: value })} />
        <p className="note">
          Whitening rescales the scores, so that every component counts equally.
        </p>
      </div>
      <div>
        <NumberField
          label="Drop the first"
          min={0}
          max={Math.min(VIEW_BOUNDS.drop.max, model.singularValues.length - 1)}
          value={drop}
          onChange={(value) => setFocus({ drop: value })}
        />
        <p className="note">
          This ignores the first few components
          {contents.kind === 'pictures' && ', which often show the light more than the person'}.
        </p>
      </div>
      {contents.kind === 'pictures' && (
        <p className="note caveat">
          This 1991 method is for teaching, not for identifying people.
          {recipe.faces === 'none' && ' If it scores low, align the faces in Overview.'}
        </p>
      )}
    </Figure>
  );
}
