import { transfer } from 'comlink';
import type { Matrix } from '../linalg/matrix.ts';

/** A few milliseconds of copying. */
const SLICE_BYTES = 4 << 20;

/** By a message, since timers are slowed to one a second in a tab that is not in front. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * A copy of `matrix`, marked to be transferred to a worker. Posting the matrix itself would copy
 * it in one task, and a large one would freeze the page.
 */
export async function copyForWorker(matrix: Matrix, signal: AbortSignal): Promise<Matrix> {
  const { values } = matrix;
  if (values.byteLength <= SLICE_BYTES) return matrix;
  const copy =
    values instanceof Uint8Array ? new Uint8Array(values.length) : new Float64Array(values.length);
  const step = SLICE_BYTES / values.BYTES_PER_ELEMENT;
  for (let start = 0; start < values.length; start += step) {
    await nextTask();
    signal.throwIfAborted();
    copy.set(values.subarray(start, start + step), start);
  }
  return transfer({ ...matrix, values: copy } as Matrix, [copy.buffer]);
}
