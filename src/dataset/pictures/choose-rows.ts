import { badInput } from '../../base/errors.ts';
import { countLabels } from '../../base/tally.ts';
import { range, takeRows } from '../../linalg/matrix.ts';
import type { Dataset } from '../dataset.ts';
import type { Cut } from './cuts.ts';
import { editFor, type Edits } from './edits.ts';
import type { LabelRule } from './labels.ts';
import type { PictureSet } from './picture-set.ts';

export interface RowRecipe {
  /** Null takes the rule that suits the paths. */
  readonly labelRule: LabelRule | null;
  /** People with fewer pictures are left out. */
  readonly minPictures: number;
}

/** The rows that the user has left out. A path that is no row's name stands for all its faces. */
export function leftOutNames(cuts: readonly Cut[], edits: Edits): Set<string> {
  const listed = new Set(edits.leftOut);
  const names = new Set(cuts.map(({ name }) => name));
  const out = cuts.filter(
    ({ name, path }) => listed.has(name) || (listed.has(path) && !names.has(path)),
  );
  return new Set(out.map(({ name }) => name));
}

/** Every row's label under the rule and the user's edits, and the rows that are analysed. */
export function chooseRows(
  { labelings, cuts }: Pick<PictureSet, 'labelings' | 'cuts'>,
  { labelRule, minPictures }: RowRecipe,
  edits: Edits,
): { labels: string[]; rows: number[] } {
  const byRule = labelings.byRule[labelRule ?? labelings.guess];
  const labels = cuts.map(
    ({ name, path, labelled }, row) =>
      editFor(edits.labels, name) ?? (labelled ? (editFor(edits.labels, path) ?? byRule[row]) : ''),
  );
  const leftOut = leftOutNames(cuts, edits);
  const kept = range(cuts.length).filter((row) => !leftOut.has(cuts[row].name));
  const counts = countLabels(kept.map((row) => labels[row]));
  return { labels, rows: kept.filter((row) => (counts.get(labels[row]) ?? 1) >= minPictures) };
}

/** Shares the set's matrix unless rows are left out. */
export function pictureDataset(pictures: PictureSet, recipe: RowRecipe, edits: Edits): Dataset {
  const { labels, rows } = chooseRows(pictures, recipe, edits);
  if (rows.length < 2) {
    const kept = chooseRows(pictures, { ...recipe, minPictures: 1 }, edits).rows;
    const most = Math.max(1, ...countLabels(kept.map((row) => labels[row])).values());
    throw badInput(
      kept.length < 2
        ? 'Fewer than two pictures are left, and PCA finds how pictures differ. Put some back.'
        : `Nobody has ${recipe.minPictures} pictures: the most is ${most}. Lower “Pictures a person” in the recipe.`,
    );
  }
  const { cuts, known } = pictures;
  const places = new Map(known.paths.map((path, place) => [path, place]));
  return {
    matrix: rows.length === cuts.length ? pictures.matrix : takeRows(pictures.matrix, rows),
    features: { kind: 'picture', shape: pictures.shape },
    names: rows.map((row) => cuts[row].name),
    labels: rows.map((row) => labels[row]),
    factors: known.factors.map((factor) => ({
      ...factor,
      values: rows.map((row) => factor.values[places.get(cuts[row].path) ?? -1]),
    })),
  };
}
