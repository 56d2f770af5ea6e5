import type { FloatMatrix } from '../linalg/matrix.ts';

export interface Neighbour {
  readonly row: number;
  readonly distance: number;
}

/** The `count` rows nearest to `point` in the first k columns. A tie goes to the earlier row. */
export function nearestRows(
  { rows, columns, values }: FloatMatrix,
  point: Float64Array,
  k: number,
  count: number,
  passes: (row: number) => boolean = () => true,
): Neighbour[] {
  // With no columns to measure in, no row is nearer than another.
  if (k === 0) return [];
  const best: Neighbour[] = [];
  for (let row = 0; row < rows; row++) {
    const bound = best.length < count ? Infinity : best[count - 1].distance;
    let distance = 0;
    for (let i = 0; i < k && distance < bound; i++)
      distance += (values[row * columns + i] - point[i]) ** 2;
    if (distance >= bound || !passes(row)) continue;
    best.splice(best.findLastIndex((other) => other.distance <= distance) + 1, 0, {
      row,
      distance,
    });
    best.length = Math.min(best.length, count);
  }
  return best.map(({ row, distance }) => ({ row, distance: Math.sqrt(distance) }));
}
