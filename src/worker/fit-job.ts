import { fitPca, type Model } from '../analysis/pca.ts';
import type { Progress } from '../analysis/progress.ts';
import type { FloatMatrix, Matrix } from '../linalg/matrix.ts';
import { createRandom } from '../linalg/random.ts';

export interface FitProgress extends Progress {
  readonly stage: 'products' | 'converging';
  /** Sent once: the first components, ahead of the rest. */
  readonly leading?: FloatMatrix;
}

const LEADING = 10;

export function fit(
  matrix: Matrix,
  options: { count: number; standardize: boolean },
  report: (progress: FitProgress) => void,
): Model {
  // Only pictures are worth showing early, and only if more is to come.
  let wantsLeading = matrix.kind === 'bytes' && options.count > 2 * LEADING;
  return fitPca(matrix, {
    ...options,
    onProgress(progress): void {
      const { stage, done, total } = progress;
      if (wantsLeading && progress.stage === 'converging' && done >= LEADING) {
        wantsLeading = false;
        report({ stage, done, total, leading: progress.leading(LEADING).right });
      } else {
        report({ stage, done, total });
      }
    },
  });
}

/** Solves a small problem, so that the engine has optimised the solver when the real one comes. */
export function warmUp(): void {
  const random = createRandom(1);
  const [rows, columns] = [160, 400];
  const values = new Uint8Array(rows * columns).map(() => random() * 256);
  fitPca({ kind: 'bytes', rows, columns, values }, { count: 40 });
}
