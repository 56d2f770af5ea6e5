import { columnStatistics } from '../../linalg/centring.ts';
import { type FloatMatrix, floatMatrix, rowOf } from '../../linalg/matrix.ts';
import { addScaled, dot, sum } from '../../linalg/vector.ts';
import type { Points } from '../points.ts';
import { type Minimum, minimise, type Objective } from './lbfgs.ts';

/** One row of weights and one intercept an output. Two classes have one output: the second's log-odds. */
export interface Logistic {
  readonly weights: FloatMatrix;
  readonly intercepts: Float64Array;
  readonly status: Minimum['status'];
}

export interface LogisticProblem {
  readonly points: Points;
  /** A class, from 0, for each point. */
  readonly targets: ArrayLike<number>;
  readonly classes: number;
  /** λ in Σ log-loss + ½ λ ‖weights‖², so 1 / C in scikit-learn. Intercepts are free. */
  readonly penalty: number;
}

/** On the gradient, in the units of `fitLogistic`. */
const TOLERANCE = 1e-5;
const MOST_STEPS = 500;
/** An estimate of p (1 − p) at the minimum, as a share of its value at the start. It affects speed, and not the result. */
const CONFIDENT = 0.03;

const outputsFor = (classes: number): number => (classes === 2 ? 1 : classes);

/** The parameters lie in one vector: the weights row by row, then the intercepts. */
function unpack(parameters: Float64Array, outputs: number): Omit<Logistic, 'status'> {
  const split = parameters.length - outputs;
  return {
    weights: floatMatrix(outputs, split / outputs, parameters.subarray(0, split)),
    intercepts: parameters.subarray(split),
  };
}

/** outputs × points */
export function logits(
  { weights, intercepts }: Omit<Logistic, 'status'>,
  points: Points,
): FloatMatrix {
  const result = points.dots(weights);
  intercepts.forEach((intercept, output) => {
    const row = rowOf(result, output);
    for (let i = 0; i < row.length; i++) row[i] += intercept;
  });
  return result;
}

/** Turns one point's logits into probabilities in place, and returns the log of their divisor. */
function softmax({ rows, columns, values }: FloatMatrix, point: number): number {
  // With one output, the other class has the logit 0.
  let largest = rows === 1 ? 0 : -Infinity;
  for (let at = point; at < values.length; at += columns) largest = Math.max(largest, values[at]);
  let total = rows === 1 ? Math.exp(-largest) : 0;
  for (let at = point; at < values.length; at += columns)
    total += values[at] = Math.exp(values[at] - largest);
  for (let at = point; at < values.length; at += columns) values[at] /= total;
  return largest + Math.log(total);
}

/** outputs × points */
export function probabilities(model: Logistic, points: Points): FloatMatrix {
  const result = logits(model, points);
  for (let point = 0; point < points.count; point++) softmax(result, point);
  return result;
}

export function logisticObjective({
  points,
  targets,
  classes,
  penalty,
}: LogisticProblem): Objective {
  const outputs = outputsFor(classes);
  return (parameters, gradient) => {
    const model = unpack(parameters, outputs);
    const errors = logits(model, points);
    let loss = 0;
    for (let point = 0; point < points.count; point++) {
      const output = targets[point] - (classes - outputs);
      const at = output * points.count + point;
      if (output >= 0) loss -= errors.values[at];
      loss += softmax(errors, point);
      if (output >= 0) errors.values[at] -= 1;
    }
    const slopes = unpack(gradient, outputs);
    slopes.weights.values.set(points.combine(errors).values);
    addScaled(slopes.weights.values, penalty, model.weights.values);
    for (let output = 0; output < outputs; output++)
      slopes.intercepts[output] = sum(rowOf(errors, output));
    return loss + (penalty / 2) * dot(model.weights.values, model.weights.values);
  };
}

/**
 * The problem whose penalty is `relative` times the features' mean variance. One setting then suits
 * pixel scores in the thousands and centimetres alike; on whitened scores it is λ itself.
 */
export function relativeProblem(
  points: Points,
  targets: ArrayLike<number>,
  classes: number,
  relative: number,
): LogisticProblem {
  const meanVariance = sum(points.squaredLengths()) / ((points.count - 1) * points.dimensions);
  return { points, targets, classes, penalty: relative * (meanVariance || 1) };
}

/** `from` is a fit on the first few of these dimensions, to start near the answer. */
export function fitLogistic(
  problem: LogisticProblem,
  from?: Logistic,
  onStep?: (step: number, most: number) => void,
): Logistic {
  const { points, classes, penalty } = problem;
  const outputs = outputsFor(classes);
  const start = new Float64Array(outputs * (points.dimensions + 1));
  const first = unpack(start, outputs);
  for (let output = 0; from && output < outputs; output++)
    rowOf(first.weights, output).set(rowOf(from.weights, output));
  first.intercepts.set(from?.intercepts ?? []);

  // Scores differ in size by orders of magnitude. Searching in units of each parameter's likely
  // curvature finds the same minimum in far fewer steps.
  const { squares } = columnStatistics(points.matrix);
  const spread = (CONFIDENT * (1 - 1 / classes)) / classes;
  const units = start.map((_, i) => {
    const j = i % points.dimensions;
    return (
      1 /
      Math.sqrt(
        i < first.weights.values.length
          ? spread * squares[j] * points.centring.weight[j] ** 2 + penalty
          : spread * points.count,
      )
    );
  });
  const unscaled = (scaled: Float64Array): Float64Array => {
    const parameters = scaled.slice();
    for (let i = 0; i < units.length; i++) parameters[i] *= units[i];
    return parameters;
  };
  const objective = logisticObjective(problem);
  const inUnits: Objective = (scaled, gradient) => {
    const value = objective(unscaled(scaled), gradient);
    gradient.set(unscaled(gradient));
    return value;
  };
  const { point, status } = minimise(
    inUnits,
    start.map((value, i) => value / units[i]),
    TOLERANCE,
    MOST_STEPS,
    (step) => onStep?.(step, MOST_STEPS),
  );
  return { ...unpack(unscaled(point), outputs), status };
}
