import { prepare } from '../analysis/prepare.ts';
import type { ReadContext } from '../engine/read-pictures.ts';
import { type Contents, load, type LoadRequest } from '../engine/load.ts';

/** Loads a source, and then fills its gaps or weighs its words, learning from all of its rows. */
export async function loadPrepared(request: LoadRequest, context: ReadContext): Promise<Contents> {
  const contents = await load(request, context);
  if (contents.kind !== 'table' || 'refusal' in contents.outcome) return contents;
  const { dataset } = contents.outcome;
  const matrix = prepare(dataset.raw ?? dataset).matrix;
  return { ...contents, outcome: { ...contents.outcome, dataset: { ...dataset, matrix } } };
}
