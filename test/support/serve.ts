import { launch } from './programs.ts';

/** Playwright's global set-up: serves the production build for the whole run. */
export default async function serve() {
  const { url, stop } = await launch();
  process.env.APP_URL = url;
  return stop;
}
