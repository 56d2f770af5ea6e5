import type { Unfitted } from '../analysis/prepare.ts';
import type { Dataset } from '../dataset/dataset.ts';

/** What a job that holds rows out is given. */
export function unfitted({ matrix, raw, labels }: Dataset): Unfitted & Pick<Dataset, 'labels'> {
  return { matrix, ...raw, labels };
}
