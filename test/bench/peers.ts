import { PCA } from 'ml-pca';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { toRows } from '../support/matrices.ts';
import { findPython } from '../support/programs.ts';

/** A live Python, so that its runs can take turns with ours. Null if scikit-learn is absent. */
export async function startPython() {
  const python = findPython();
  if (!python) return null;
  // Some machines pin an old OpenBLAS kernel by these, which would flatter us.
  const env = {
    ...process.env,
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
  };
  const child = spawn(python, ['test/bench/peer.py'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function ask(...request) {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    return JSON.parse((await answers.next()).value);
  }
  return { ...(await ask('describe')), ask, stop: () => child.stdin.end() };
}

/** In Node, whose engine is Chromium's. It has no way to ask for fewer than all components. */
export function runMlPca(matrix) {
  const rows = toRows(matrix);
  const started = performance.now();
  const pca = new PCA(rows);
  pca.predict(rows, { nComponents: 300 });
  const values = pca.getEigenvalues().map((variance) => Math.sqrt(variance * (matrix.rows - 1)));
  return { ms: performance.now() - started, values: values.slice(0, 300) };
}
