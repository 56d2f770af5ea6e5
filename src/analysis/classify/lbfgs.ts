import { addScaled, dot, largestMagnitude, norm, scale } from '../../linalg/vector.ts';

/** Returns the value at `point`, and writes the gradient there into `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

export interface Minimum {
  readonly point: Float64Array;
  readonly status: 'converged' | 'out-of-steps';
}

interface Correction {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

const MEMORY = 10;
const SUFFICIENT_DECREASE = 1e-4;
const MOST_HALVINGS = 40;

/**
 * L-BFGS with a backtracking line search, which is enough where the objective is convex. It stops
 * when no entry of the gradient exceeds `tolerance`, or when rounding hides any further descent.
 */
export function minimise(
  objective: Objective,
  start: Float64Array,
  tolerance: number,
  mostSteps: number,
  onStep?: (step: number) => void,
): Minimum {
  let point = start;
  let gradient = new Float64Array(start.length);
  let value = objective(point, gradient);
  const history: Correction[] = [];
  for (let steps = 0; largestMagnitude(gradient) > tolerance; steps++) {
    if (steps === mostSteps) return { point, status: 'out-of-steps' };
    onStep?.(steps);
    const step = descent(gradient, history);
    const [next, nextGradient] = [new Float64Array(start.length), new Float64Array(start.length)];
    for (let halvings = 0; ; halvings++) {
      if (halvings === MOST_HALVINGS) return { point, status: 'converged' };
      next.set(point);
      addScaled(next, 1, step);
      const nextValue = objective(next, nextGradient);
      if (nextValue < value + SUFFICIENT_DECREASE * dot(gradient, step)) {
        value = nextValue;
        break;
      }
      scale(step, 0.5);
    }
    const change = nextGradient.slice();
    addScaled(change, -1, gradient);
    const curvature = dot(step, change);
    if (curvature > 0 && history.push({ step, change, curvature }) > MEMORY) history.shift();
    [point, gradient] = [next, nextGradient];
  }
  return { point, status: 'converged' };
}

/** −H·gradient, for the inverse Hessian H that the history implies: the two-loop recursion. */
function descent(gradient: Float64Array, history: readonly Correction[]): Float64Array {
  const direction = gradient.slice();
  const shares: number[] = [];
  for (let i = history.length - 1; i >= 0; i--) {
    shares[i] = dot(history[i].step, direction) / history[i].curvature;
    addScaled(direction, -shares[i], history[i].change);
  }
  const last = history.at(-1);
  scale(direction, last ? last.curvature / dot(last.change, last.change) : 1 / norm(gradient));
  history.forEach(({ step, change, curvature }, i) =>
    addScaled(direction, shares[i] - dot(change, direction) / curvature, step),
  );
  scale(direction, -1);
  return direction;
}
