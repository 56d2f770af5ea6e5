import type { Source } from '../dataset/dataset.ts';
import { Collection, type Original } from '../dataset/pictures/collection.ts';
import { labelPaths } from '../dataset/pictures/labels.ts';
import type { Findings } from '../dataset/pictures/picture-set.ts';
import { type Grid, rowsOf } from '../read/table/grid.ts';
import { readTable } from '../read/table/table-file.ts';
import { Scan } from '../read/scan.ts';
import { checkCapacity } from './capacity.ts';
import { PicturePass } from './read-pictures.ts';
import type { Recipe } from './recipe.ts';
import type { Host, Loaded } from './types.ts';

type Read = Omit<Loaded, 'loadMs'>;

/** Reads a source from its files. */
export async function readContents(source: Source, recipe: Recipe, host: Host): Promise<Read> {
  if ('sample' in source && source.sample === 'iris') return tableOf(await irisGrid(), recipe);
  const pass = new PicturePass(recipe, host);
  const { collection } = pass;
  let findings: Findings;
  if ('files' in source) {
    const scan = new Scan(source.files);
    findings = await pass.readFiles(source.files, scan);
    if (collection.count === 0) {
      const table = scan.table();
      if (!table) throw scan.explainNothing();
      return tableOf(await readTable(table, recipe, host.deadline), recipe);
    }
  } else {
    findings = await pass.renderSample();
  }
  if (!collection.guessedWrongly()) return picturesOf(collection, findings);
  const sized = { ...recipe, size: collection.automaticShape() };
  return collection.originals
    ? resampleContents(collection.originals, findings, sized)
    : readContents(source, sized, host);
}

/** Applies a recipe to pictures that are decoded already. */
export function resampleContents(
  originals: readonly Original[],
  findings: Findings,
  recipe: Recipe,
): Read {
  checkCapacity(originals.length, recipe.size);
  const collection = new Collection(recipe);
  for (const original of originals) collection.add(original);
  return picturesOf(collection, findings);
}

function picturesOf(collection: Collection, findings: Findings): Read {
  const collected = collection.finish();
  const labelings = labelPaths(collected.paths);
  return {
    contents: { kind: 'pictures', ...findings, ...collected, labelings },
    originals: collection.originals,
  };
}

async function tableOf(grid: Grid, recipe: Recipe): Promise<Read> {
  const { interpret } = await import('../dataset/table/interpret.ts');
  return { contents: interpret(grid, recipe), originals: null };
}

async function irisGrid(): Promise<Grid> {
  const { irisRows } = await import('../sample/iris.ts');
  return {
    description: 'Fisher’s irises, in centimetres',
    namesColumns: true,
    forEach: rowsOf(irisRows()),
  };
}
