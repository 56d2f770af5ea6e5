import { fitPca, fitPcaOnPool, type Model, type PcaOptions } from '../analysis/pca.ts';
import type { Progress } from '../analysis/progress.ts';
import type { FloatMatrix, Matrix } from '../linalg/matrix.ts';
import type { Helper } from '../linalg/pooled-svd.ts';
import { createRandom } from '../base/random.ts';
import type { SvdProgress } from '../linalg/svd.ts';

export interface FitOptions {
  readonly count: number;
  readonly standardize: boolean;
}

export interface FitProgress extends Progress {
  readonly stage: SvdProgress['stage'];
  /** Sent once: the first components, ahead of the rest. */
  readonly leading?: FloatMatrix;
}

const LEADING = 10;

export async function fit(
  matrix: Matrix,
  { count, standardize }: FitOptions,
  report: (progress: FitProgress) => void,
  helpers: readonly Helper[],
): Promise<Model> {
  // Only pictures are worth showing early, and only if more is to come.
  let wantsLeading = matrix.kind === 'bytes' && count > 2 * LEADING;
  const options: PcaOptions = {
    count,
    standardize,
    onProgress(progress): void {
      const { stage, done, total } = progress;
      if (wantsLeading && progress.stage === 'converging' && done >= LEADING) {
        wantsLeading = false;
        report({ stage, done, total, leading: progress.leading(LEADING).right });
      } else {
        report({ stage, done, total });
      }
    },
  };
  return matrix.kind === 'bytes' && helpers.length > 0
    ? fitPcaOnPool(matrix, { helpers }, options)
    : fitPca(matrix, options);
}

/** Solves a small problem, so that the engine has optimised the solver when the real one comes. */
export function warmUp(): void {
  const random = createRandom(1);
  const [rows, columns] = [160, 400];
  const values = new Uint8Array(rows * columns).map(() => random() * 256);
  fitPca({ kind: 'bytes', rows, columns, values }, { count: 40 });
}
