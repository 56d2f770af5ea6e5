import { badInput } from '../base/errors.ts';
import type { Skipped, Source } from '../dataset/dataset.ts';
import type { Collected, Original } from '../dataset/pictures/collection.ts';
import { type Labelings, labelPaths } from '../dataset/pictures/labels.ts';
import { type Findings, type ReadContext, readImages, resampleOriginals } from './read-pictures.ts';
import type { PixelRecipe } from '../dataset/pictures/resample.ts';
import { grouped } from '../read/limits.ts';
import type { TableSet } from '../dataset/table/interpret.ts';
import type { TableRecipe } from '../dataset/table/recipe.ts';

/** Every picture of a source under one recipe, before labels are chosen and rows filtered. */
export interface PictureSet extends Collected, Findings {
  readonly kind: 'pictures';
  readonly labelings: Labelings;
}

export type Contents = PictureSet | TableSet;

export interface LoadRequest {
  readonly source: Source;
  readonly recipe: PixelRecipe & TableRecipe;
  /** From an earlier load of the same source, to spare decoding it. */
  readonly decoded?: { readonly originals: Original[]; readonly findings: Findings };
}

/** Text that comes with a data set, and is not one. */
const COMPANION = /(^|\/)(readme|licen[cs]e|copying|index|notes?)[^/]*$|\.(names|md|py|r|m)$/i;

/** A source with any picture in it is a set of pictures. Otherwise it may be one table. */
export async function load(
  { source, recipe, decoded }: LoadRequest,
  context: ReadContext,
): Promise<Contents> {
  if ('sample' in source && source.sample === 'iris')
    return (await import('../read/table/read-table.ts')).readIris(recipe);
  const { collected, findings } = decoded
    ? { collected: resampleOriginals(decoded.originals, recipe), findings: decoded.findings }
    : await readImages(source, recipe, context);
  if (collected)
    return { kind: 'pictures', ...findings, ...collected, labelings: labelPaths(collected.paths) };

  const tables = findings.tables.filter(
    (path) => findings.skipped.length === 1 || !COMPANION.test(path),
  );
  if (tables.length === 1 && 'files' in source && findings.damage.length === 0) {
    return (await import('../read/table/read-table.ts')).readTable(
      source.files,
      tables[0],
      recipe,
      context.onProgress,
    );
  }
  throw badInput(explainNothing({ ...findings, tables }));
}

function explainNothing({ skipped, damage, tables }: Findings): string {
  if (damage.length > 0)
    return `${damage[0]} No picture came before the break. Download or copy it again.`;
  if (skipped.length === 0)
    return 'There are no files in what was opened. Choose a folder or an archive that holds pictures, or a table.';
  const { name, reason } = mostTelling(skipped);
  const unexplained = reason.endsWith('not a picture.');
  if (unexplained && tables.length > 1) {
    return `There are no pictures here, and ${grouped(tables.length)} files that may be tables, such as ${tables[0]} and ${tables[1]}. Open one table by itself.`;
  }
  const why = unexplained
    ? 'It is neither a picture nor a table. Open a folder, a zip or a .tgz of pictures, or a CSV, Parquet or .xlsx file.'
    : reason;
  return skipped.length === 1
    ? `${name} cannot be opened. ${why}`
    : `None of the ${grouped(skipped.length)} files can be opened. Take ${name}: ${why}`;
}

/** Longer reasons say more than "not a picture" does. */
function mostTelling(skipped: readonly Skipped[]): Skipped {
  return skipped.reduce((best, file) => (file.reason.length > best.reason.length ? file : best));
}
