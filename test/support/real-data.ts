import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const NO_REAL_DATA = !process.env.EIGENFACES_DATA;
export const SKIP_REASON = 'EIGENFACES_DATA is not set';

/** Once the folder is named, a missing file is a failure, not a reason to skip. */
export function realFile(name) {
  const path = resolve(process.env.EIGENFACES_DATA, name);
  if (!existsSync(path)) throw new Error(`${path} is missing.`);
  return path;
}

export const expected = (key) => JSON.parse(readFileSync(realFile('expected.json'), 'utf8'))[key];

export const parseNumbers = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map(Number));
