import type { Model } from '../analysis/pca.ts';
import type { Dataset } from '../dataset/dataset.ts';
import type { Contents } from '../dataset/load.ts';
import { compute, loadContents, prepareCompute, releaseCompute } from '../worker/client.ts';
import { type Focus, refocus, useFocus } from './focus.ts';
import { describeFailure, Refusal } from './refusal.ts';
import { segment } from './segment.ts';
import { imageDataset } from './select-rows.ts';
import { type Origin, type Progress, useSession, type Work } from './session.ts';
import { PER_SOURCE_DEFAULTS, type Settings } from './settings.ts';

export interface Run {
  readonly signal: AbortSignal;
  readonly report: (progress: Progress) => void;
}

/** Finds the files, which for a folder or an address takes time of its own. */
export type Locate = (run: Run) => Origin | Promise<Origin>;

type Loaded = Pick<Work, 'origin' | 'contents'> & { readonly loadMs: number };

interface Request {
  readonly locate: Locate;
  readonly settings: Settings;
  /** What to show once it is ready. */
  readonly focus?: Partial<Focus>;
  /** A partial load that the user has agreed to go on with. */
  readonly accepted?: Loaded;
}

let running: { controller: AbortController; locate: Locate } | null = null;

/** Opens new data in place of any load in flight. The current work stays until this succeeds. */
export function open(locate: Locate): void {
  const { work, settings } = useSession.getState();
  void start({ locate, settings: work ? { ...settings, ...PER_SOURCE_DEFAULTS } : settings });
}

/** Opens data as a link describes it. */
export function restore(locate: Locate, settings: Settings, focus: Focus): void {
  if (!useSession.getState().work) useFocus.setState(focus);
  void start({ locate, settings, focus });
}

/** Runs the data on its way in, or else the current data, through a changed recipe. */
export function applySettings(change: Partial<Settings>, focus?: Partial<Focus>): Promise<void> {
  const { work, settings } = useSession.getState();
  const locate = running?.locate ?? (work && ((): Origin => work.origin));
  if (locate) return start({ locate, settings: { ...settings, ...change }, focus });
  useSession.setState({ settings: { ...settings, ...change } });
  return Promise.resolve();
}

export function cancel(): void {
  running?.controller.abort();
  settle();
}

function settle(): void {
  running = null;
  releaseCompute();
  useSession.setState(({ work, settings }) => ({
    progress: null,
    settings: work?.settings ?? settings,
  }));
}

async function start(request: Request): Promise<void> {
  const { locate, settings, focus, accepted } = request;
  running?.controller.abort();
  running = { controller: new AbortController(), locate };
  const { signal } = running.controller;
  const report = (progress: Progress): void => {
    if (!signal.aborted)
      useSession.setState((state) => ({ progress: { ...state.progress, ...progress } }));
  };
  const run: Run = { signal, report };
  const previous = useSession.getState().work;
  useSession.setState({
    settings,
    problem: null,
    progress: { stage: 'listing', done: 0, total: null, fraction: null },
  });
  try {
    prepareCompute();
    const loaded = accepted ?? (await load(await locate(run), settings, previous, run));
    const { origin, contents } = loaded;
    if (!accepted && origin !== previous?.origin) {
      checkWhole(loaded, () => void start({ ...request, accepted: loaded }));
    }
    const dataset = imageDataset(contents, settings);
    const solved = await solve(dataset, settings, previous, run);
    signal.throwIfAborted();
    const work: Work = {
      id: (previous?.id ?? 0) + 1,
      origin,
      settings,
      contents,
      dataset,
      model: solved.model,
      timings: { loadMs: loaded.loadMs, solveMs: solved.solveMs },
    };
    refocus(previous, work, focus);
    useSession.setState({ work });
  } catch (error) {
    if (signal.aborted) return;
    useSession.setState({ problem: describeFailure(error, () => void start(request)) });
  }
  settle();
}

async function load(
  origin: Origin,
  settings: Settings,
  previous: Work | null,
  { signal, report }: Run,
): Promise<Loaded> {
  const same = previous?.origin === origin ? previous : null;
  if (same && hasPixelsFor(same, settings))
    return { origin, contents: same.contents, loadMs: same.timings.loadMs };
  const started = performance.now();
  report({ stage: 'reading', done: 0, total: null, fraction: null });
  const { size, sampling, crop } = settings;
  const contents = await loadContents(
    {
      source: origin.source,
      pixels: { size: size ?? same?.contents.automaticShape ?? null, sampling, crop },
      decoded: same ? decodedPart(same.contents) : undefined,
    },
    { signal, onProgress: (progress) => report({ stage: 'reading', ...progress }) },
  );
  return { origin, contents, loadMs: performance.measure('load', { start: started }).duration };
}

function hasPixelsFor(
  { contents, settings: old }: Work,
  { size, sampling, crop }: Settings,
): boolean {
  const { width, height } = size ?? contents.automaticShape;
  return (
    width === contents.shape.width &&
    height === contents.shape.height &&
    sampling === old.sampling &&
    crop === old.crop
  );
}

function decodedPart({
  originals,
  skipped,
  damage,
  canvasAltered,
  factors,
}: Contents): Parameters<typeof loadContents>[0]['decoded'] {
  return originals
    ? { originals, findings: { skipped, damage, canvasAltered, factors } }
    : undefined;
}

function checkWhole({ origin: { source }, contents }: Loaded, goOn: () => void): void {
  const { paths, damage, skipped } = contents;
  if (paths.length === 1) {
    const file =
      'files' in source
        ? source.files.find(({ path }) => path.replace(/^\//, '').normalize() === paths[0])
        : undefined;
    const others =
      skipped.length > 0 ? ` ${skipped[0].name} was skipped: ${skipped[0].reason}` : '';
    throw new Refusal(
      `There is only one picture, ${paths[0]}. PCA finds how pictures differ, so open a folder or an archive with two or more. ${damage.join(' ')}${others}`.trim(),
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

async function solve(
  { matrix }: Dataset,
  { components: count, standardize }: Settings,
  previous: Work | null,
  { signal, report }: Run,
): Promise<{ model: Model; solveMs: number }> {
  if (
    previous?.dataset.matrix === matrix &&
    previous.settings.components === count &&
    previous.settings.standardize === standardize
  ) {
    return { model: previous.model, solveMs: previous.timings.solveMs };
  }
  const started = performance.now();
  const fitting = compute(
    'fit',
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
    throw new Refusal(
      `All ${matrix.rows.toLocaleString('en-US')} pictures are identical, so there is no variation to analyse. Open pictures that differ.`,
    );
  }
  return { model, solveMs: performance.measure('solve', { start: started }).duration };
}
