import { type Centring } from '../linalg/centring.ts';
import { copyRow, type Matrix, range } from '../linalg/matrix.ts';
import { createRandom, randomIndex } from '../base/random.ts';
import { norm } from '../linalg/vector.ts';

export interface PairDistance {
  readonly first: number;
  readonly second: number;
  readonly distance: number;
}

/** Distances over all columns, for every pair of rows or else for `most` seeded random pairs. */
export function samplePairDistances(
  matrix: Matrix,
  { weight }: Pick<Centring, 'weight'>,
  most: number,
): PairDistance[] {
  const { rows } = matrix;
  const random = createRandom(3);
  const pairs =
    (rows * (rows - 1)) / 2 <= most
      ? range(rows).flatMap((second) => range(second).map((first) => [first, second]))
      : range(most).map(() => {
          const first = randomIndex(rows, random);
          return [first, (first + 1 + randomIndex(rows - 1, random)) % rows];
        });
  return pairs.map(([first, second]) => {
    const other = copyRow(matrix, second);
    return {
      first,
      second,
      distance: norm(copyRow(matrix, first).map((value, j) => (value - other[j]) * weight[j])),
    };
  });
}
