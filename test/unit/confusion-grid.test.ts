import { expect, test } from 'vitest';
import { describeMistakes, mostTested, OTHERS } from '../../src/views/recognise/confusion-grid.ts';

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

test.each([
  [[], 'There are none.'],
  [[1], 'The only one is to take Ada for Bo.'],
  [[1, 1], 'No mistake is made twice.'],
  [[2, 2], 'One of the commonest is to take Ada for Bo (2 times).'],
  [[3, 2], 'The commonest is to take Ada for Bo (3 times).'],
])('mistakes that are made %j times get their own sentence', (counts, sentence) => {
  const mistakes = counts.map((count, truth) => ({ truth, predicted: 1 - truth, count }));
  const confusions = [{ truth: 0, predicted: 0, count: 9 }, ...mistakes];
  expect(describeMistakes(['Ada', 'Bo'], { confusions })).toBe(sentence);
});
