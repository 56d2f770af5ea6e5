import { test } from '@playwright/test';
import { fakeCamera, portrait } from '../support/photos.ts';
import { coreTime, inFreshPage } from './page.ts';
import { boundLine, line, median, ROUNDS, spread } from './report.ts';

/** Runs in the page: how often a second the rebuild is painted anew, over two seconds. */
async function rebuildRate(canvas) {
  const context = canvas.getContext('2d');
  let painted = 0;
  context.putImageData = (...what) => {
    painted++;
    CanvasRenderingContext2D.prototype.putImageData.apply(context, what);
  };
  const started = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const tasks = window.seen.longTasks.filter(({ startTime }) => startTime > started);
  return {
    painted,
    rate: (1000 * painted) / (performance.now() - started),
    // The browser reports no task under 50 ms.
    longest: Math.max(0, ...tasks.map(({ duration }) => duration)),
  };
}

test('live rebuild', async () => {
  const flags = await fakeCamera(test.info().outputPath('camera.y4m'), portrait(0));
  const measure = async (app, browser) => {
    await app.ready();
    await app.button('Use camera').click();
    await app.page.getByText('The box follows your face').waitFor();
    const rebuild = app.page.getByRole('img', { name: 'The rebuild' });
    for (const k of [10, 300]) {
      await app.setK(k);
      const runs = [];
      for (let round = 0; round < ROUNDS; round++) {
        const before = await coreTime(browser);
        const run = await rebuild.evaluate(rebuildRate);
        runs.push({ ...run, busy: ((await coreTime(browser)) - before) / run.painted });
      }
      const [rates, longest, busy] = ['rate', 'longest', 'busy'].map((key) =>
        runs.map((run) => run[key]),
      );
      const name = `sample: live rebuild at k = ${k}`;
      line(name, spread(rates, 'frames a second'), 'goal ≥ 10', median(rates) >= 10);
      line(`${name}: the browser’s processor time a frame`, spread(busy));
      boundLine(`${name}: longest main-thread task`, longest, 100, 'ms', (all) => Math.max(...all));
    }
  };
  await inFreshPage('data=sample&view=rebuild&part=photo', measure, flags);
});
