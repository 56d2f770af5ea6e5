import { expect, test } from '@playwright/test';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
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

function launch(info, preferences = {}) {
  const extraPrefsFirefox = {
    'browser.download.dir': info.outputPath(),
    'browser.download.folderList': 2,
    ...preferences,
  };
  const defaultViewport = { width: 1366, height: 768 };
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    defaultViewport,
  });
}

/** Opens a file, and returns the exported summary and the page's alerts. */
async function open(browser, info, url, file) {
  const [page] = await browser.pages();
  await page.goto(url);
  await (await page.waitForSelector('#open-files')).uploadFile(file);
  await page.waitForSelector('main[data-state=ready] [data-plot=drawn]', { timeout: 120_000 });
  await page.locator('.actions .primary').click();
  await page.locator('[role=menuitem]::-p-text(summary.json)').click();
  const path = info.outputPath('summary.json');
  await expect.poll(() => existsSync(path) && statSync(path).size).toBeGreaterThan(0);
  const summary = JSON.parse(readFileSync(path, 'utf8'));
  rmSync(path);
  const alerts = await page.$$eval('[role=alert]', (found) =>
    found.map(({ textContent }) => textContent),
  );
  return { ...summary, alerts };
}

const smallArchive = async (info) =>
  writeTree(info.outputPath(), { 'faces.tgz': tgz(await faces()) })[0];

test('the single file works in Firefox, and lfw-a, if it is there, gives the same σ', async ({
  baseURL,
}, info) => {
  const browser = await launch(info);
  try {
    const url = pathToFileURL(resolve('dist/eigenfaces.html')).href;
    const sound = { alerts: [], solver: { kernels: 'simd' } };
    expect(await open(browser, info, url, await smallArchive(info))).toMatchObject({
      ...sound,
      rows: 9,
    });
    await test.step('lfw-a', async (step) => {
      step.skip(NO_REAL_DATA, SKIP_REASON);
      const found = await open(browser, info, baseURL, realFile('lfw-a.tgz'));
      expect(found).toMatchObject(sound);
      const { singularValues } = expected('lfw-a 50x50 area');
      expect(largestDifference(found.singularValues, singularValues, true)).toBeLessThan(1e-9);
    });
  } finally {
    await browser.close();
  }
});

test('resistFingerprinting is noticed', async ({ baseURL }, info) => {
  const browser = await launch(info, { 'privacy.resistFingerprinting': true });
  try {
    const { alerts } = await open(browser, info, baseURL, await smallArchive(info));
    expect(alerts).toEqual([expect.stringContaining('These results are affected')]);
  } finally {
    await browser.close();
  }
});
