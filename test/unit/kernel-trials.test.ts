// A browser that miscomputes SIMD is played by a module with one instruction swapped for another.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createRandom } from '../../src/base/random.ts';
import { plainRoutines } from '../../src/dataset/faces/network/routines.ts';
import { averageAreas } from '../../src/dataset/pictures/resample.ts';
import { hashLanes, opaqueToGrey } from '../../src/read/picture/grey.ts';

/** The second byte of each SIMD instruction, and that of a wrong one with the same operands. */
const SWAPS = {
  'i32x4.add': [0xae, 0xb1],
  'i32x4.mul': [0xb5, 0xae],
  'i32x4.dot_i16x8_s': [0xba, 0xb5],
  'f32x4.add': [0xe4, 0xe5],
  'f32x4.mul': [0xe6, 0xe4],
  'f32x4.pmax': [0xeb, 0xea],
  'f64x2.add': [0xf0, 0xf1],
  'f64x2.mul': [0xf2, 0xf0],
};

/** Every copy of `binary` that has one instruction wrong. */
function mutantsOf(binary) {
  return Object.entries(SWAPS).flatMap(([name, [right, wrong]]) =>
    [...binary.keys()]
      .filter((at) => binary[at - 1] === 0xfd && binary[at] === right && binary[at + 1] === 1)
      .map((at) => ({ name: `${name} at ${at}`, binary: binary.with(at, wrong) })),
  );
}

const random = createRandom(3);
const noise = (length) => new Uint8Array(length).map(() => 256 * random());
const [pixels, rows] = [noise(40 * 40), noise(12 * 20)];

/** For each folder: a use of its kernel that gives the right answer whichever twin runs. */
const USES = {
  async 'linalg/kernels'() {
    const { fitPca } = await import('../../src/analysis/pca.ts');
    const matrix = { kind: 'bytes', rows: 12, columns: 20, values: rows };
    const [found, plain] = [undefined, 'plain'].map((kernels) =>
      fitPca(matrix, { count: 3, kernels }),
    );
    found.singularValues.forEach((value, i) =>
      expect(value / plain.singularValues[i]).toBeCloseTo(1, 12),
    );
  },
  async 'read/picture'() {
    const { fastest } = await import('../../src/read/picture/simd.ts');
    const [found, expected] = [new Uint8Array(400), new Uint8Array(400)];
    fastest.opaqueToGrey(pixels, found);
    opaqueToGrey(pixels, expected);
    expect([found, fastest.hashLanes(pixels)]).toEqual([expected, hashLanes(pixels)]);
  },
  async 'dataset/pictures'() {
    const { fastAverageAreas } = await import('../../src/dataset/pictures/simd.ts');
    const whole = { left: 0, top: 0, width: 40, height: 40 };
    const job = [{ ...whole, pixels }, whole, { width: 7, height: 9 }];
    expect(fastAverageAreas(...job)).toEqual(averageAreas(...job));
  },
  async 'dataset/faces/network'() {
    const { Runner } = await import('../../src/dataset/faces/network/runner.ts');
    const input = { slot: 0, shrink: 1, channels: 4 };
    const output = { slot: 1, shrink: 2, channels: 4 };
    const layer = { kind: 'pool', input, output, relu: false, window: 2, weights: 0 };
    const runner = new Runner({ layers: [layer], heads: [], weights: '' }, 4);
    const expected = Float32Array.from(pixels.subarray(0, 80));
    runner.read(input).set(expected.subarray(0, 64));
    runner.run();
    plainRoutines(expected).pool(0, 4, 4, 64);
    expect(runner.read(output)).toEqual(expected.subarray(64));
  },
};

afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(USES))('the kernel of %s', (folder) => {
  const path = `../../src/${folder}/simd.as.ts?wasm`;

  /** Uses the kernel afresh with `binary` in its place, and tells whether that was trusted. */
  async function isTrusted(binary) {
    vi.resetModules();
    vi.doMock(path, () => ({ default: binary }));
    const { WasmModule } = await import('../../src/base/wasm.ts');
    const start = vi.spyOn(WasmModule.prototype, 'start');
    await USES[folder]();
    vi.doUnmock(path);
    return start.mock.calls.length > 0;
  }

  test('is used when it is right, and gives way to its twin if any one sum or product is wrong', async () => {
    const { default: binary } = await import(path);
    expect(await isTrusted(binary)).toBe(true);
    const mutants = mutantsOf(binary);
    expect(mutants.length).toBeGreaterThan(3);
    const trusted = [];
    for (const { name, binary: mutant } of mutants) {
      expect(WebAssembly.validate(mutant)).toBe(true);
      if (await isTrusted(mutant)) trusted.push(name);
    }
    expect(trusted).toEqual([]);
  });
});
