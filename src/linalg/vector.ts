// The hottest loops take four entries a turn. With four sums, no addition waits for the one before.
import type { Random } from '../base/random.ts';

/** The sum runs over `a`, so `b` may be longer. The other functions here do likewise. */
export function dot(a: Float64Array, b: Float64Array): number {
  const { length } = a;
  let s0 = 0,
    s1 = 0,
    s2 = 0,
    s3 = 0,
    i = 0;
  for (; i + 3 < length; i += 4) {
    s0 += a[i] * b[i];
    s1 += a[i + 1] * b[i + 1];
    s2 += a[i + 2] * b[i + 2];
    s3 += a[i + 3] * b[i + 3];
  }
  for (; i < length; i++) s0 += a[i] * b[i];
  return s0 + s1 + (s2 + s3);
}

export function norm(vector: Float64Array): number {
  return Math.sqrt(dot(vector, vector));
}

export function sum(vector: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < vector.length; i++) total += vector[i];
  return total;
}

export function squaredDistance(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) * (a[i] - b[i]);
  return total;
}

export function largestMagnitude(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

export function scale(vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
}

/** target += factor · vector */
export function addScaled(target: Float64Array, factor: number, vector: Float64Array): void {
  const { length } = target;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    target[i] += factor * vector[i];
    target[i + 1] += factor * vector[i + 1];
    target[i + 2] += factor * vector[i + 2];
    target[i + 3] += factor * vector[i + 3];
  }
  for (; i < length; i++) target[i] += factor * vector[i];
}

/** Scales to unit length, and returns the length it had. A zero vector stays zero. */
export function normalise(vector: Float64Array): number {
  const length = norm(vector);
  if (length > 0) scale(vector, 1 / length);
  return length;
}

export function noise(length: number, random: Random): Float64Array {
  const vector = new Float64Array(length);
  for (let i = 0; i < length; i++) vector[i] = random() - 0.5;
  return vector;
}
