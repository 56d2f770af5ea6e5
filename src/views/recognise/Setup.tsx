import type { ReactElement } from 'react';
import type { Partition } from '../../analysis/classify/split.ts';
import { Checkbox, NumberField, Select } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { count, counted } from '../../ui/format.ts';
import { type Words, wordsFor } from '../words.ts';
import { useAnalysis } from '../analysis-context.ts';
import { useChoices, useOptions } from './options.ts';

const PENALTIES = [0.01, 0.1, 1, 10, 100];

function describe({ classes, splits, needed, leftOut }: Partition, words: Words): string {
  const people = (size: number): string => counted(size, words.label, words.labels);
  const { train, test } = splits.at(0) ?? { train: [], test: [] };
  const sizes =
    splits.length > 1
      ? `each of ${counted(train.length + test.length, words.row)} is tested once`
      : `${counted(train.length, words.row)} to train and ${count(test.length)} to test`;
  const omitted =
    leftOut.labels > 0
      ? `${people(leftOut.labels)} with fewer than ${needed} ${words.row}s each (${count(leftOut.rows)} in all)`
      : `${counted(leftOut.rows, words.row)} with no label`;
  return `${people(classes.length)}: ${sizes}.${leftOut.rows > 0 ? ` Left out: ${omitted}.` : ''}`;
}

export function Setup({ partition }: { partition: Partition }): ReactElement {
  const { contents, dataset, model } = useAnalysis();
  const words = wordsFor(dataset);
  const options = useOptions();
  const { method } = useChoices().learner;
  const set = useOptions.setState;
  return (
    <Figure title="Train and test" className="setup">
      <Select
        label="Split"
        value={options.split}
        onChange={(split) => set({ split })}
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
            min={5}
            max={90}
            value={options.testPercent}
            onChange={(testPercent) => set({ testPercent })}
          />
        )}
        {options.split === 'first' && (
          <NumberField
            label="N to train"
            min={1}
            max={100_000}
            value={options.firstCount}
            onChange={(firstCount) => set({ firstCount })}
          />
        )}
        {options.split === 'folds' && (
          <NumberField
            label="Folds"
            min={2}
            max={20}
            value={options.folds}
            onChange={(folds) => set({ folds })}
          />
        )}
        {options.split !== 'first' && (
          <NumberField
            label="Seed"
            min={0}
            max={9999}
            value={options.seed}
            onChange={(seed) => set({ seed })}
          />
        )}
      </div>
      <p className="note">
        {describe(partition, words)} The mean and the components are fitted on training {words.row}s
        only.
      </p>
      <Select
        label="Method"
        value={method}
        onChange={(value) => set({ method: value })}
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
          onChange={(penalty) => set({ penalty })}
          options={PENALTIES.map((penalty) => [penalty, `${penalty} × mean variance`])}
        />
      )}
      <div className="row">
        <Checkbox label="Whiten" value={options.whiten} onChange={(whiten) => set({ whiten })} />
        <NumberField
          label="Drop the first"
          min={0}
          max={Math.min(50, model.singularValues.length - 1)}
          value={options.drop}
          onChange={(drop) => set({ drop })}
        />
      </div>
      {contents.kind === 'pictures' && (
        <p className="note caveat">
          This is a method from 1991, for teaching and not for identifying people: it compares
          pixels in place, so unaligned photos, where pose and background outweigh the face, score
          low.
        </p>
      )}
    </Figure>
  );
}
