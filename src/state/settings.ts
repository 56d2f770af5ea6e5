import type { LabelRule } from '../dataset/image/labels.ts';
import type { PixelRecipe } from '../dataset/image/resample.ts';
import type { TableRecipe } from '../dataset/table/recipe.ts';

/** The recipe: all that decides the numbers, beside the files themselves. */
export interface Settings extends PixelRecipe, TableRecipe {
  readonly standardize: boolean;
  readonly components: number;
  /** Null takes the rule that suits the paths. */
  readonly labelRule: LabelRule | null;
  /** People with fewer pictures are left out. */
  readonly minPictures: number;
}

const DEFAULT_TABLE_RECIPE: TableRecipe = {
  encoding: null,
  sheet: null,
  transposed: false,
  headerRow: null,
  decimal: null,
  roles: null,
  missing: null,
  windowRows: null,
  windowOrder: null,
  windowColumns: null,
  windowStatistics: ['min', 'max'],
  pictureShape: null,
  hashSize: 5000,
};

/** Choices that describe one data set, and do not carry over to the next. */
export const PER_SOURCE_DEFAULTS = { ...DEFAULT_TABLE_RECIPE, labelRule: null, minPictures: 1 };

export const DEFAULT_SETTINGS: Settings = {
  size: null,
  sampling: 'area',
  crop: 100,
  standardize: false,
  components: 300,
  ...PER_SOURCE_DEFAULTS,
};

/** Spark's recipe in the textbook, whose figures it reproduces. */
export const TEXTBOOK_RECIPE = {
  size: { width: 50, height: 50 },
  sampling: 'nearest',
  crop: 100,
  standardize: false,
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
  headerRow: { min: 0, max: 1000 },
  windowRows: { min: 2, max: 1000 },
  hashSize: { min: 16, max: 100_000 },
  minPictures: { min: 1, max: 50_000 },
} as const satisfies Record<string, Bounds>;

export const CODE_PAGES = [
  'utf-8',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;

export function sameTableRecipe(a: TableRecipe, b: TableRecipe): boolean {
  const fields = Object.keys(DEFAULT_TABLE_RECIPE) as (keyof TableRecipe)[];
  return fields.every((field) => JSON.stringify(a[field]) === JSON.stringify(b[field]));
}
