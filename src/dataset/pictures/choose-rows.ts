import { badInput } from '../../base/errors.ts';
import { countLabels } from '../../base/tally.ts';
import { range, takeRows } from '../../linalg/matrix.ts';
import type { Dataset } from '../dataset.ts';
import type { LabelRule } from './labels.ts';
import type { PictureSet } from './picture-set.ts';

export interface RowRecipe {
  /** Null takes the rule that suits the paths. */
  readonly labelRule: LabelRule | null;
  /** People with fewer pictures are left out. */
  readonly minPictures: number;
}

/** The labels under the chosen rule, and the rows that pass the filter. */
export function chooseRows(
  { labelings }: PictureSet,
  { labelRule, minPictures }: RowRecipe,
): { labels: string[]; rows: number[] } {
  const labels = labelings.byRule[labelRule ?? labelings.guess];
  const counts = countLabels(labels);
  return {
    labels,
    rows: range(labels.length).filter((row) => (counts.get(labels[row]) ?? 1) >= minPictures),
  };
}

/** Shares the set's matrix unless rows are left out. */
export function pictureDataset(pictures: PictureSet, recipe: RowRecipe): Dataset {
  const { labels, rows } = chooseRows(pictures, recipe);
  if (rows.length < 2) {
    const most = Math.max(1, ...countLabels(labels).values());
    throw badInput(
      `Nobody has ${recipe.minPictures} pictures: the most is ${most}. Lower “Pictures a person” in the recipe.`,
    );
  }
  const pick = <T>(values: readonly T[]): T[] => rows.map((row) => values[row]);
  return {
    matrix: rows.length === labels.length ? pictures.matrix : takeRows(pictures.matrix, rows),
    features: { kind: 'picture', shape: pictures.shape },
    names: pick(pictures.paths),
    labels: pick(labels),
    factors: pictures.factors.map((factor) => ({ ...factor, values: pick(factor.values) })),
  };
}
