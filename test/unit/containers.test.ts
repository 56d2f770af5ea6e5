import { expect, test } from 'vitest';
import { CONTAINERS } from '../support/containers.ts';
import { analysed } from '../support/engine.ts';
import { HEIGHT, WIDTH } from '../support/pictures.ts';

async function resultOf(files) {
  const { contents, dataset, model } = await analysed(files, {
    size: { width: WIDTH, height: HEIGHT },
  });
  expect([dataset.matrix.rows, contents.skipped, contents.damage]).toEqual([9, [], []]);
  return { names: dataset.names, labels: dataset.labels, scores: model.scores };
}

test.each(CONTAINERS)('%s gives the clean result', async (_name, clean, build) => {
  expect(await resultOf(await build())).toEqual(await resultOf(clean));
});
