import type { Model } from '../analysis/pca.ts';
import type { Dataset } from '../dataset/dataset.ts';
import { fitModel, prepareCompute, releaseCompute } from '../worker/client.ts';
import { type Focus, refocus, useFocus } from './focus.ts';
import { checkWhole, datasetOf, type Loaded, loadStage } from './load-stage.ts';
import { describeFailure, Refusal } from './refusal.ts';
import { type Origin, type Progress, type Run, useSession, type Analysis } from './session.ts';
import { carriedOver, type Recipe } from '../engine/recipe.ts';
import { closeReview } from './table-review.ts';

/** Finds the files, which for a folder or an address takes time of its own. */
export type Locate = (run: Run) => Origin | Promise<Origin>;

interface Request {
  readonly locate: Locate;
  readonly recipe: Recipe;
  /** What to show once it is ready. */
  readonly focus?: Partial<Focus>;
  /** A partial load that the user has agreed to go on with. */
  readonly accepted?: Loaded;
}

let running: { controller: AbortController; locate: Locate } | null = null;

/** Opens new data in place of any load in flight. The current work stays until this succeeds. */
export function open(locate: Locate): void {
  const { analysis, recipe } = useSession.getState();
  // Notices speak of the data that is open.
  if (analysis) useSession.setState({ notices: [] });
  void start({ locate, recipe: analysis ? carriedOver(recipe) : recipe });
}

/** Opens data under given settings, as a link or a reviewed table describes it. */
export function restore(locate: Locate, recipe: Recipe, focus?: Focus): void {
  if (focus && !useSession.getState().analysis) useFocus.setState(focus);
  void start({ locate, recipe, focus });
}

/** Runs the data on its way in, or else the current data, through a changed recipe. */
export function applyRecipe(change: Partial<Recipe>, focus?: Partial<Focus>): Promise<void> {
  const { analysis, recipe } = useSession.getState();
  const locate = running?.locate ?? (analysis && ((): Origin => analysis.origin));
  if (locate) return start({ locate, recipe: { ...recipe, ...change }, focus });
  useSession.setState({ recipe: { ...recipe, ...change } });
  return Promise.resolve();
}

export function cancel(): void {
  running?.controller.abort();
  settle();
}

function settle(): void {
  running = null;
  releaseCompute();
  useSession.setState(({ analysis, recipe }) => ({
    progress: null,
    recipe: analysis?.recipe ?? recipe,
  }));
}

async function start(request: Request): Promise<void> {
  const { locate, recipe, focus, accepted } = request;
  closeReview();
  running?.controller.abort();
  running = { controller: new AbortController(), locate };
  const { signal } = running.controller;
  const report = (progress: Progress): void => {
    if (!signal.aborted)
      useSession.setState((state) => ({ progress: { ...state.progress, ...progress } }));
  };
  const run: Run = { signal, report };
  const previous = useSession.getState().analysis;
  useSession.setState({
    recipe,
    problem: null,
    progress: { stage: 'listing', done: 0, total: null, fraction: null },
  });
  try {
    prepareCompute();
    const loaded = accepted ?? (await loadStage(await locate(run), recipe, previous, run));
    const { origin, contents } = loaded;
    if (!accepted && origin !== previous?.origin) {
      checkWhole(loaded, () => void start({ ...request, accepted: loaded }));
    }
    const dataset = datasetOf(loaded, recipe);
    const solved = await solve(dataset, recipe, previous, run);
    signal.throwIfAborted();
    const analysis: Analysis = {
      id: (previous?.id ?? 0) + 1,
      origin,
      recipe,
      contents,
      dataset,
      model: solved.model,
      timings: { loadMs: loaded.loadMs, solveMs: solved.solveMs },
    };
    refocus(previous, analysis, focus);
    useSession.setState({ analysis });
  } catch (error) {
    if (signal.aborted) return;
    useSession.setState({ problem: describeFailure(error, () => void start(request)) });
  }
  settle();
}

async function solve(
  { matrix, features }: Dataset,
  { components: count, standardize }: Recipe,
  previous: Analysis | null,
  { signal, report }: Run,
): Promise<{ model: Model; solveMs: number }> {
  if (
    previous?.dataset.matrix === matrix &&
    previous.recipe.components === count &&
    previous.recipe.standardize === standardize
  ) {
    return { model: previous.model, solveMs: previous.timings.solveMs };
  }
  const started = performance.now();
  const fitting = fitModel(
    matrix,
    { count, standardize },
    {
      signal,
      onProgress: (progress) => report({ ...progress, fraction: progress.done / progress.total }),
    },
  );
  report({ stage: 'products', done: 0, total: null, fraction: null });
  const model = await fitting;
  if (model.singularValues.length === 0) {
    const rows = features.kind === 'picture' ? 'pictures' : 'rows';
    throw new Refusal(
      `All ${matrix.rows.toLocaleString('en-US')} ${rows} are identical, so there is no variation to analyse. Open ${rows} that differ.`,
    );
  }
  return { model, solveMs: performance.measure('solve', { start: started }).duration };
}
