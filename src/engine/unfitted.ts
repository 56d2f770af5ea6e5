import type { Labelled } from '../analysis/classify/split.ts';
import type { Unfitted } from '../analysis/prepare.ts';
import type { Dataset } from '../dataset/dataset.ts';

/** What a job that holds rows out is given. */
export function unfitted({ matrix, raw, labels, split, copyGroups }: Dataset): Unfitted & Labelled {
  return { matrix, ...raw, labels, split, copyGroups };
}
