import { transfer } from 'comlink';
import type { Progress, Report } from '../analysis/progress.ts';
import { type JobName, jobs } from './jobs.ts';
import { buffersOf, serve } from './serve.ts';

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

const computer = {
  run(name: JobName, data?: unknown, options?: unknown, progress?: MessagePort): unknown {
    // The client's signature ties the types of the data and the options to the name.
    const job = jobs[name] as (data: unknown, options: unknown, report: Report) => unknown;
    const result = job(data, options, reporter(progress));
    // The result passes to the page, since this worker ends here.
    return result instanceof Object ? transfer(result, [...buffersOf(result)]) : result;
  },
};

export type Computer = typeof computer;
serve(computer);
