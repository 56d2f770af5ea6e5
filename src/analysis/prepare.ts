import { type FloatMatrix, floatMatrix, type Matrix, type SparseMatrix } from '../linalg/matrix.ts';
import { normalise } from '../linalg/vector.ts';

/** A step before PCA that learns from the data, and so must not see test rows. */
export type Preparation = 'fill' | 'tf-idf';

/** Learns from `train`, and returns the step as it applies to any rows. */
export function learnPreparation(
  train: Matrix,
  preparation?: Preparation,
): (matrix: Matrix) => Matrix {
  if (preparation === 'fill' && train.kind === 'floats') {
    const means = presentMeans(train);
    return (matrix) =>
      floatMatrix(
        matrix.rows,
        matrix.columns,
        Float64Array.from(matrix.values, (value, i) =>
          Number.isNaN(value) ? means[i % matrix.columns] : value,
        ),
      );
  }
  if (preparation === 'tf-idf' && train.kind === 'sparse') {
    const idf = inverseFrequencies(train);
    return (matrix) => (matrix.kind === 'sparse' ? weigh(matrix, idf) : matrix);
  }
  return (matrix) => matrix;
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
