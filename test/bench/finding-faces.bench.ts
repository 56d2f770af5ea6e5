import { test } from '@playwright/test';
import { NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';
import { matrixOf, phonePhotos } from './data.ts';
import { inFreshPage, wholeJob } from './page.ts';
import { startPython } from './peers.ts';
import { boundLine, line, ratioLine, ROUNDS, spread } from './report.ts';

test.skip(NO_REAL_DATA, SKIP_REASON);

const timeJob = (files) =>
  inFreshPage('faces=main', (app, browser) => wholeJob(app, browser, files));

test('finding the faces of lfw-a', async () => {
  const archive = realFile('lfw-a.tgz');
  const python = await startPython();
  const { path, matrix } = await matrixOf(archive, 50);
  await python?.ask('use', path, matrix.columns);
  const [ours, notebook] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push((await timeJob(archive)).total);
    if (!python) continue;
    const load = await python.ask('load', archive, 50);
    notebook.push(load.ms + (await python.ask('solve', 'full', 300)).ms);
  }
  python?.stop();
  ratioLine('lfw-a with faces=main: drop to drawn', ours, 'the notebook’s plain job', notebook, 8);
});

test('finding the faces of forty phone photos', async () => {
  const { total, memory, longest } = await timeJob(await phonePhotos());
  line('forty 12-megapixel photos: drop to drawn', spread([total]));
  boundLine('forty 12-megapixel photos: peak memory of the tab', [memory], 1000, 'MB');
  boundLine('forty 12-megapixel photos: longest main-thread task', [longest], 100);
});
