import type { Recipe } from '../../engine/recipe.ts';

/** The recipe with the edits that are not applied yet, and the way to add one. */
export interface DraftProps {
  draft: Recipe;
  edit: (change: Partial<Recipe>) => void;
}
