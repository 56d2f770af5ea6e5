import networks from 'virtual:face-networks';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../../src/base/random.ts';
import { Runner } from '../../src/dataset/faces/network/runner.ts';
import { Pyramid } from '../../src/dataset/faces/pyramid.ts';
import { painted } from '../support/face-pictures.ts';
import { largestDifference } from '../support/matrices.ts';

function outputs(runner, seed) {
  const random = createRandom(seed);
  const { side, rowStep, values } = runner.input;
  for (let y = 0; y < side; y++)
    for (let i = 0; i < 3 * side; i++) values[y * rowStep + i] = 2 * random() - 1;
  runner.run();
  return runner.heads.flatMap(({ logits, offsets }) => [
    ...runner.read(logits),
    ...runner.read(offsets),
  ]);
}

describe.each([
  ['shortRange', 96],
  ['shortRange', 128],
  ['fullRange', 192],
])('the %s network at %i pixels', (name, side) => {
  test('gives the same in SIMD as in plain code', () => {
    const [fast, plain] = [true, false].map((simd) =>
      outputs(new Runner(networks[name], side, simd), 1),
    );
    expect(Math.max(...plain)).toBeGreaterThan(10);
    expect(largestDifference(fast, plain)).toBeLessThan(1e-3);
  });

  test('keeps nothing of one pass in the next', () => {
    const runner = new Runner(networks[name], side);
    const first = outputs(runner, 1);
    expect(outputs(runner, 2)).not.toEqual(first);
    expect(outputs(runner, 1)).toEqual(first);
  });
});

test('the weights carry their licence', () => {
  expect(networks.licence).toContain('Apache License');
});

test('a shrunken view shows fine stripes as the grey that they average to', () => {
  const stripes = painted(999, 999, (x, y) => (y < 100 ? 0 : y > 800 ? 255 : 255 * (x % 2)));
  const input = { side: 32, rowStep: 96, values: new Float32Array(32 * 96) };
  new Pyramid(stripes).draw({ a: 29, b: 0, shift: { x: 0, y: 20 } }, false, input);
  const middleRow = input.values.subarray(16 * 96, 17 * 96);
  expect(Math.max(...middleRow.map(Math.abs))).toBeLessThan(0.02);
  expect(input.values[0]).toBe(-1);
});
