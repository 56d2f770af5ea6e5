import { describe, expect, test } from 'vitest';
import { memoryNeeded, pictureExtent } from '../../src/engine/memory.ts';
import { DEFAULT_RECIPE } from '../../src/engine/recipe.ts';
import { allowanceOf } from '../../src/state/device.ts';
import { describeShortage } from '../../src/state/shortage.ts';
import { createRandom } from '../../src/base/random.ts';
import { nodeEngine } from '../support/engine.ts';

const random = createRandom(1);
const noise = (length) => new Uint8Array(length).map(() => 256 * random());
const pictures = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `${i}.pgm`,
      Buffer.concat([Buffer.from('P5 8 8 255\n'), noise(64)]),
    ]),
  );
const square = (side) => ({ width: side, height: side });
const needOf = (count, side) =>
  memoryNeeded(pictureExtent(count, square(side), DEFAULT_RECIPE), DEFAULT_RECIPE.components);

/** Opens files on a device with this much memory, and gives the question that the user is asked. */
async function ask(files, recipe, allowance) {
  const { engine, seen, open } = nodeEngine();
  engine.allowance = allowance;
  expect(await open(files, recipe)).toBeNull();
  let running;
  const { message, actions } = describeShortage(
    seen.failures[0],
    (request) => (running = engine.start(request)),
  );
  async function choose(index) {
    actions[index].run();
    await running;
    return engine.state.analysis;
  }
  return { message, labels: actions.map(({ label }) => label), choose, seen };
}

describe('a job that may not fit in memory', () => {
  test('of large pictures is stopped before any is decoded, and offers a size that fits', async () => {
    const { message, labels, choose, seen } = await ask(
      pictures(30),
      { size: square(1000) },
      360e6,
    );
    expect(seen.started).toEqual([]);
    expect(message).toMatch(/^Analysing files needs about 0\.9 GB of memory/);
    const { size } = (await choose(0)).recipe;
    expect(labels).toEqual([`Use ${size.width} × ${size.height} pixels`, 'Go on anyway']);
    expect(needOf(30, size.width)).toBeLessThanOrEqual(360e6);
    expect(needOf(30, size.width / 0.9)).toBeGreaterThan(360e6);
  });

  test('goes on unchanged if the user says so', async () => {
    const { choose } = await ask(pictures(30), { size: square(100) }, needOf(30, 100) - 1);
    expect((await choose(1)).dataset.matrix).toMatchObject({ rows: 30, columns: 10_000 });
  });

  test('leaves the open analysis as it is', async () => {
    const { engine, seen, open } = nodeEngine();
    engine.allowance = needOf(30, 50);
    const analysis = await open(pictures(30));
    await engine.changeRecipe({ size: square(500) });
    expect(engine.state.analysis).toBe(analysis);
    expect(seen.failures).toMatchObject([{ shortage: { need: needOf(30, 500) } }]);
  });

  const table = Array.from({ length: 200 }, () => Array.from({ length: 150 }, random)).join('\n');
  const array = Buffer.concat([
    Buffer.from([0, 0, 8, 3, 0, 0, 0, 200, 0, 0, 0, 16, 0, 0, 0, 16]),
    noise(200 * 256),
  ]);

  test('of arrays offers fewer components', async () => {
    const allowance = memoryNeeded({ kind: 'bytes', rows: 200, columns: 256 }, 60);
    const { labels, choose } = await ask({ 'images-idx3-ubyte': array }, {}, allowance);
    expect(labels).toEqual(['Use 50 components', 'Go on anyway']);
    expect((await choose(0)).model.singularValues).toHaveLength(50);
  });

  test('of a table that is too large to parse says that no recipe helps', async () => {
    const { message, labels, choose } = await ask({ 'table.csv': table }, {}, 351e6);
    expect([message, labels]).toEqual([expect.stringMatching(/Open a part/), ['Go on anyway']]);
    expect((await choose(0)).dataset.matrix.rows).toBe(200);
  });
});

describe('what a device is expected to give', () => {
  const give = (userAgent, deviceMemory, maxTouchPoints = 0) =>
    allowanceOf({ userAgent, deviceMemory, maxTouchPoints });

  test('a computer is held only to a small memory that it reports', () => {
    expect([give('Macintosh'), give('Windows', 8, 10), give('X11; Linux')]).toEqual(
      Array(3).fill(Infinity),
    );
    expect(give('X11; CrOS', 4)).toBe(4 * 2 ** 30);
  });

  test('a phone gives one tab no more than 2 GB, whatever it has', () => {
    expect(give('Android', 16)).toBe(2e9);
  });

  test('a phone or tablet takes all of LFW at the usual size, but not at 125 × 125', () => {
    for (const allowance of [give('iPhone'), give('Macintosh', undefined, 5), give('Android', 4)]) {
      expect(needOf(13_233, 50)).toBeLessThan(allowance);
      expect(needOf(13_233, 125)).toBeGreaterThan(allowance);
    }
  });
});
