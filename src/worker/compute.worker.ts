import type { Progress, Report } from '../analysis/progress.ts';
import { type JobName, jobs } from '../engine/jobs.ts';
import type { FloatMatrix } from '../linalg/matrix.ts';
import { runTask, type Task } from '../linalg/tasks.ts';
import { Workspace } from '../linalg/workspace.ts';
import { giveAway, reporter, serve } from './serve.ts';

let workspace: Workspace | undefined;

/** Every result passes to the caller, since this worker keeps none. */
const computer = {
  run(name: JobName, data: unknown, options: unknown, progress: MessagePort): unknown {
    // The client's signature ties the types of the data and the options to the name.
    const job = jobs[name] as (data: unknown, options: unknown, report: Report) => unknown;
    const result = job(data, options, reporter<Progress>(progress));
    return typeof result === 'object' && result ? giveAway(result) : result;
  },
  help: (task: Task): FloatMatrix => giveAway(runTask((workspace ??= new Workspace()), task)),
};

export type Computer = typeof computer;
serve(computer);
