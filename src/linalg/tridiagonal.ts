import { createRandom } from './random.ts';
import { addScaled, dot, noise, normalise } from './vector.ts';

/** Symmetric. `offDiagonal[i]` joins rows i and i + 1; any entry past the last row is ignored. */
export interface Tridiagonal {
  readonly diagonal: readonly number[];
  readonly offDiagonal: readonly number[];
}

/** Enough halvings to take an interval of 2‖T‖ below a rounding error of ‖T‖. */
const BISECTIONS = 58;
/** Eigenvalues closer than this share of ‖T‖ would otherwise attract the same vector. */
const CLUSTER_WIDTH = 1e-8;

/** Gershgorin's bound on the eigenvalues' magnitude. */
export function normBound({ diagonal, offDiagonal }: Tridiagonal): number {
  let bound = 0;
  for (let i = 0; i < diagonal.length; i++) {
    const before = i > 0 ? Math.abs(offDiagonal[i - 1]) : 0;
    const after = i < diagonal.length - 1 ? Math.abs(offDiagonal[i]) : 0;
    bound = Math.max(bound, before + Math.abs(diagonal[i]) + after);
  }
  return bound;
}

/**
 * How many eigenvalues exceed each shift: the positive pivots of T − shift·I, by Sylvester's law
 * of inertia. The shifts are the inner loop so that their divisions overlap.
 */
export function countAbove(
  { diagonal, offDiagonal }: Tridiagonal,
  shifts: Float64Array,
): Int32Array {
  const counts = new Int32Array(shifts.length);
  const pivots = new Float64Array(shifts.length).fill(1);
  for (let i = 0; i < diagonal.length; i++) {
    const entry = diagonal[i];
    const coupling = i > 0 ? offDiagonal[i - 1] * offDiagonal[i - 1] : 0;
    for (let s = 0; s < shifts.length; s++) {
      const pivot = entry - shifts[s] - coupling / pivots[s];
      pivots[s] = pivot === 0 ? -Number.MIN_VALUE : pivot;
      counts[s] += +(pivot > 0);
    }
  }
  return counts;
}

/** The eigenvalues ranked `from` up to `to`, largest first, by bisection: O(size) each. */
export function eigenvalues(matrix: Tridiagonal, from: number, to: number): Float64Array {
  const estimates = new Float64Array(to - from);
  let step = normBound(matrix);
  for (let halving = 0; halving < BISECTIONS; halving++) {
    const counts = countAbove(matrix, estimates);
    step /= 2;
    for (let s = 0; s < estimates.length; s++) estimates[s] += counts[s] > from + s ? step : -step;
  }
  return estimates;
}

/**
 * Unit eigenvectors for `values` (descending), by inverse iteration. Each has a residual near a
 * rounding error of ‖T‖. Two are orthogonal only to that error over their gap, or 1e-8 at worst.
 */
export function eigenvectors(matrix: Tridiagonal, values: Float64Array): Float64Array[] {
  const size = normBound(matrix) || 1;
  const random = createRandom(1);
  const vectors: Float64Array[] = [];
  let clusterStart = 0;
  let shift = Infinity;
  for (const value of values) {
    while (values[clusterStart] - value > CLUSTER_WIDTH * size) clusterStart++;
    const cluster = vectors.slice(clusterStart);
    // Equal shifts would amplify the same direction, which orthogonalising then cancels.
    shift = Math.min(value, shift - 4 * Number.EPSILON * size);
    const vector = noise(matrix.diagonal.length, random);
    for (let iteration = 0; iteration < (cluster.length > 0 ? 4 : 2); iteration++) {
      solveShifted(matrix, shift, Number.EPSILON * size, vector);
      for (const other of cluster) addScaled(vector, -dot(vector, other), other);
      normalise(vector);
    }
    vectors.push(vector);
  }
  return vectors;
}

/** x ← (T − shift·I)⁻¹ x, by elimination with row swaps. No pivot is let fall below `tiny`. */
function solveShifted(matrix: Tridiagonal, shift: number, tiny: number, x: Float64Array): void {
  const { diagonal, offDiagonal } = matrix;
  const last = diagonal.length - 1;
  const guarded = (value: number): number => (Math.abs(value) < tiny ? tiny : value);
  // Row i of the upper triangle is upper[3i], upper[3i + 1], upper[3i + 2], from the diagonal on.
  const upper = new Float64Array(3 * diagonal.length);
  let pivot = diagonal[0] - shift;
  let beside = last > 0 ? offDiagonal[0] : 0;
  for (let i = 0; i < last; i++) {
    const below = offDiagonal[i];
    const nextDiagonal = diagonal[i + 1] - shift;
    const nextBeside = i + 1 < last ? offDiagonal[i + 1] : 0;
    if (Math.abs(pivot) >= Math.abs(below)) {
      upper[3 * i] = guarded(pivot);
      upper[3 * i + 1] = beside;
      const factor = below / upper[3 * i];
      x[i + 1] -= factor * x[i];
      pivot = nextDiagonal - factor * beside;
      beside = nextBeside;
    } else {
      upper[3 * i] = guarded(below);
      upper[3 * i + 1] = nextDiagonal;
      upper[3 * i + 2] = nextBeside;
      const factor = pivot / upper[3 * i];
      const swapped = x[i];
      x[i] = x[i + 1];
      x[i + 1] = swapped - factor * x[i];
      pivot = beside - factor * nextDiagonal;
      beside = -factor * nextBeside;
    }
  }
  x[last] /= guarded(pivot);
  for (let i = last - 1; i >= 0; i--) {
    const beyond = i + 2 <= last ? upper[3 * i + 2] * x[i + 2] : 0;
    x[i] = (x[i] - upper[3 * i + 1] * x[i + 1] - beyond) / upper[3 * i];
  }
}
