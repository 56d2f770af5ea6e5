import { expect, test } from '@playwright/test';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { tgz, writeTree } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import { faces } from '../support/pictures.ts';
import { findOnPath } from '../support/programs.ts';
import { expected, NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
test.skip(!executablePath && !process.env.CI, 'Firefox is not installed');

/** Opens a file in Firefox, and returns the exported summary and the page's alerts. */
async function inFirefox(info, url, file, preferences = {}) {
  const extraPrefsFirefox = {
    'browser.download.dir': info.outputPath(),
    'browser.download.folderList': 2,
    ...preferences,
  };
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await (await page.waitForSelector('#open-files')).uploadFile(file);
    await page.waitForSelector('main[data-state=ready] [data-plot=drawn]', { timeout: 120_000 });
    await page.locator('.actions .primary').click();
    await page.locator('[role=menuitem]::-p-text(summary.json)').click();
    const path = info.outputPath('summary.json');
    await expect.poll(() => existsSync(path) && statSync(path).size).toBeGreaterThan(0);
    const alerts = await page.$$eval('[role=alert]', (found) =>
      found.map(({ textContent }) => textContent),
    );
    return { ...JSON.parse(readFileSync(path, 'utf8')), alerts };
  } finally {
    await browser.close();
  }
}

const smallArchive = async (info) =>
  writeTree(info.outputPath(), { 'faces.tgz': tgz(await faces()) })[0];

test('lfw-a gives the same σ in Firefox', async ({ baseURL }, info) => {
  test.skip(NO_REAL_DATA, SKIP_REASON);
  const { singularValues, solver, alerts } = await inFirefox(info, baseURL, realFile('lfw-a.tgz'));
  expect([solver.kernels, alerts]).toEqual(['simd', []]);
  expect(
    largestDifference(singularValues, expected('lfw-a 50x50 area').singularValues, true),
  ).toBeLessThan(1e-9);
});

test('the single file works in Firefox', async () => {
  const info = test.info();
  const url = pathToFileURL(resolve('dist/eigenfaces.html')).href;
  expect(await inFirefox(info, url, await smallArchive(info))).toMatchObject({
    rows: 9,
    alerts: [],
    solver: { kernels: 'simd' },
  });
});

test('resistFingerprinting is noticed', async ({ baseURL }, info) => {
  const { alerts } = await inFirefox(info, baseURL, await smallArchive(info), {
    'privacy.resistFingerprinting': true,
  });
  expect(alerts).toEqual([expect.stringContaining('These results are affected')]);
});
