import { expect, test } from 'vitest';
import { mostTested, OTHERS } from '../../src/views/recognise/confusion-grid.ts';

test('the most tested classes keep their rows whole, with other answers pooled', () => {
  const confusions = [
    [0, 0, 1],
    [1, 1, 2],
    [1, 3, 1],
    [2, 1, 1],
    [3, 3, 2],
    [3, 0, 1],
    [3, 2, 2],
  ].map(([truth, predicted, count]) => ({ truth, predicted, count }));
  const classScores = [1, 3, 1, 5].map((tested) => ({ tested }));
  const { rows, columns, cells } = mostTested([...'abcd'], { confusions, classScores }, 2);
  expect(columns).toEqual(['d', 'b', OTHERS]);
  expect(
    cells.map(({ truth, predicted, count }) => [rows[truth].name, columns[predicted], count]),
  ).toEqual([
    ['d', 'd', 2],
    ['d', OTHERS, 3],
    ['b', 'b', 2],
    ['b', 'd', 1],
  ]);
});
