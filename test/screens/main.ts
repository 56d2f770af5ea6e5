import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findChromium, launch } from '../support/programs.ts';
import { capture } from './capture.ts';
import { DATA } from './data.ts';
import { record } from './recording.ts';
import { writeSheets } from './sheets.ts';
import { STATES } from './states.ts';

const FOLDER = 'screens';

const CHOICES = {
  data: Object.keys(DATA),
  state: STATES.map(({ name }) => name),
  size: ['1366x768', '1920x1080', '390x844'],
  scheme: ['light', 'dark'],
};

const USAGE = `Usage: npm run screens -- [--data a,b] [--state a,b] [--size a,b] [--scheme a,b] [--no-build]
       npm run screens -- --recording [--no-build]    remakes the README's recording

Each value picks the names that start with it, so "--state menu" picks every menu.
${Object.entries(CHOICES)
  .map(([filter, names]) => `  --${filter}: ${names.join(', ')}`)
  .join('\n')}`;

function choose(filter, lists = ['']) {
  const starts = lists.flatMap((list) => list.split(','));
  const unknown = starts.find((start) => !CHOICES[filter].some((name) => name.startsWith(start)));
  if (unknown) throw new Error(`No ${filter} starts with "${unknown}".`);
  return CHOICES[filter].filter((name) => starts.some((start) => name.startsWith(start)));
}

function readPlan(args) {
  const list = { type: 'string', multiple: true };
  const flag = { type: 'boolean' };
  const options = {
    data: list,
    state: list,
    size: list,
    scheme: list,
    'no-build': flag,
    recording: flag,
    help: flag,
  };
  const { values } = parseArgs({ args, options });
  const [data, names, sizes, schemes] = Object.keys(CHOICES).map((key) => choose(key, values[key]));
  const sets = data
    .map((set) => [set, STATES.filter(({ name, on }) => names.includes(name) && on.includes(set))])
    .filter(([, states]) => states.length > 0);
  if (sets.length === 0) throw new Error('None of those states exists on that data.');
  const looks = sizes.flatMap((size) => {
    const [width, height] = size.split('x').map(Number);
    return schemes.map((scheme) => ({
      name: `${size}-${scheme}`,
      viewport: { width, height },
      scheme,
    }));
  });
  return { sets, looks, builds: !values['no-build'], records: values.recording, help: values.help };
}

async function shoot(browser, url, { sets, looks }) {
  const failed = [];
  for (const [data, states] of sets) {
    const folder = join(FOLDER, 'shots');
    const { shots, failures } = await capture({ browser, url, folder, data, states, looks });
    failed.push(...failures);
    for (const look of looks) {
      const [stem, title] = [join(FOLDER, `${data}-${look.name}`), `${data}, ${look.name}`];
      const own = shots.filter((shot) => shot.look === look);
      for (const path of await writeSheets(browser, stem, title, look, own)) console.log(path);
    }
  }
  for (const failure of failed) console.error(`Could not capture ${failure}`);
  return failed.length > 0 ? 1 : 0;
}

/** Resolves with the exit code. */
export async function main(args) {
  let plan;
  try {
    plan = readPlan(args);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    return 1;
  }
  if (plan.help) {
    console.log(USAGE);
    return 0;
  }
  if (plan.builds) execSync('npm run -s prepare', { stdio: 'inherit' });
  // Emptied, so that no picture of an older build is taken for this one.
  if (!plan.records) rmSync(FOLDER, { recursive: true, force: true });
  const { url, stop } = await launch();
  let browser;
  try {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--use-fake-device-for-media-stream', '--enable-unsafe-swiftshader'],
    });
    return await (plan.records ? record : shoot)(browser, url, plan);
  } finally {
    stop();
    await browser?.close();
  }
}
