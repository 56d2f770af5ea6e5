import type { LabelRule } from '../dataset/image/labels.ts';
import type { PixelRecipe } from '../dataset/image/resample.ts';

/** The recipe: all that decides the numbers, beside the files themselves. */
export interface Settings extends PixelRecipe {
  readonly standardize: boolean;
  readonly components: number;
  /** Null takes the rule that suits the paths. */
  readonly labelRule: LabelRule | null;
  /** People with fewer pictures are left out. */
  readonly minPictures: number;
}

export const DEFAULT_SETTINGS: Settings = {
  size: null,
  sampling: 'area',
  crop: 100,
  standardize: false,
  components: 300,
  labelRule: null,
  minPictures: 1,
};

/** Spark's recipe in the textbook, whose figures it reproduces. */
export const TEXTBOOK_RECIPE = {
  size: { width: 50, height: 50 },
  sampling: 'nearest',
  crop: 100,
  standardize: false,
  minPictures: 1,
} as const satisfies Partial<Settings>;

/** Choices that describe one data set, and do not carry over to the next. */
export const PER_SOURCE_DEFAULTS = {
  labelRule: null,
  minPictures: 1,
} as const satisfies Partial<Settings>;

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const BOUNDS = {
  side: { min: 1, max: 4096 },
  crop: { min: 10, max: 100 },
  components: { min: 1, max: 5000 },
  minPictures: { min: 1, max: 50_000 },
} as const satisfies Record<string, Bounds>;
