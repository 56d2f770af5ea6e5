import { recycle } from '../../base/recycle.ts';
import { columnStatistics } from '../../linalg/centring.ts';
import { type FloatMatrix, floatMatrix, rowOf } from '../../linalg/matrix.ts';
import { addScaled, dot, sum } from '../../linalg/vector.ts';
import type { Points } from '../points.ts';
import { inverseCurvature } from './curvature.ts';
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
/** An estimate of p (1 − p) at the minimum, as a share of its value at the start. */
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

/** Turns logits, outputs × points, into probabilities in place. Returns the sum of the logs of their divisors. */
function softmax({ rows, columns, values }: FloatMatrix): number {
  // With one output, the other class has the logit 0.
  const largest = new Float64Array(columns).fill(rows === 1 ? 0 : -Infinity);
  for (let start = 0; start < values.length; start += columns)
    for (let j = 0; j < columns; j++)
      if (values[start + j] > largest[j]) largest[j] = values[start + j];
  const totals = largest.map((most) => (rows === 1 ? Math.exp(-most) : 0));
  for (let start = 0; start < values.length; start += columns)
    for (let j = 0; j < columns; j++)
      totals[j] += values[start + j] = Math.exp(values[start + j] - largest[j]);
  const shares = totals.map((total) => 1 / total);
  for (let start = 0; start < values.length; start += columns)
    for (let j = 0; j < columns; j++) values[start + j] *= shares[j];
  return sum(totals.map((total, j) => largest[j] + Math.log(total)));
}

/** outputs × points */
export function probabilities(model: Logistic, points: Points): FloatMatrix {
  const result = logits(model, points);
  softmax(result);
  return result;
}

/** `onErrors` is given each call's probabilities less its targets, which last until the next call. */
export function logisticObjective(
  { points, targets, classes, penalty }: LogisticProblem,
  onErrors?: (errors: FloatMatrix) => void,
): Objective {
  const outputs = outputsFor(classes);
  // Where each point's own class lies among the outputs. The first of two classes has no output.
  const own = Array.from(
    targets,
    (target, point) => (target - (classes - outputs)) * points.count + point,
  ).filter((at) => at >= 0);
  const ones = new Float64Array(points.count).fill(1);
  let errors = floatMatrix(0, 0);
  return (parameters, gradient) => {
    const model = unpack(parameters, outputs);
    recycle(errors.values);
    errors = logits(model, points);
    let loss = 0;
    for (const at of own) loss -= errors.values[at];
    loss += softmax(errors);
    for (const at of own) errors.values[at] -= 1;
    onErrors?.(errors);
    const slopes = unpack(gradient, outputs);
    const combined = points.combine(errors).values;
    slopes.weights.values.set(combined);
    recycle(combined);
    addScaled(slopes.weights.values, penalty, model.weights.values);
    for (let output = 0; output < outputs; output++)
      slopes.intercepts[output] = dot(ones, rowOf(errors, output));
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

  const { squares } = columnStatistics(points.matrix);
  const variances = squares.map(
    (total, j) => (total * points.centring.weight[j] ** 2) / points.count,
  );
  // Scores differ in size by orders of magnitude, so each slope is judged by its likely curvature.
  const mass = (points.count * CONFIDENT * (1 - 1 / classes)) / classes;
  const limits = start.map(
    (_, i) =>
      TOLERANCE *
      Math.sqrt(
        i < first.weights.values.length ? mass * variances[i % points.dimensions] + penalty : mass,
      ),
  );
  let errors: FloatMatrix;
  const { point, status } = minimise(
    {
      objective: logisticObjective(problem, (latest) => (errors = latest)),
      precondition: () => inverseCurvature(points, errors, variances, penalty),
      isSmall: (gradient) => gradient.every((slope, i) => Math.abs(slope) <= limits[i]),
      mostSteps: MOST_STEPS,
      onStep: (step) => onStep?.(step, MOST_STEPS),
    },
    start,
  );
  return { ...unpack(point, outputs), status };
}
