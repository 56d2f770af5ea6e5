import { type FloatMatrix, floatMatrix, type Matrix, type SparseMatrix } from '../linalg/matrix.ts';
import { normalise } from '../linalg/vector.ts';

/** What a step before PCA has learnt: the column means that fill gaps, or the weights of words. */
export type Preparation =
  | { readonly kind: 'fill'; readonly means: Float64Array }
  | { readonly kind: 'tf-idf'; readonly idf: Float64Array };

/** Data as it stands before anything is learnt from it, and the step that it needs. */
export interface Unfitted {
  readonly matrix: Matrix;
  readonly needs?: Preparation['kind'];
}

export interface Prepared {
  readonly matrix: Matrix;
  readonly preparation: Preparation | null;
}

/** Learns the step from these rows, and applies it to them. It must never be given test rows. */
export function prepare({ matrix, needs }: Unfitted): Prepared {
  let preparation: Preparation | null = null;
  if (needs === 'fill' && matrix.kind === 'floats')
    preparation = { kind: needs, means: presentMeans(matrix) };
  if (needs === 'tf-idf' && matrix.kind === 'sparse')
    preparation = { kind: needs, idf: inverseFrequencies(matrix) };
  return { matrix: applyPreparation(preparation, matrix), preparation };
}

export function applyPreparation(preparation: Preparation | null, matrix: Matrix): Matrix {
  if (preparation?.kind === 'fill' && matrix.kind === 'floats') {
    const { rows, columns, values } = matrix;
    const filled = values.map((value, i) =>
      Number.isNaN(value) ? preparation.means[i % columns] : value,
    );
    return floatMatrix(rows, columns, filled);
  }
  return preparation?.kind === 'tf-idf' && matrix.kind === 'sparse'
    ? weigh(matrix, preparation.idf)
    : matrix;
}

/** A running mean, which is exact where a column is constant. Zero where it is all missing. */
function presentMeans({ columns, values }: FloatMatrix): Float64Array {
  const [means, counts] = [new Float64Array(columns), new Uint32Array(columns)];
  values.forEach((value, i) => {
    if (!Number.isNaN(value))
      means[i % columns] += (value - means[i % columns]) / ++counts[i % columns];
  });
  return means;
}

/** ln((1 + n) / (1 + documents with the word)) + 1, as in scikit-learn. */
function inverseFrequencies({ rows, columns, indices }: SparseMatrix): Float64Array {
  const documents = new Float64Array(columns);
  for (const column of indices) documents[column]++;
  return documents.map((count) => Math.log((1 + rows) / (1 + count)) + 1);
}

/** Each row then has unit length, so that long documents do not dominate. */
function weigh(counts: SparseMatrix, idf: Float64Array): SparseMatrix {
  const values = counts.values.map((count, i) => count * idf[counts.indices[i]]);
  for (let row = 0; row < counts.rows; row++)
    normalise(values.subarray(counts.starts[row], counts.starts[row + 1]));
  return { ...counts, values };
}
