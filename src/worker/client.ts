import { expose, type Remote, transfer } from 'comlink';
import type { Progress as JobProgress } from '../analysis/progress.ts';
import { badInput } from '../base/errors.ts';
import type { Survey } from '../dataset/faces/survey.ts';
import type { Raster } from '../read/picture/raster.ts';
import type { Job } from '../engine/analyse.ts';
import { Engine, type EngineState, type Failure } from '../engine/engine.ts';
import type { JobData, JobName, JobOptions, JobResult } from '../engine/jobs.ts';
import type { Photo, PhotoReader, PhotoRequest } from '../engine/photo.ts';
import type { Surveyor } from '../engine/survey-faces.ts';
import type { Contents, Progress } from '../engine/types.ts';
import type { Computer } from './compute.worker.ts';
import ComputeWorker from './compute.worker.ts?worker';
import { copyForWorker } from './copy.ts';
import { callOnce, type CallOptions, portsTo, type WorkerClass } from './crew.ts';
import DecodeWorker from './decode.worker.ts?worker';
import type { EngineApi, Supervisor } from './engine.worker.ts';
import EngineWorker from './engine.worker.ts?worker';

const CORES = navigator.hardwareConcurrency || 2;
/** Two a core, since each waits on the browser for every Blob. Past eight, unpacking is the bound. */
const DECODERS = Math.min(2 * CORES, 8);
/** Each holds about 50 MB. Past four, the Lanczos steps, on one core, are most of a solve. */
const HELPERS = Math.min(CORES, 4);

/** Starts an engine worker, and serves its requests for more workers until `call` has ended. */
function callEngine<Result>(
  options: CallOptions<Progress>,
  call: (
    engine: Remote<EngineApi>,
    supervisor: MessagePort,
    progress: MessagePort,
  ) => Promise<Result>,
): Promise<Result> {
  const { port1, port2 } = new MessageChannel();
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  return callOnce(options, (crew, progress) => {
    const hireMany = (Member: WorkerClass, length: number): Remote<object>[] =>
      Array.from({ length }, () => crew.hire<object>(Member));
    let decoders: Remote<object>[] = [];
    const supervisor: Supervisor = {
      startDecoders: () => portsTo((decoders = hireMany(DecodeWorker, DECODERS))),
      endDecoders: () => crew.dismiss(decoders),
      startHelpers: () => portsTo(hireMany(ComputeWorker, HELPERS)),
      deadline(withinMs) {
        clearTimeout(watchdog);
        const message =
          'The file is damaged: reading it does not come to an end. Download or save it again.';
        if (withinMs !== undefined)
          watchdog = setTimeout(() => crew.fail(badInput(message)), withinMs);
      },
    };
    expose(supervisor, port1);
    return call(crew.hire<EngineApi>(EngineWorker), transfer(port2, [port2]), progress);
  }).finally(() => {
    clearTimeout(watchdog);
    port1.close();
  });
}

/** An engine whose jobs run in workers. */
export function createEngine(onChange: (state: EngineState, failure?: Failure) => void): Engine {
  return new Engine(
    (job, run) =>
      callEngine(run, async (engine, ...ports) =>
        engine.analyse(await copyForWorker(job, run.signal), ...ports),
      ),
    onChange,
  );
}

/** Reads a source and fits nothing, to preview a recipe. */
export function readSource(
  job: Pick<Job, 'source' | 'recipe'>,
  signal: AbortSignal,
): Promise<Contents> {
  return callEngine({ signal }, async (engine, ...ports) => engine.read(job, ...ports));
}

export function surveyFaces(pictures: Raster[], signal: AbortSignal): Promise<Survey> {
  return callOnce({ signal }, (crew) => crew.hire<Surveyor>(DecodeWorker).surveyFaces(pictures));
}

/** The data is copied, so the page keeps its own. */
export function compute<Name extends JobName>(
  name: Name,
  data: JobData<Name>,
  options: JobOptions<Name>,
  call: CallOptions<JobProgress>,
): Promise<JobResult<Name>> {
  return callOnce(call, async (crew, progress) => {
    const computer = crew.hire<Computer>(ComputeWorker);
    const copy = await copyForWorker(data, call.signal);
    return (await computer.run(name, copy, options, progress)) as JobResult<Name>;
  });
}

/** One picture outside the data set, read by the same rules as those within it. */
export function loadPhoto(request: PhotoRequest, signal: AbortSignal): Promise<Photo> {
  return callOnce({ signal }, (crew) => crew.hire<PhotoReader>(DecodeWorker).readPhoto(request));
}
