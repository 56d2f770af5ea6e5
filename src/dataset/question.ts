import type { ArrayRecipe } from './arrays/recipe.ts';
import type { TileGrid } from './pictures/montage.ts';
import type { RowRecipe } from './pictures/choose-rows.ts';
import type { PixelRecipe } from './pictures/pixel-recipe.ts';
import type { TableRecipe } from './table/recipe.ts';

/** The part of the recipe that says how the input is read. */
export interface InputRecipe extends PixelRecipe, RowRecipe, TableRecipe, ArrayRecipe {
  /** Cuts each picture into tiles, which are then the pictures. */
  readonly grid: TileGrid | null;
}

/** Another reading of the input: a button's words, and what it changes in the recipe. */
export interface Answer {
  readonly label: string;
  readonly change: Partial<InputRecipe>;
}

/** A doubt about how the input was read. The likelier reading is in use, and `text` says which. */
export interface Question {
  readonly text: string;
  readonly answers: readonly Answer[];
}
