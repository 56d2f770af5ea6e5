import { describe, expect, test } from 'vitest';
import { framing } from '../../src/dataset/faces/align-face.ts';
import { NO_EDITS } from '../../src/dataset/pictures/edits.ts';
import { DEFAULT_RECIPE } from '../../src/engine/recipe.ts';
import { rowOf } from '../../src/linalg/matrix.ts';
import { planPortraits } from '../../src/sample/plan.ts';
import { renderPortrait } from '../../src/sample/render.ts';
import { analysed, nodeEngine, nodeHost, originOf } from '../support/engine.ts';
import { analyse } from '../../src/engine/analyse.ts';
import { FROM_FILES } from '../../src/engine/plan.ts';
import { faces, fromGrey, picture, png } from '../support/pictures.ts';
import { groupPhoto } from '../support/snapshots.ts';

const plans = planPortraits();
const portrait = (person) => png(renderPortrait(plans[10 * person]));

const files = {
  'set/Ada/1.png': await portrait(0),
  'set/Ada/wall.png': await png(picture(0, 0, 100, 100)),
  'set/Bo/1.png': await portrait(1),
  'set/Cy/1.png': await portrait(2),
};

test('a picture with no face is listed, and the user can place one in it', async () => {
  const { engine, open } = nodeEngine();
  const { contents, dataset } = await open(files, { faces: 'main' });
  expect([contents.faceless, dataset.labels]).toEqual([['set/Ada/wall.png'], ['Ada', 'Bo', 'Cy']]);

  // Eyes that lie where the frame wants them, but 10 and 5 pixels further on, give a plain crop.
  const shifted = ({ x, y }) => ({ x: x + 10, y: y + 5 });
  const { leftEye, rightEye } = framing(contents.shape, 100);
  const eyes = { 'set/Ada/wall.png': { leftEye: shifted(leftEye), rightEye: shifted(rightEye) } };
  await engine.edit({ ...NO_EDITS, eyes });
  const edited = engine.state.analysis;
  const crop = await fromGrey(picture(0, 0, 100, 100))
    .extract({ left: 10, top: 5, ...contents.shape })
    .raw()
    .toBuffer();
  expect(edited.contents.faceless).toEqual([]);
  expect(Buffer.from(rowOf(edited.dataset.matrix, 1))).toEqual(crop);
});

test('faces are found once, whatever the later recipes and even when files are added', async () => {
  const { engine, open, seen } = nodeEngine();
  await open(files, { faces: 'main' });
  expect(seen.searched).toHaveLength(4);
  for (const change of [{ crop: 80 }, { faces: 'none' }, { faces: 'main' }, { pixels: 'colour' }])
    await engine.changeRecipe(change);
  const recipe = { faces: 'main', crop: 80, pixels: 'colour' };
  expect(engine.state.analysis.dataset).toEqual((await analysed(files, recipe)).dataset);
  await open({ ...files, 'set/Di/1.png': await portrait(3) }, recipe);
  expect([seen.searched.length, engine.state.analysis.dataset.matrix.rows]).toEqual([5, 4]);
});

test('any number of decoders gives the same faces', async () => {
  const many = Object.fromEntries(
    await Promise.all(
      plans.slice(0, 24).map(async (plan) => [plan.path, await png(renderPortrait(plan))]),
    ),
  );
  const rowsWith = async (count) => {
    const host = nodeHost();
    const pools = await Promise.all(Array.from({ length: count }, host.startDecoders));
    const startDecoders = async () => ({
      ...pools[0],
      members: pools.flatMap(({ members }) => members),
    });
    const job = {
      source: originOf(many).source,
      recipe: { ...DEFAULT_RECIPE, faces: 'main' },
      edits: NO_EDITS,
      foundFaces: new Map(),
      start: FROM_FILES,
    };
    return (await analyse(job, { ...host, startDecoders })).solved.dataset.matrix;
  };
  expect(await rowsWith(3)).toEqual(await rowsWith(1));
});

test('one group photo becomes a data set, whose faces the user names and leaves out', async () => {
  const { engine, open } = nodeEngine();
  const { dataset } = await open(
    { 'class/all.png': await groupPhoto([0, 1, 2, 3, 4]) },
    { faces: 'all' },
  );
  expect(dataset.names).toEqual([1, 2, 3, 4, 5].map((face) => `class/all.png#${face}`));
  expect(dataset.labels.join('')).toBe('');
  await engine.edit({
    ...NO_EDITS,
    leftOut: ['class/all.png#1'],
    labels: { 'class/all.png#3': 'Ada' },
  });
  await engine.changeRecipe({ crop: 80 });
  expect(engine.state.analysis.dataset.labels).toEqual(['', 'Ada', '', '']);
});

test('pictures with no face are refused by name, and the open data stays', async () => {
  const { open, seen } = nodeEngine();
  const kept = await open(files);
  expect(await open(await faces(), { faces: 'main' })).toBe(kept);
  expect(seen.failures[0].error).toMatchObject({
    code: 'no-face',
    message: expect.stringContaining('9 pictures'),
  });
});

describe('edits of whole pictures', () => {
  test('a new name keeps the model, and new data starts with no edits', async () => {
    const { engine, open } = nodeEngine();
    const { model } = await open(files);
    await engine.edit({ ...NO_EDITS, labels: { 'set/Bo/1.png': 'Ada' } });
    expect(engine.state.analysis.model).toBe(model);
    expect(engine.state.analysis.dataset.labels).toEqual(['Ada', 'Ada', 'Ada', 'Cy']);
    expect((await open(files)).edits).toEqual(NO_EDITS);
  });

  test('a picture that is left out counts for nothing', async () => {
    const { engine, open } = nodeEngine();
    await open(files);
    await engine.edit({ ...NO_EDITS, leftOut: ['set/Ada/wall.png'] });
    const others = Object.entries(files).filter(([path]) => !path.includes('wall'));
    expect(engine.state.analysis.model).toEqual((await analysed(Object.fromEntries(others))).model);
  });
});
