import { createEndpoint, transfer } from 'comlink';
import type { Model } from '../analysis/pca.ts';
import type { Progress } from '../analysis/progress.ts';
import type { Decoder } from '../engine/decode-queue.ts';
import type { Photo, PhotoReader, PhotoRequest } from '../engine/photo.ts';
import type { ReadProgress } from '../engine/read-pictures.ts';
import type { Contents, LoadRequest } from '../engine/load.ts';
import type { Matrix } from '../linalg/matrix.ts';
import { isWorthSharing } from '../linalg/route.ts';
import type { Computer } from './compute.worker.ts';
import ComputeWorker from './compute.worker.ts?worker';
import { copyForWorker } from './copy.ts';
import DecodeWorker from './decode.worker.ts?worker';
import type { FitOptions, FitProgress } from '../engine/fit.ts';
import type { JobData, JobName, JobOptions, JobResult } from '../engine/jobs.ts';
import type { Loader } from './engine.worker.ts';
import LoadWorker from './engine.worker.ts?worker';
import { callOnce, type CallOptions, Thread, Watchdog } from './thread.ts';

const CORES = navigator.hardwareConcurrency || 2;
/** Two a core, since each waits on the browser for every Blob. Past eight, the loader is the bound. */
const DECODERS = Math.min(2 * CORES, 8);
/** Each holds about 50 MB. Past four, the Lanczos steps, on one core, are most of a solve. */
const HELPERS = Math.min(CORES, 4);

const give = (port: MessagePort): MessagePort => transfer(port, [port]);

function startPool<Api>(Member: new () => Worker, length: number): Thread<Api>[] {
  return Array.from({ length }, () => new Thread<Api>(new Member()));
}

/** Workers talk to a pool directly, so a busy page never stalls it. */
async function portsTo<Api>(pool: readonly Thread<Api>[]): Promise<MessagePort[]> {
  return (await Promise.all(pool.map(({ remote }) => remote[createEndpoint]()))).map(give);
}

export function loadContents(
  request: LoadRequest,
  options: CallOptions<ReadProgress>,
): Promise<Contents> {
  const loader = new Thread<Loader>(new LoadWorker());
  const pool = request.decoded ? [] : startPool<Decoder>(DecodeWorker, DECODERS);
  const watchdog = new Watchdog(
    'The file is damaged: reading it does not come to an end. Download or save it again.',
  );
  const onProgress = (progress: ReadProgress): void => {
    watchdog.expect(progress.patienceMs);
    options.onProgress?.(progress);
  };
  return callOnce([loader, ...pool, watchdog], { ...options, onProgress }, async (progress) =>
    loader.remote.load(request, give(progress), ...(await portsTo(pool))),
  );
}

let spare: Thread<Computer> | null = null;

/** Starts the next compute worker ahead of need. */
export function prepareCompute(): void {
  if (spare) return;
  const thread = (spare = new Thread<Computer>(new ComputeWorker()));
  const discard = (): void => {
    if (spare === thread) releaseCompute();
  };
  thread.died.catch(discard);
  thread.remote.run('warmUp').catch(discard);
}

export function releaseCompute(): void {
  spare?.end();
  spare = null;
}

function takeComputer(): Thread<Computer> {
  const thread = spare ?? new Thread<Computer>(new ComputeWorker());
  spare = null;
  return thread;
}

/** The data is copied, so the page keeps its own. */
export function compute<Name extends JobName>(
  name: Name,
  data: JobData<Name>,
  options: JobOptions<Name>,
  call: CallOptions<Progress>,
): Promise<JobResult<Name>> {
  const thread = takeComputer();
  return callOnce(
    [thread],
    call,
    (progress) =>
      thread.remote.run(name, data, options, give(progress)) as Promise<JobResult<Name>>,
  );
}

export async function fitModel(
  matrix: Matrix,
  options: FitOptions,
  call: CallOptions<FitProgress>,
): Promise<Model> {
  const thread = takeComputer();
  const pool = isWorthSharing(matrix, options.count)
    ? startPool<Computer>(ComputeWorker, HELPERS)
    : [];
  return callOnce([thread, ...pool], call, async (progress) => {
    const copy = await copyForWorker(matrix, call.signal);
    return thread.remote.fit(copy, options, give(progress), ...(await portsTo(pool)));
  });
}

/** One picture outside the data set, read by the same rules as those within it. */
export function loadPhoto(request: PhotoRequest, signal: AbortSignal): Promise<Photo> {
  const thread = new Thread<PhotoReader>(new DecodeWorker());
  return callOnce([thread], { signal }, () => thread.remote.readPhoto(request));
}
