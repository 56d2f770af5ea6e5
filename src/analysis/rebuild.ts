import { rowOf } from '../linalg/matrix.ts';
import { addScaled, dot } from '../linalg/vector.ts';
import type { Model } from './pca.ts';

/** mean + Σ scores[i] · component i over the first k, in the data's own units. */
export function rebuild(
  model: Model,
  scores: ArrayLike<number>,
  k: number = scores.length,
): Float64Array {
  const result = new Float64Array(model.mean.length);
  for (let i = 0; i < k; i++) {
    if (scores[i] !== 0) addScaled(result, scores[i], rowOf(model.components, i));
  }
  for (let j = 0; j < result.length; j++) result[j] = model.mean[j] + result[j] * model.scale[j];
  return result;
}

export function rebuildRow(model: Model, row: number, k: number): Float64Array {
  return rebuild(model, rowOf(model.scores, row), k);
}

/** One row of data in the space that was decomposed. */
export function centre({ mean, weight }: Model, values: ArrayLike<number>): Float64Array {
  return mean.map((average, j) => (values[j] - average) * weight[j]);
}

/** The scores of one new row, on every component. */
export function scoresOf(model: Model, values: ArrayLike<number>): Float64Array {
  const centred = centre(model, values);
  return model.singularValues.map((_, i) => dot(centred, rowOf(model.components, i)));
}

/** The standard deviation of the scores on one component. */
export function deviation({ singularValues, scores }: Model, component: number): number {
  return singularValues[component] / Math.sqrt(scores.rows - 1);
}
