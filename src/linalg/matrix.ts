interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Pixels, row by row. */
export interface ByteMatrix extends Shape {
  readonly kind: 'bytes';
  readonly values: Uint8Array;
}

/** Measurements or results, row by row. */
export interface FloatMatrix extends Shape {
  readonly kind: 'floats';
  readonly values: Float64Array;
}

/** Row r holds `values[i]` in column `indices[i]`, for i from `starts[r]` up to `starts[r + 1]`. */
export interface SparseMatrix extends Shape {
  readonly kind: 'sparse';
  readonly starts: Uint32Array;
  readonly indices: Uint32Array;
  readonly values: Float64Array;
}

export type DenseMatrix = ByteMatrix | FloatMatrix;
export type Matrix = DenseMatrix | SparseMatrix;

export function floatMatrix(
  rows: number,
  columns: number,
  values: Float64Array = new Float64Array(rows * columns),
): FloatMatrix {
  return { kind: 'floats', rows, columns, values };
}

/** A view of one row: writing to it changes the matrix. */
export function rowOf(matrix: FloatMatrix, row: number): Float64Array;
export function rowOf(matrix: ByteMatrix, row: number): Uint8Array;
export function rowOf(matrix: DenseMatrix, row: number): Float64Array | Uint8Array;
export function rowOf(matrix: DenseMatrix, row: number): Float64Array | Uint8Array {
  return matrix.values.subarray(row * matrix.columns, (row + 1) * matrix.columns);
}

export function copyRow(matrix: Matrix, row: number): Float64Array {
  if (matrix.kind !== 'sparse') return new Float64Array(rowOf(matrix, row));
  const result = new Float64Array(matrix.columns);
  for (let i = matrix.starts[row]; i < matrix.starts[row + 1]; i++) {
    result[matrix.indices[i]] = matrix.values[i];
  }
  return result;
}

export function copyColumn(matrix: DenseMatrix, column: number): Float64Array {
  const result = new Float64Array(matrix.rows);
  for (let row = 0; row < matrix.rows; row++) {
    result[row] = matrix.values[row * matrix.columns + column];
  }
  return result;
}

export function takeRows<M extends Matrix>(matrix: M, rows: readonly number[]): M;
export function takeRows(matrix: Matrix, rows: readonly number[]): Matrix {
  if (matrix.kind === 'sparse') return takeSparseRows(matrix, rows);
  const length = rows.length * matrix.columns;
  const result: DenseMatrix =
    matrix.kind === 'bytes'
      ? { ...matrix, rows: rows.length, values: new Uint8Array(length) }
      : floatMatrix(rows.length, matrix.columns);
  rows.forEach((row, position) => rowOf(result, position).set(rowOf(matrix, row)));
  return result;
}

function takeSparseRows(matrix: SparseMatrix, rows: readonly number[]): SparseMatrix {
  const starts = new Uint32Array(rows.length + 1);
  rows.forEach((row, position) => {
    starts[position + 1] = starts[position] + matrix.starts[row + 1] - matrix.starts[row];
  });
  const indices = new Uint32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  rows.forEach((row, position) => {
    const [from, to] = [matrix.starts[row], matrix.starts[row + 1]];
    indices.set(matrix.indices.subarray(from, to), starts[position]);
    values.set(matrix.values.subarray(from, to), starts[position]);
  });
  return { ...matrix, rows: rows.length, starts, indices, values };
}

export function transposed(matrix: FloatMatrix): FloatMatrix {
  const { rows, columns, values } = matrix;
  const turned = new Float64Array(rows * columns);
  for (let column = 0, at = 0; column < columns; column++)
    for (let row = 0; row < rows; row++) turned[at++] = values[row * columns + column];
  return floatMatrix(columns, rows, turned);
}

/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  // Several times as fast as `Array.from`, which matters with a number for each row of a large table.
  const indices = new Array<number>(Math.max(0, Math.floor(length) || 0));
  for (let index = 0; index < indices.length; index++) indices[index] = index;
  return indices;
}

/** A copy of the columns from `from` up to `to`. */
export function takeColumns(matrix: FloatMatrix, from: number, to: number): FloatMatrix {
  const result = floatMatrix(matrix.rows, to - from);
  for (let row = 0; row < matrix.rows; row++)
    rowOf(result, row).set(rowOf(matrix, row).subarray(from, to));
  return result;
}

/** The given rows of these columns. */
export function columnsToMatrix(
  columns: readonly Float64Array[],
  rows: readonly number[],
): FloatMatrix {
  const result = floatMatrix(rows.length, columns.length);
  const { values } = result;
  for (let i = 0, at = 0; i < rows.length; i++)
    for (let j = 0; j < columns.length; j++) values[at++] = columns[j][rows[i]];
  return result;
}
