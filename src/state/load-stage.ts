import type { Dataset } from '../dataset/dataset.ts';
import type { Contents, LoadRequest } from '../engine/load.ts';
import { loadContents } from '../worker/client.ts';
import { Refusal } from './refusal.ts';
import { segment } from './segment.ts';
import { pictureDataset } from '../dataset/pictures/choose-rows.ts';
import type { Origin, Run, Analysis } from './session.ts';
import { changedStages, type Recipe } from '../engine/recipe.ts';
import { reviewTable } from './table-review.ts';

export type Loaded = Pick<Analysis, 'origin' | 'contents'> & { readonly loadMs: number };

/** Reads the source, doing no more again than the change of recipe needs. */
export async function loadStage(
  origin: Origin,
  recipe: Recipe,
  previous: Analysis | null,
  { signal, report }: Run,
): Promise<Loaded> {
  const same = previous?.origin === origin ? previous : null;
  if (same && stillServes(same, recipe))
    return { origin, contents: same.contents, loadMs: same.timings.loadMs };
  const started = performance.now();
  report({ stage: 'reading', done: 0, total: null, fraction: null });
  const request = { source: origin.source, recipe: recipe };
  const contents = await loadContents(same ? withWhatIsKnown(request, same.contents) : request, {
    signal,
    onProgress: (progress) => report({ stage: 'reading', ...progress }),
  });
  return { origin, contents, loadMs: performance.measure('load', { start: started }).duration };
}

function stillServes({ contents, recipe: old }: Analysis, recipe: Recipe): boolean {
  if (contents.kind === 'table') return !changedStages(old, recipe).has('table');
  const { width, height } = recipe.size ?? contents.automaticShape;
  return (
    width === contents.shape.width &&
    height === contents.shape.height &&
    recipe.sampling === old.sampling &&
    recipe.crop === old.crop
  );
}

function withWhatIsKnown({ source, recipe }: LoadRequest, known: Contents): LoadRequest {
  if (known.kind === 'table') return { source, recipe };
  const { originals, automaticShape, skipped, damage, canvasAltered, factors, tables } = known;
  return {
    source,
    recipe: { ...recipe, size: recipe.size ?? automaticShape },
    decoded: originals
      ? { originals, findings: { skipped, damage, canvasAltered, factors, tables } }
      : undefined,
  };
}

/** Refuses a lone picture, and asks before going on with a partial set. */
export function checkWhole({ origin: { source }, contents }: Loaded, goOn: () => void): void {
  if (contents.kind === 'table') return;
  const { paths, damage, skipped } = contents;
  if (paths.length === 1) {
    const file =
      'files' in source
        ? source.files.find(({ path }) => path.replace(/^\//, '').normalize() === paths[0])
        : undefined;
    const others = skipped.slice(0, 1).map(({ name, reason }) => `${name} was skipped: ${reason}`);
    const message = `There is only one picture, ${paths[0]}. PCA finds how pictures differ, so open a folder or an archive with two or more.`;
    throw new Refusal(
      [message, ...damage, ...others].join(' '),
      file && { label: 'Segment it instead', run: () => segment(file.blob) },
    );
  }
  if (damage.length > 0) {
    const label = `Use the ${paths.length.toLocaleString('en-US')} pictures read so far`;
    throw new Refusal(
      `${damage.join(' ')} Download or copy it again, or go on with a partial set.`,
      { label, run: goOn },
    );
  }
}

export function datasetOf({ origin, contents }: Loaded, recipe: Recipe): Dataset {
  if (contents.kind === 'pictures') return pictureDataset(contents, recipe);
  if ('dataset' in contents.outcome) return contents.outcome.dataset;
  throw new Refusal(
    `${origin.title} cannot be used as it was understood. ${contents.outcome.refusal}`,
    {
      label: 'Review the table',
      run: () => reviewTable(origin, recipe, contents),
    },
  );
}
