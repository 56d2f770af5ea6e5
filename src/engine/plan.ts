// What a changed recipe must redo. Each option names its stage in recipe.ts.
import type { Dataset, PictureShape } from '../dataset/dataset.ts';
import { chooseRows } from '../dataset/pictures/choose-rows.ts';
import type { Original } from '../dataset/pictures/collection.ts';
import type { Findings } from '../dataset/pictures/picture-set.ts';
import { changedStages, type Recipe, type Stage } from './recipe.ts';
import type { Analysis, Loaded } from './types.ts';

/** Where a job starts, with the earlier results that it starts from. */
export type Start =
  | { readonly from: 'files'; readonly automaticShape: PictureShape | null }
  | {
      readonly from: 'originals';
      readonly automaticShape: PictureShape;
      readonly originals: Original[];
      readonly findings: Findings;
    }
  | { readonly from: 'contents'; readonly loaded: Loaded };

export const FROM_FILES: Start = { from: 'files', automaticShape: null };

/** The decoded pictures are large, and stay behind. */
export function fromContents({ contents, loadMs }: Loaded): Start {
  return { from: 'contents', loaded: { contents, loadMs, originals: null } };
}

/** An automatic size and the same size given in numbers are no change. */
function staleStages({ contents, recipe: old }: Analysis, recipe: Recipe): Set<Stage> {
  if (contents.kind === 'table') return changedStages(old, recipe);
  return changedStages(
    { ...old, size: contents.shape },
    { ...recipe, size: recipe.size ?? contents.automaticShape },
  );
}

export function planStart(previous: Analysis, recipe: Recipe): Start {
  const { contents, originals } = previous;
  const stale = staleStages(previous, recipe);
  if (contents.kind === 'table') return stale.has('table') ? FROM_FILES : fromContents(previous);
  if (!stale.has('pixels')) return fromContents(previous);
  const { automaticShape, skipped, damage, canvasAltered, factors } = contents;
  if (!originals) return { from: 'files', automaticShape };
  const findings = { skipped, damage, canvasAltered, factors };
  return { from: 'originals', automaticShape, originals, findings };
}

/** The data set under `recipe` if the model still holds for it, as when only labels change. Else null. */
export function withoutRefitting(previous: Analysis, recipe: Recipe): Dataset | null {
  const { contents, dataset } = previous;
  const stale = staleStages(previous, recipe);
  if (stale.has('fit')) return null;
  if (contents.kind === 'table') return stale.has('table') ? null : dataset;
  if (stale.has('pixels')) return null;
  const { labels, rows } = chooseRows(contents, recipe);
  if (rows.join() !== chooseRows(contents, previous.recipe).rows.join()) return null;
  return { ...dataset, labels: rows.map((row) => labels[row]) };
}
