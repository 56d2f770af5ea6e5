import { wrap } from 'comlink';
import type { Model } from '../analysis/pca.ts';
import type { Progress, Report } from '../analysis/progress.ts';
import type { FloatMatrix, Matrix } from '../linalg/matrix.ts';
import type { Helper } from '../linalg/pooled-svd.ts';
import { runTask, type Task } from '../linalg/tasks.ts';
import { Workspace } from '../linalg/workspace.ts';
import { fit, type FitOptions } from '../engine/fit.ts';
import { type JobName, jobs } from '../engine/jobs.ts';
import { giveAway, serve } from './serve.ts';

const PROGRESS_INTERVAL_MS = 100;

/** Drops reports that come too fast, unless they carry more than a count. */
function reporter(port?: MessagePort): Report {
  let last = performance.now();
  return (progress: Progress) => {
    if (!('leading' in progress) && performance.now() - last < PROGRESS_INTERVAL_MS) return;
    last = performance.now();
    port?.postMessage(progress);
  };
}

function connect(port: MessagePort): Helper {
  const remote = wrap<Computer>(port);
  return (task) => remote.help(giveAway(task));
}

let workspace: Workspace | undefined;

/** Every result passes to the caller, since this worker keeps none. */
const computer = {
  run(name: JobName, data?: unknown, options?: unknown, progress?: MessagePort): unknown {
    // The client's signature ties the types of the data and the options to the name.
    const job = jobs[name] as (data: unknown, options: unknown, report: Report) => unknown;
    const result = job(data, options, reporter(progress));
    return result instanceof Object ? giveAway(result) : result;
  },
  async fit(
    matrix: Matrix,
    options: FitOptions,
    progress: MessagePort,
    ...helpers: MessagePort[]
  ): Promise<Model> {
    return giveAway(await fit(matrix, options, reporter(progress), helpers.map(connect)));
  },
  help: (task: Task): FloatMatrix => giveAway(runTask((workspace ??= new Workspace()), task)),
};

export type Computer = typeof computer;
serve(computer);
