import type { Side } from './lines.ts';
import type { Matrix } from './matrix.ts';

type Outline = Pick<Matrix, 'kind' | 'rows' | 'columns'>;

export type Route = 'stored-gram' | 'bidiagonal' | 'matrix-free';

/** 1.6 GB of address space, of which the lower triangle is touched. It covers all of LFW. */
const LARGEST_STORED_GRAM = 14_000;
/** Float products, about 0.3 s of them. For fewer, starting helpers costs what they save. */
const LEAST_SHARED = 3e9;
const INTEGER_SPEED_UP = 4;
const TALL = { leastRows: 10_000, mostColumns: 64 };

export function shorterSide({ rows, columns }: Outline): Side {
  return rows <= columns ? 'rows' : 'columns';
}

export function routeFor(matrix: Outline, largestStoredGram = LARGEST_STORED_GRAM): Route {
  // Columns of floats may differ in scale without bound, and a Gram matrix would square that.
  if (matrix.kind === 'floats') return 'bidiagonal';
  const stored = matrix.kind === 'bytes' && matrix[shorterSide(matrix)] <= largestStoredGram;
  return stored ? 'stored-gram' : 'matrix-free';
}

/** Whether to use `pooledSvd`. By shape alone, so that the cores cannot change the order of a sum. */
export function isWorthSharing(matrix: Matrix, count: number): boolean {
  if (routeFor(matrix) !== 'stored-gram') return false;
  const size = matrix[shorterSide(matrix)];
  const productsPerCell = size / 2 / INTEGER_SPEED_UP + Math.min(count, size);
  return matrix.rows * matrix.columns * productsPerCell >= LEAST_SHARED;
}

/** Such a table is first reduced to a small square, which spares the solver vectors as long as its rows. */
export function isTall({ kind, rows, columns }: Matrix): boolean {
  return kind === 'floats' && rows >= TALL.leastRows && columns <= TALL.mostColumns;
}
