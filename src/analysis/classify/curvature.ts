import { recycle } from '../../base/recycle.ts';
import { type FloatMatrix, floatMatrix, rowOf } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import type { Points } from '../points.ts';
import type { Preconditioner } from './lbfgs.ts';

/** Keeps an output whose probabilities are all 0 or 1 from taking an endless step. */
const LEAST_MASS = 1e-6;
/** The share of all the points' variance that one output's doubtful points are taken to have. */
const NEAR_CENTRE = 0.5;

/**
 * Estimates the inverse Hessian of logistic regression, one output at a time. `errors` are the
 * probabilities less the targets, outputs × points, so each point weighs |e|·(1 − |e|) in an output.
 * The weighted points lie around that output's own centre, which ties its weights to its intercept.
 */
export function inverseCurvature(
  points: Points,
  errors: FloatMatrix,
  variances: Float64Array,
  penalty: number,
): Preconditioner {
  const { rows: outputs } = errors;
  const { dimensions } = points;
  const doubts = floatMatrix(outputs, points.count);
  for (let i = 0; i < errors.values.length; i++) {
    const size = Math.abs(errors.values[i]);
    doubts.values[i] = size * (1 - size);
  }
  const masses = new Float64Array(outputs).map((_, i) => sum(rowOf(doubts, i)) + LEAST_MASS);
  const centres = points.combine(doubts).values;
  recycle(doubts.values);
  const reaches = new Float64Array(centres.length);
  masses.forEach((mass, output) => {
    for (let j = 0, at = output * dimensions; j < dimensions; j++, at++) {
      centres[at] /= mass;
      reaches[at] = 1 / (NEAR_CENTRE * mass * variances[j] + penalty);
    }
  });
  return (vector) => {
    for (let output = 0; output < outputs; output++) {
      const slope = vector[centres.length + output];
      let intercept = slope / masses[output];
      for (let at = output * dimensions, end = at + dimensions; at < end; at++) {
        vector[at] = (vector[at] - centres[at] * slope) * reaches[at];
        intercept -= centres[at] * vector[at];
      }
      vector[centres.length + output] = intercept;
    }
    if (outputs > 1) removeCommonPart(vector, outputs, dimensions);
  };
}

/** Adding the same to every output changes no probability, so the search has no need to. */
function removeCommonPart(vector: Float64Array, outputs: number, dimensions: number): void {
  const intercepts = outputs * dimensions;
  const totals = new Float64Array(dimensions + 1);
  for (let output = 0; output < outputs; output++) {
    for (let j = 0; j < dimensions; j++) totals[j] += vector[output * dimensions + j];
    totals[dimensions] += vector[intercepts + output];
  }
  for (let j = 0; j <= dimensions; j++) totals[j] /= outputs;
  for (let output = 0; output < outputs; output++) {
    for (let j = 0; j < dimensions; j++) vector[output * dimensions + j] -= totals[j];
    vector[intercepts + output] -= totals[dimensions];
  }
}
