import { Matrix as Dense, QrDecomposition, SingularValueDecomposition } from 'ml-matrix';
import { copyRow, floatMatrix, range } from '../../src/linalg/matrix.ts';
import { createRandom } from '../../src/base/random.ts';

export const floats = (rows) =>
  floatMatrix(rows.length, rows[0].length, Float64Array.from(rows.flat()));

export const bytes = (rows) => ({
  kind: 'bytes',
  rows: rows.length,
  columns: rows[0].length,
  values: new Uint8Array(Buffer.concat(rows.map((row) => new Uint8Array(row)))),
});

export function sparse(rows) {
  const starts = [0];
  const indices = [];
  const values = [];
  for (const row of rows) {
    row.forEach((value, column) => {
      if (value === 0) return;
      indices.push(column);
      values.push(value);
    });
    starts.push(values.length);
  }
  return {
    kind: 'sparse',
    rows: rows.length,
    columns: rows[0].length,
    starts: Uint32Array.from(starts),
    indices: Uint32Array.from(indices),
    values: Float64Array.from(values),
  };
}

export const toRows = (matrix) => range(matrix.rows).map((row) => [...copyRow(matrix, row)]);

export function randomRows(rows, columns, seed, entry = (u) => Math.floor(u * 256)) {
  const random = createRandom(seed);
  return range(rows).map(() => range(columns).map(() => entry(random())));
}

/** A centred matrix with exactly these singular values. */
export function planted(rows, columns, values, seed) {
  const orthonormal = (entries) => new QrDecomposition(new Dense(entries)).orthogonalMatrix;
  // A leading column of ones makes the other columns of Q sum to zero.
  const withOnes = randomRows(rows, values.length, seed, (u) => u - 0.5).map((row) => [1, ...row]);
  const left = orthonormal(withOnes).subMatrix(0, rows - 1, 1, values.length);
  const right = orthonormal(randomRows(columns, values.length, seed + 1, (u) => u - 0.5));
  return left.mmul(Dense.diag(values)).mmul(right.transpose()).to2DArray();
}

/** Centres, and standardises, by ml-matrix: no code of the solver takes part. */
export function centred(rows, standardize = false) {
  const matrix = new Dense(rows).center('column');
  if (!standardize) return matrix;
  const deviations = new Dense(rows).standardDeviation('column');
  return matrix.mulRowVector(deviations.map((value) => (value > 0 ? 1 / value : 0)));
}

export const denseSingularValues = (matrix) =>
  new SingularValueDecomposition(matrix, { autoTranspose: true }).diagonal;

export function largestDifference(actual, expected, relative = false) {
  if (actual.length !== expected.length) return Infinity;
  let largest = 0;
  for (let i = 0; i < actual.length; i++) {
    largest = Math.max(
      largest,
      Math.abs(actual[i] - expected[i]) / (relative ? Math.abs(expected[i]) : 1),
    );
  }
  return largest;
}
