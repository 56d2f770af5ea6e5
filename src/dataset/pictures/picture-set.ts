import type { Factor, Skipped } from '../dataset.ts';
import type { Question } from '../question.ts';
import type { Collected } from './collection.ts';
import type { Labelings } from './labels.ts';

/** What was learnt of the input beside its pictures. */
export interface Findings {
  readonly skipped: Skipped[];
  /** A sentence for each archive that could be read in part only. */
  readonly damage: string[];
  /** The browser alters what a canvas returns, and the pictures went through one. */
  readonly canvasAltered: boolean;
  /** Each has one value for each of `paths`. */
  readonly known: { readonly paths: string[]; readonly factors: Factor[] };
}

/** Every picture of a source under one recipe, before labels are chosen and rows filtered. */
export interface PictureSet extends Collected, Findings {
  readonly kind: 'pictures';
  readonly labelings: Labelings;
  readonly questions: Question[];
}
