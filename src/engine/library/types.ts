/** An array or a typed array of numbers. */
export type Numbers = ArrayLike<number>;

/**
 * n rows of d numbers: an array of rows, or all the numbers in one array, row after row, with its
 * shape. Bytes (`Uint8Array`, `Uint8ClampedArray`) are multiplied as exact integers, which is fastest.
 */
export type Rows =
  | readonly Numbers[]
  | { readonly data: Numbers; readonly shape: readonly number[] }
  | { readonly values: Numbers; readonly rows: number; readonly columns: number };

export interface PcaOptions {
  /** The most components to find; all by default. Fewer come back if the data's rank is lower. */
  readonly components?: number | undefined;
  /** Whether to divide each centred column by its standard deviation (over n − 1). False by default. */
  readonly standardize?: boolean | undefined;
}

/** A PCA of n rows and d columns, with k components, largest first. */
export interface PcaResult {
  /** σ, of the centred data. Length k. */
  readonly singularValues: number[];
  /** σ² / (n − 1). Length k. */
  readonly explainedVariance: number[];
  /** Each component's share of the data's whole variance. Length k. */
  readonly explainedVarianceRatio: number[];
  /** The mean of each column. Length d. */
  readonly mean: number[];
  /** What each centred column is divided by: 1, or if standardised its deviation (0 if constant). */
  readonly scale: number[];
  /** k × d. Each has unit length, and its entry of largest magnitude is positive. */
  readonly components: number[][];
  /** n × k: the rows' coordinates on the components. */
  readonly scores: number[][];
  /** The scores of new rows: m × d to m × k. */
  readonly transform: (rows: Rows) => number[][];
  /** The rows that these scores stand for, in the data's own units: m × k to m × d. */
  readonly inverseTransform: (scores: Rows) => number[][];
}
