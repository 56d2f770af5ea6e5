// Products with the covariance matrix, as Xᵀ(Xv) / (n − 1).
import { createRandom } from '../base/random.ts';
import { floatMatrix } from '../linalg/matrix.ts';
import { noise, norm, normalise } from '../linalg/vector.ts';
import { type Centred, degreesBetween } from './covariance.ts';
import { Points } from './points.ts';

function covarianceTimes(data: Centred, vector: Float64Array): Float64Array {
  const points = new Points(data.matrix, data);
  const product = points.combine(points.dots(floatMatrix(1, vector.length, vector)));
  return product.values.map((value) => value / (points.count - 1));
}

/** What C does to one unit vector. */
export interface Multiplied {
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly degrees: number;
  readonly stretch: number;
}

function multiplied(data: Centred, before: Float64Array): Multiplied {
  const after = covarianceTimes(data, before);
  return { before, after, degrees: degreesBetween(before, after), stretch: norm(after) };
}

/** C times each of `vectors`, and C times a random vector, again and again: power iteration. */
export function covarianceProducts(
  data: Centred & { readonly vectors: readonly Float64Array[] },
  { repeats }: { repeats: number },
): { given: Multiplied[]; random: Multiplied[] } {
  const random: Multiplied[] = [];
  while (random.length <= repeats) {
    const vector = random.at(-1)?.after.slice() ?? noise(data.matrix.columns, createRandom(1));
    normalise(vector);
    random.push(multiplied(data, vector));
  }
  return { given: data.vectors.map((vector) => multiplied(data, vector)), random };
}
