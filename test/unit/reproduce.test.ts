import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { NO_EDITS } from '../../src/dataset/pictures/edits.ts';
import { facesZip } from '../../src/export/faces-zip.ts';
import { pythonScript } from '../../src/export/python.ts';
import { extendedOrigin } from '../../src/state/extend-set.ts';
import { writeTree } from '../support/archives.ts';
import { analysed, originOf } from '../support/engine.ts';
import { largestDifference } from '../support/matrices.ts';
import { findPython } from '../support/programs.ts';
import { groupPhoto, snapshots } from '../support/snapshots.ts';

const python = findPython();
const room = originOf(await snapshots(), 'room');
const edits = { ...NO_EDITS, leftOut: ['Bo_2.png'] };

/** Runs the script in a folder that holds only it and faces.zip. */
async function expectSameValues(analysis) {
  const folder = mkdtempSync(join(tmpdir(), 'reproduce-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const zip = await facesZip(analysis.dataset, analysis.contents.shape);
  writeTree(folder, {
    'reproduce.py': await (await pythonScript(analysis)).text(),
    'faces.zip': Buffer.from(await zip.arrayBuffer()),
  });
  const printed = execFileSync(python, ['reproduce.py'], { cwd: folder, encoding: 'utf8' });
  const values = /^singular values: (.*)$/m.exec(printed)[1].split(' ').map(Number);
  expect(values).toHaveLength(analysis.model.singularValues.length);
  expect(largestDifference(values, analysis.model.singularValues, true)).toBeLessThan(1e-9);
}

describe.skipIf(!python && !process.env.CI)('reproduce.py gives the same σ from faces.zip', () => {
  test('for aligned faces', async () => {
    await expectSameValues(
      await analysed({ ...room, edits }, { faces: 'main', crop: 90, pixels: 'colour' }),
    );
  });

  test('for whole pictures with added files', async () => {
    const recipe = { crop: 80, sampling: 'nearest' };
    const added = [{ path: 'late.png', blob: new Blob([await groupPhoto([5, 6])]) }];
    await expectSameValues(
      await analysed(extendedOrigin(await analysed(room, recipe), added, edits), recipe),
    );
  });
});
