import type { Dataset } from '../dataset/dataset.ts';
import { csvBlob } from './csv.ts';

/**
 * What exported pictures cannot say for themselves, as a side table that names them by `files`.
 * Null if there is nothing to say.
 */
export async function rowsTable(
  { labels, attributes = [], split, copyGroups }: Dataset,
  files: readonly string[],
): Promise<Uint8Array<ArrayBuffer> | null> {
  if (attributes.length === 0 && !split && !copyGroups) return null;
  const columns = new Map<string, readonly (string | number | null)[]>([
    ['file', files],
    ...attributes.map(
      ({ name, values }) => [name === 'file' ? 'source file' : name, values] as const,
    ),
  ]);
  // Any other column could be taken for the labels, so these are stated.
  if (attributes.length > 0 && labels.some(Boolean)) columns.set('label', labels);
  if (split) columns.set('split', split);
  if (copyGroups)
    columns.set(
      'copy group',
      copyGroups.map((first) => first + 1),
    );
  const table = await csvBlob([...columns.keys()], files.length, (row) =>
    [...columns.values()].map((values) => values[row] ?? ''),
  );
  return new Uint8Array(await table.arrayBuffer());
}
