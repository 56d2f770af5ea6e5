import { type FloatMatrix, type Matrix, takeRows } from '../linalg/matrix.ts';
import { fitPca, type Model, type PcaOptions, project } from './pca.ts';
import { learnPreparation, type Preparation } from './prepare.ts';

/** Row numbers. No row is in both. */
export interface Split {
  readonly train: number[];
  readonly test: number[];
}

/** Data as it stands before anything is learnt from it. */
export interface Unfitted {
  readonly matrix: Matrix;
  readonly preparation?: Preparation;
}

export interface Trained {
  readonly test: Matrix;
  /** Its scores are those of the training rows. */
  readonly model: Model;
  readonly testScores: FloatMatrix;
}

/** The one place where rows are held out. Gaps are filled and words weighed by the training rows. */
export function holdOut(
  { matrix, preparation }: Unfitted,
  split: Split,
): { train: Matrix; test: Matrix } {
  const train = takeRows(matrix, split.train);
  const prepare = learnPreparation(train, preparation);
  return { train: prepare(train), test: prepare(takeRows(matrix, split.test)) };
}

/** The mean, the scale and the components come from the training rows alone. */
export function trainOn(data: Unfitted, split: Split, options: PcaOptions): Trained {
  const { train, test } = holdOut(data, split);
  const model = fitPca(train, options);
  if (model.singularValues.length === 0)
    throw new Error(
      'The training rows are all the same, so they have no components. Choose another split.',
    );
  return { test, model, testScores: project(model, test) };
}
