import type { Centring } from './centring.ts';
import type { KernelKind } from './kernels/kernels.ts';
import { type Eigenpairs, lanczos, type LanczosResult } from './lanczos.ts';
import { type FloatMatrix, type Matrix, rowOf } from './matrix.ts';
import {
  bidiagonalPair,
  carryTo,
  matrixFreeGram,
  type Operator,
  opposite,
  type Side,
  storedGram,
} from './operators.ts';
import { largestMagnitude, norm, normalise, scale } from './vector.ts';
import { Workspace } from './workspace.ts';

export type Route = 'stored-gram' | 'bidiagonal' | 'matrix-free';

/** Z ≈ Σ values[i] · left[i]ᵀ right[i]: the rows of `left` and `right` are U's and V's columns. */
export interface Triplets {
  values: Float64Array;
  left: FloatMatrix;
  right: FloatMatrix;
}

export interface SolverReport {
  status: LanczosResult['status'];
  steps: number;
  /** The largest residual, as a share of the operator's largest value. */
  residual: number;
  route: Route;
  kernels: KernelKind;
}

export type SvdProgress =
  | { stage: 'products'; done: number; total: number }
  | { stage: 'converging'; done: number; total: number; leading: (count: number) => Triplets };

export interface SvdOptions {
  count: number;
  kernels?: KernelKind;
  /** Lowering this sends bytes down the matrix-free route sooner. */
  largestStoredGram?: number;
  onProgress?: (progress: SvdProgress) => void;
}

/** 1.6 GB of address space, of which the lower triangle is touched. It covers all of LFW. */
const LARGEST_STORED_GRAM = 14_000;

/**
 * The largest singular triplets of the centred matrix Z, up to `count` and no further than its
 * numerical rank. In each right vector the entry of largest magnitude is positive.
 */
export function truncatedSvd(
  matrix: Matrix,
  centring: Centring,
  options: SvdOptions,
): Triplets & { report: SolverReport } {
  const workspace = new Workspace(options.kernels);
  const side: Side = matrix.rows <= matrix.columns ? 'rows' : 'columns';
  const { route, operators } = chooseOperators(workspace, matrix, centring, side, options);
  const count = Math.min(options.count, matrix.rows - 1, matrix.columns);

  const toTriplets = ({ values, vectors }: Eigenpairs): Triplets => {
    const near = vectors[0];
    const far = vectors.at(1) ?? carryTo(workspace, matrix, centring, opposite(side), near);
    const [left, right] = side === 'rows' ? [near, far] : [far, near];
    fixSigns(left, right);
    return { values: route === 'bidiagonal' ? values : normaliseRows(far), left, right };
  };

  const floor = centringNoise(matrix, centring);
  const result = lanczos(workspace, operators, {
    count,
    relativeFloor: Math.max(32, ...operators.map(({ size }) => size)) * Number.EPSILON,
    absoluteFloor: route === 'bidiagonal' ? floor : floor * floor,
    onProgress: (done, leading) =>
      options.onProgress?.({
        stage: 'converging',
        done,
        total: count,
        leading: (first) => toTriplets(leading(first)),
      }),
  });
  const residual =
    result.values.length > 0 ? largestMagnitude(result.residuals) / result.values[0] : 0;
  const { status, steps } = result;
  return {
    ...toTriplets(result),
    report: { status, steps, residual, route, kernels: workspace.kernels.kind },
  };
}

function chooseOperators(
  workspace: Workspace,
  matrix: Matrix,
  centring: Centring,
  side: Side,
  { largestStoredGram = LARGEST_STORED_GRAM, onProgress }: SvdOptions,
): { route: Route; operators: Operator[] } {
  // Columns of floats may differ in scale without bound, and a Gram matrix would square that.
  if (matrix.kind === 'floats') {
    return { route: 'bidiagonal', operators: bidiagonalPair(workspace, matrix, centring, side) };
  }
  if (matrix.kind === 'sparse' || matrix[side] > largestStoredGram) {
    return { route: 'matrix-free', operators: [matrixFreeGram(matrix, centring, side)] };
  }
  const gram = storedGram(workspace, matrix, centring, side, (done, total) =>
    onProgress?.({ stage: 'products', done, total }),
  );
  return { route: 'stored-gram', operators: [gram] };
}

/** The σ that rounding alone can make when the means are subtracted. */
function centringNoise(matrix: Matrix, { mean, weight }: Centring): number {
  return (
    4 * Number.EPSILON * Math.sqrt(matrix.rows) * norm(mean.map((value, j) => value * weight[j]))
  );
}

/** The lengths of Zᵀu are σ, to more digits than the roots of the Gram matrix's eigenvalues. */
function normaliseRows(vectors: FloatMatrix): Float64Array {
  const lengths = new Float64Array(vectors.rows);
  for (let i = 0; i < vectors.rows; i++) {
    // Equal values may come out a rounding error out of order.
    lengths[i] = Math.min(normalise(rowOf(vectors, i)), i > 0 ? lengths[i - 1] : Infinity);
  }
  return lengths;
}

/** Entries that tie but for rounding go by the first, so that every route picks the same sign. */
const SIGN_TIE = 1 - 1e-10;

function fixSigns(left: FloatMatrix, right: FloatMatrix): void {
  for (let i = 0; i < right.rows; i++) {
    const component = rowOf(right, i);
    const threshold = largestMagnitude(component) * SIGN_TIE;
    if ((component.find((entry) => Math.abs(entry) >= threshold) ?? 0) < 0) {
      scale(component, -1);
      scale(rowOf(left, i), -1);
    }
  }
}
