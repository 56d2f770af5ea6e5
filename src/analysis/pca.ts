import { type Centring, columnStatistics } from '../linalg/centring.ts';
import {
  type ByteMatrix,
  type FloatMatrix,
  type Matrix,
  rowOf,
  transposed,
} from '../linalg/matrix.ts';
import { carryTo } from '../linalg/operators.ts';
import { type Pool, pooledSvd } from '../linalg/pooled-svd.ts';
import { type SolverReport, type Svd, type SvdOptions, truncatedSvd } from '../linalg/svd.ts';
import { scale, sum } from '../linalg/vector.ts';
import { Workspace } from '../linalg/workspace.ts';

/** A fitted PCA of n rows and d columns, with c components. */
export interface Model extends Centring {
  /** What a centred column is divided by: 1, or its deviation (0 if constant). Length d. */
  readonly scale: Float64Array;
  /** Length c, descending. */
  readonly singularValues: Float64Array;
  /** c × d: V transposed. */
  readonly components: FloatMatrix;
  /** n × c: U·S. */
  readonly scores: FloatMatrix;
  /** Of the whole centred matrix, not only of the c components. */
  readonly sumOfSquares: number;
  /** True if the components span the data, so that asking for more would find none. */
  readonly fullRank: boolean;
  readonly solver: SolverReport;
}

export interface PcaOptions extends SvdOptions {
  standardize?: boolean;
}

type FittedCentring = Pick<Model, 'mean' | 'weight' | 'scale' | 'sumOfSquares'>;

export function fitCentring(matrix: Matrix, standardize = false): FittedCentring {
  const { mean, squares } = columnStatistics(matrix);
  const deviations = squares.map((value) =>
    standardize ? Math.sqrt(value / (matrix.rows - 1)) : 1,
  );
  const weight = deviations.map((value) => (value > 0 ? 1 / value : 0));
  return {
    mean,
    weight,
    scale: deviations,
    sumOfSquares: sum(squares.map((value, j) => value * weight[j] * weight[j])),
  };
}

export function fitPca(matrix: Matrix, options: PcaOptions): Model {
  checkRequest(matrix, options);
  const centring = fitCentring(matrix, options.standardize);
  return toModel(matrix, centring, truncatedSvd(matrix, centring, options));
}

export async function fitPcaOnPool(
  matrix: ByteMatrix,
  pool: Pool,
  options: PcaOptions,
): Promise<Model> {
  checkRequest(matrix, options);
  const centring = fitCentring(matrix, options.standardize);
  return toModel(matrix, centring, await pooledSvd(matrix, centring, pool, options));
}

function checkRequest(matrix: Matrix, options: PcaOptions): void {
  if (matrix.rows < 2) throw new RangeError(`PCA needs at least 2 rows, but got ${matrix.rows}.`);
  if (!Number.isInteger(options.count) || options.count < 1) {
    throw new RangeError(
      `The number of components must be a whole number from 1, but got ${options.count}.`,
    );
  }
}

function toModel(
  matrix: Matrix,
  centring: FittedCentring,
  { values, left, right, report }: Svd,
): Model {
  values.forEach((value, i) => scale(rowOf(left, i), value));
  return {
    ...centring,
    singularValues: values,
    components: right,
    scores: transposed(left),
    fullRank:
      report.status === 'rank-reached' ||
      values.length === Math.min(matrix.rows - 1, matrix.columns),
    solver: report,
  };
}

/** The scores of rows that the model has not seen: centred with its mean, not with their own. */
export function project(model: Model, matrix: Matrix): FloatMatrix {
  return transposed(carryTo(new Workspace(), matrix, model, 'rows', model.components));
}
