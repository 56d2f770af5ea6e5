import type { Progress, Report } from '../analysis/progress.ts';
import { type JobName, jobs } from '../engine/jobs.ts';
import type { FloatMatrix } from '../linalg/matrix.ts';
import { runTask, type Task } from '../linalg/tasks.ts';
import { Workspace } from '../linalg/workspace.ts';
import { giveAway, reporter, serve } from './serve.ts';
import { unpackLists } from './string-lists.ts';

let workspace: Workspace | undefined;

/** Every result passes to the caller, since this worker keeps none. */
const computer = {
  async run(
    name: JobName,
    data: unknown,
    options: unknown,
    progress: MessagePort,
  ): Promise<unknown> {
    // The client's signature ties the types of the data and the options to the name.
    const job = jobs[name] as (data: unknown, options: unknown, report: Report) => unknown;
    const result = job(await unpackLists(data), options, reporter<Progress>(progress));
    return typeof result === 'object' && result ? giveAway(result) : result;
  },
  help: (task: Task): FloatMatrix => giveAway(runTask((workspace ??= new Workspace()), task)),
};

export type Computer = typeof computer;
serve(computer);
