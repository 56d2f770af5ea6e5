// The README's recording: k rises on the sample, and a face comes out of the mean.
import sharp from 'sharp';
import { App } from '../support/app.ts';
import { stillness } from './capture.ts';

const PATH = 'docs/rebuild.webp';
const MOST_BYTES = 600_000;
const VIEWPORT = { width: 1200, height: 768 };
const KS = [0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 27, 36, 50, 70, 100, 140, 200, 300];
const DELAY_MS = { step: 300, end: 1200 };

/** Resolves with the exit code. */
export async function record(browser, url) {
  const page = await browser.newPage({
    baseURL: url,
    viewport: VIEWPORT,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  const app = new App(page);
  await app.sample('view=rebuild');
  const frames = [];
  for (const k of KS) {
    await app.setK(k);
    await page.evaluate(() => document.activeElement.blur());
    await stillness(page);
    frames.push(await page.screenshot());
  }
  const delay = KS.map((_, i) => (i % (KS.length - 1) === 0 ? DELAY_MS.end : DELAY_MS.step));
  const { size } = await sharp(frames, { join: { animated: true } })
    .webp({ delay, loop: 0, quality: 80 })
    .toFile(PATH);
  console.log(`${PATH}: ${Math.round(size / 1000)} kB, of at most ${MOST_BYTES / 1000}`);
  return size > MOST_BYTES ? 1 : 0;
}
