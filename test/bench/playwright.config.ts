import { defineConfig } from '@playwright/test';
import { findChromium } from '../support/programs.ts';

/** The runner only finds and orders the benchmarks. They report, and fail on wrong results alone. */
export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../../test-results',
  globalSetup: '../support/serve.ts',
  workers: 1,
  timeout: 0,
  reporter: 'list',
  use: { launchOptions: { executablePath: findChromium() } },
});
