import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { pca } from '../../src/engine/library/pca.ts';
import { toMatrix } from '../../src/engine/library/rows.ts';
import {
  centred,
  denseSingularValues,
  largestDifference,
  planted,
  randomRows,
} from '../support/matrices.ts';

const ROWS = randomRows(12, 5, 1);
const FLAT = ROWS.flat();
const shape = [12, 5];
const expectNear = (actual, expected) =>
  expect(largestDifference(actual.flat(), expected.flat())).toBeLessThan(1e-9);

describe.each([
  ['arrays', 'floats', ROWS],
  ['rows of floats', 'floats', ROWS.map((row) => Float32Array.from(row))],
  ['rows of bytes', 'bytes', ROWS.map((row) => Uint8Array.from(row))],
  ['flat doubles', 'floats', { data: Float64Array.from(FLAT), shape }],
  ['flat integers', 'floats', { values: Int16Array.from(FLAT), rows: 12, columns: 5 }],
  ['a view of bytes', 'bytes', { data: Uint8ClampedArray.of(9, ...FLAT).subarray(1), shape }],
  ['another frame’s bytes', 'bytes', { data: runInNewContext(`Uint8Array.of(${FLAT})`), shape }],
])('%s', (_, kind, given) => {
  test(`are read as ${kind}`, () => expect(toMatrix(given, 'rows').kind).toBe(kind));

  test.each([false, true])('match a dense SVD, with standardize %s', (standardize) => {
    const result = pca(given, { standardize });
    const values = denseSingularValues(centred(ROWS, standardize));
    const variances = values.map((value) => value ** 2 / 11);
    const whole = variances.reduce((a, b) => a + b);
    expectNear(result.singularValues, values);
    expectNear(result.explainedVariance, variances);
    expectNear(
      result.explainedVarianceRatio,
      variances.map((value) => value / whole),
    );
    expectNear(result.transform(given), result.scores);
    expectNear(result.inverseTransform(result.scores), ROWS);
  });
});

test('components are k × d and scores n × k, and new rows may be one or none', () => {
  const { components, scores, transform, inverseTransform } = pca(ROWS, { components: 2 });
  expect(components.map(({ length }) => length)).toEqual([5, 5]);
  expect(scores.map(({ length }) => length)).toEqual(Array(12).fill(2));
  expectNear(transform([ROWS[3]]), [scores[3]]);
  expect([transform([]), inverseTransform([])]).toEqual([[], []]);
});

test('no more components come back than the rank', () => {
  expectNear(pca(planted(20, 8, [5, 2], 1), { components: 6 }).singularValues, [5, 2]);
  expect(pca(ROWS.slice(0, 3), { components: 1000 }).components).toHaveLength(2);
});

test.each([1e-95, 1e95])('numbers near %s keep their digits', (factor) => {
  const { singularValues } = pca(ROWS.map((row) => row.map((value) => value * factor)));
  expectNear(
    singularValues.map((value) => value / factor),
    pca(ROWS).singularValues,
  );
});

test('a constant column is left out of a standardised fit, and comes back', () => {
  const rows = ROWS.map((row) => [...row, 7]);
  const { scores, inverseTransform } = pca(rows, { standardize: true });
  expectNear(inverseTransform(scores), rows);
});

test('the fit shares no memory with its input or its results', () => {
  const data = Float64Array.from(FLAT);
  const result = pca({ data, shape });
  expect([...data]).toEqual(FLAT);
  for (const list of [data, result.mean, result.components[0]]) list.fill(0);
  expectNear(result.transform(ROWS), result.scores);
});

const withCell = (value) => ROWS.with(3, ROWS[3].with(1, value));
const fault = (code, place) =>
  expect.objectContaining({ code, message: expect.stringContaining(place) });

test.each([
  ['rows[2] has length 1', ROWS.with(2, [1])],
  ['rows[3][1] is NaN', withCell(NaN)],
  ['rows[3][1] is -Infinity', withCell(-Infinity)],
  ['rows[3][1] is 1e+200', withCell(1e200)],
  ['rows[3][1] is null', withCell(null)],
  ['rows[3][1] is the text "4"', withCell('4')],
  ['rows[0] is 1', [1, 2, 3]],
  ['rows[0] is undefined', Array(3)],
  ['rows[0] is of type Object', [{ a: 1 }, { a: 2 }]],
  ['shape 1 × 5', [ROWS[0]]],
  ['shape 0 × 0', []],
  ['shape 2 × 0', [[], []]],
  ['all the same', [ROWS[0], ROWS[0]]],
  ['differ too little', ROWS.map((row) => row.map((value) => value * 1e-160))],
  ['rows is undefined', undefined],
  ['rows is of type Float64Array', Float64Array.from(FLAT)],
  ['rows.data is undefined', { shape }],
  ['rows.shape', { data: FLAT, shape: [12, 5, 1] }],
  ['rows.data has length 60', { data: FLAT, shape: [12, 4] }],
  ['strides', { data: FLAT, shape, stride: [1, 12] }],
  ['rows.data[16] (row 3, column 1)', { data: Float32Array.from(withCell(NaN).flat()), shape }],
  ['BigInt', { data: new BigInt64Array(60), shape }],
])('bad rows: %s', (place, rows) => expect(() => pca(rows)).toThrow(fault('bad-input', place)));

test.each([
  ['options is 2', 2],
  ['options.components is 0', { components: 0 }],
  ['options.components is 0.95', { components: 0.95 }],
  ['options.components is the text', { components: '2' }],
  ['options.standardize', { standardize: 'no' }],
  ['options.nComponents', { nComponents: 2 }],
])('bad options: %s', (place, options) =>
  expect(() => pca(ROWS, options)).toThrow(fault('bad-argument', place)),
);

test('new rows and scores are checked too', () => {
  const { transform, inverseTransform } = pca(ROWS, { components: 2 });
  expect(() => transform([[1, 2]])).toThrow(fault('bad-input', 'rows[0] has length 2'));
  expect(() => transform({ data: FLAT, shape: [5, 12] })).toThrow(fault('bad-input', '5 × 12'));
  expect(() => transform(withCell(NaN))).toThrow(fault('bad-input', 'rows[3][1]'));
  expect(() => inverseTransform(ROWS)).toThrow(fault('bad-input', 'scores[0] has length 5'));
});
