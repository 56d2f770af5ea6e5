import type { Model } from '../analysis/pca.ts';
import type { Dataset } from '../dataset/dataset.ts';
import type { FloatMatrix } from '../linalg/matrix.ts';
import { csvBlob } from './csv.ts';

export function singularValuesCsv({ singularValues }: Model): Promise<Blob> {
  return csvBlob(null, 1, () => [...singularValues]);
}

export function componentsCsv(
  { components: { columns, values } }: Model,
  k: number,
): Promise<Blob> {
  return csvBlob(null, columns, (feature) =>
    Array.from({ length: k }, (_, i) => values[i * columns + feature]),
  );
}

/** `name,label`, then the first `count` columns of `values`, headed `PC1`, `PC2`, … for the prefix `PC`. */
export function rowValuesCsv(
  { names, labels }: Dataset,
  { columns, values }: FloatMatrix,
  prefix: string,
  count: number,
): Promise<Blob> {
  const header = ['name', 'label', ...Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`)];
  return csvBlob(header, names.length, (row) => [
    names[row],
    labels[row],
    ...values.subarray(row * columns, row * columns + count),
  ]);
}
