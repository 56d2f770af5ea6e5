import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { writeTree } from './archives.ts';
import { findPython } from './programs.ts';

const python = findPython();
/** CI installs Python, so there its absence is a failure. */
export const NO_PYTHON = !python && !process.env.CI;

/** The σ that an exported script prints, in a folder that holds only it and `files`. */
export async function reproduced(script, files, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), 'reproduce-'));
  try {
    writeTree(cwd, { ...files, 'reproduce.py': script });
    const { stdout } = await promisify(execFile)(python, ['reproduce.py', ...args], { cwd });
    return /^singular values: (.*)$/m.exec(stdout)[1].split(' ').map(Number);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
