import { prepare } from '../../src/analysis/prepare.ts';
import { readContents } from '../../src/engine/contents.ts';
import { DEFAULT_RECIPE } from '../../src/engine/recipe.ts';
import { nodeHost, originOf } from './engine.ts';

/** A file as the engine reads it, with its gaps filled but no model fitted. */
export async function read(content, recipe = {}) {
  const { source } = originOf({ file: content });
  const { contents: table } = await readContents(
    source,
    { recipe: { ...DEFAULT_RECIPE, ...recipe }, foundFaces: new Map() },
    nodeHost(),
  );
  const { dataset } = table.outcome;
  return {
    ...table,
    ...table.outcome,
    ...(dataset && { dataset: { ...dataset, matrix: prepare(dataset.raw ?? dataset).matrix } }),
    roles: table.preview.columns.map(({ role }) => role),
  };
}
