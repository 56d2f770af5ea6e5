import type { Centring } from './centring.ts';
import { type FloatMatrix, floatMatrix, range, rowOf } from './matrix.ts';
import { addScaled, dot, largestMagnitude, norm, scale } from './vector.ts';

/** Rows taken at a time: few enough to stay in the cache. */
const BLOCK = 256;
/** Less than this counts as zero, since its reciprocal may overflow. */
const SMALLEST = 1e-300;

/**
 * R of Z = Q R, by Householder reflections. It is columns × columns and has Z's singular values and
 * right vectors. Each block of rows is folded into the R so far, so Z is read once and never copied.
 */
export function triangularFactor(
  { rows, columns, values }: FloatMatrix,
  { mean, weight }: Centring,
): FloatMatrix {
  const factor = floatMatrix(columns, columns);
  const block = range(columns).map(() => new Float64Array(BLOCK));
  for (let first = 0; first < rows; first += BLOCK) {
    const count = Math.min(BLOCK, rows - first);
    block.forEach((column, j) => {
      for (let i = 0; i < count; i++)
        column[i] = (values[(first + i) * columns + j] - mean[j]) * weight[j];
      column.fill(0, count);
    });
    for (let j = 0; j < columns; j++) reflect(rowOf(factor, j), block, j);
  }
  return factor;
}

/** The reflection that moves all of the block's column j into R's diagonal, applied to the later columns. */
function reflect(row: Float64Array, block: readonly Float64Array[], j: number): void {
  const column = block[j];
  const largest = largestMagnitude(column);
  if (largest < SMALLEST) return;
  // Scaled first, so that no square underflows.
  scale(column, 1 / largest);
  const diagonal = (row[j] < 0 ? 1 : -1) * Math.hypot(row[j], largest * norm(column));
  const head = row[j] - diagonal;
  const strength = -head / diagonal;
  // The reflection's vector is 1 in R's row, and then this.
  scale(column, largest / head);
  row[j] = diagonal;
  for (let later = j + 1; later < block.length; later++) {
    const share = strength * (row[later] + dot(column, block[later]));
    row[later] -= share;
    addScaled(block[later], -share, column);
  }
}
