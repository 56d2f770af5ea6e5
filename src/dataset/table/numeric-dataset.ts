import { deviation, extent } from 'd3-array';
import { badInput } from '../../base/errors.ts';
import { columnsToMatrix, type DenseMatrix, type FloatMatrix, range } from '../../linalg/matrix.ts';
import type { Dataset, Features, PictureShape } from '../dataset.ts';
import { grouped } from '../../read/limits.ts';
import {
  type NumberColumn,
  readNumbers,
  readOrder,
  readWords,
  type ParsedTable,
} from './columns.ts';
import { checkCells } from '../../read/table/grid.ts';
import type { TableRecipe } from './recipe.ts';
import { slide } from './window.ts';

export interface Built {
  readonly dataset: Dataset;
  readonly missing: { readonly cells: number; readonly droppedRows: number };
  readonly warning: string | null;
}

export function windowColumns(
  { roles }: Pick<ParsedTable, 'roles'>,
  recipe: TableRecipe,
): number[] {
  const features = range(roles.length).filter((column) => roles[column] === 'feature');
  return recipe.windowRows === null
    ? features
    : (recipe.windowColumns?.filter((column) => features.includes(column)) ?? features);
}

export function numericDataset(table: ParsedTable, recipe: TableRecipe): Built {
  const { windowRows, windowOrder, windowStatistics } = recipe;
  const wanted = windowColumns(table, recipe);
  if (wanted.length === 0)
    throw badInput(
      'No column of numbers or of text was found. Check the header row, and give some column the role of feature or text.',
    );
  checkCells(table.count, wanted.length * (windowRows === null ? 1 : windowStatistics.length));
  const read = readNumbers(table, wanted);

  const order = range(table.count);
  if (windowRows !== null && windowOrder !== null && windowOrder < table.names.length) {
    const keys = readOrder(table, windowOrder);
    order.sort((a, b) => keys[a] - keys[b]);
  }
  const columns =
    windowRows === null
      ? read.columns
      : read.columns.flatMap(({ name, values }) => {
          const ordered = values.map((_, i) => values[order[i]]);
          return windowStatistics.map((statistic) => ({
            name: `${statistic} ${name}`,
            values: slide(ordered, windowRows, statistic),
          }));
        });

  const gaps = new Uint32Array(table.count);
  for (const { values } of columns)
    values.forEach((value, row) => (gaps[row] += Number(Number.isNaN(value))));
  const drops = (recipe.missing ?? (windowRows === null ? 'mean' : 'drop')) === 'drop';
  const kept = range(table.count).filter((row) => !drops || gaps[row] === 0);
  if (kept.length < 2)
    throw badInput(
      `Only ${kept.length} of the ${grouped(table.count)} rows have no missing value. Fill missing values with the mean, or ignore the emptiest columns.`,
    );
  const missing = { cells: gaps.reduce((a, b) => a + b), droppedRows: table.count - kept.length };

  const floats = columnsToMatrix(
    columns.map(({ values }) => values),
    kept,
  );
  const { names, labels } = readWords(table);
  const pick = (values: string[]): string[] => kept.map((row) => values[order[row]]);
  const { matrix, features } = recipe.pictureShape
    ? asPictures(floats, recipe.pictureShape)
    : { matrix: floats, features: describe(columns) };
  const needs = missing.cells > 0 && !drops ? 'fill' : undefined;
  return {
    dataset: {
      matrix,
      features,
      names: pick(names),
      numbered: !table.roles.includes('name'),
      labels: pick(labels),
      factors: [],
      raw: needs && { matrix, needs },
    },
    missing,
    warning: read.warning,
  };
}

function describe(columns: readonly NumberColumn[]): Features {
  return {
    kind: 'table',
    names: columns.map(({ name }) => name),
    deviations: columns.map(({ values }) => deviation(values) ?? 0),
  };
}

function asPictures(
  floats: FloatMatrix,
  shape: PictureShape,
): { matrix: DenseMatrix; features: Features } {
  const { rows, columns, values } = floats;
  if (shape.width * shape.height !== columns) {
    throw badInput(
      `A picture of ${shape.width} × ${shape.height} has ${grouped(shape.width * shape.height)} pixels, but there are ${grouped(columns)} features. Change the size or the roles.`,
    );
  }
  const [low = 0, high = 1] = extent(values);
  // Whole grey levels can take the exact integer route, which is much faster.
  const areBytes = values.every((value) => value === (value & 255));
  return {
    matrix: areBytes ? { kind: 'bytes', rows, columns, values: new Uint8Array(values) } : floats,
    features: { kind: 'picture', shape, levels: [low, high > low ? high : low + 1] },
  };
}
