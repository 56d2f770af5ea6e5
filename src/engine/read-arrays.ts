import type { ArraySet } from '../dataset/arrays/array-set.ts';
import type { Scan } from '../read/scan.ts';
import type { TableFile } from '../read/table/table-file.ts';
import type { Recipe } from './recipe.ts';

/** The arrays among the files that `scan` has passed over. */
export async function readArrays(scan: Scan, recipe: Recipe): Promise<ArraySet> {
  const [{ readVariables }, { interpretArrays }] = await Promise.all([
    import('../read/array/array-files.ts'),
    import('../dataset/arrays/interpret.ts'),
  ]);
  const title = scan.arrays.map(({ path }) => path).join(' ');
  const variables = await readVariables(scan.arrays);
  return interpretArrays({ variables, title, skipped: scan.besideArrays() }, recipe);
}

/** Null for a table that does not hold pixels. */
export async function readPixels(
  { path, format, content }: TableFile,
  recipe: Recipe,
): Promise<ArraySet | null> {
  if (format !== 'text' || content.status === 'rejected') return null;
  const { readPixelTable } = await import('../dataset/arrays/pixel-table.ts');
  const input = readPixelTable(path, content.value, recipe);
  return input && (await import('../dataset/arrays/interpret.ts')).interpretArrays(input, recipe);
}
