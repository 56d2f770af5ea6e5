import { expect, test } from '@playwright/test';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { tgz, writeTree } from '../support/archives.ts';
import { largestDifference } from '../support/matrices.ts';
import { faces } from '../support/pictures.ts';
import { findOnPath } from '../support/programs.ts';
import { expected, NO_REAL_DATA, realFile, SKIP_REASON } from '../support/real-data.ts';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
test.skip(!executablePath && !process.env.CI, 'Firefox is not installed');

const downloads = () => test.info().project.outputDir;

function launch(preferences = {}) {
  const extraPrefsFirefox = {
    'browser.download.dir': downloads(),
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
async function open(browser, url, file) {
  const [page] = await browser.pages();
  await page.goto(url);
  await (await page.waitForSelector('#open-files')).uploadFile(file);
  await page.waitForSelector('main[data-state=ready] [data-plot=drawn]', { timeout: 120_000 });
  await page.locator('.actions .primary').click();
  await page.locator('[role=menuitem]::-p-text(summary.json)').click();
  const path = join(downloads(), 'summary.json');
  await expect.poll(() => existsSync(path) && statSync(path).size).toBeGreaterThan(0);
  const summary = JSON.parse(readFileSync(path, 'utf8'));
  rmSync(path);
  const alerts = await page.$$eval('[role=alert]', (found) =>
    found.map(({ textContent }) => textContent),
  );
  return { ...summary, alerts };
}

const smallArchive = async () =>
  writeTree(test.info().outputPath(), { 'faces.tgz': tgz(await faces()) })[0];

test.describe(() => {
  const SOUND = { alerts: [], solver: { kernels: 'simd' } };
  let browser;
  test.beforeAll(async () => (browser = await launch()));
  test.afterAll(() => browser?.close());

  test('the single file works in Firefox', async () => {
    const url = pathToFileURL('dist/eigenfaces.html').href;
    expect(await open(browser, url, await smallArchive())).toMatchObject({ ...SOUND, rows: 9 });
  });

  test('lfw-a gives the same σ in Firefox', async ({ baseURL }) => {
    test.skip(NO_REAL_DATA, SKIP_REASON);
    const found = await open(browser, baseURL, realFile('lfw-a.tgz'));
    expect(found).toMatchObject(SOUND);
    const { singularValues } = expected('lfw-a 50x50 area');
    expect(largestDifference(found.singularValues, singularValues, true)).toBeLessThan(1e-9);
  });
});

test('resistFingerprinting is noticed', async ({ baseURL }) => {
  const browser = await launch({ 'privacy.resistFingerprinting': true });
  try {
    const { alerts } = await open(browser, baseURL, await smallArchive());
    expect(alerts).toEqual([expect.stringContaining('These results are affected')]);
  } finally {
    await browser.close();
  }
});
