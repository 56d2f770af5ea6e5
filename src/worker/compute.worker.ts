import { transfer } from 'comlink';
import { type JobName, jobs } from './jobs.ts';
import { buffersOf, serve } from './serve.ts';

const computer = {
  run(name: JobName, input: unknown, progress?: MessagePort): unknown {
    // The client's signature ties the input's type to the name.
    const job = jobs[name] as (input: unknown, report: (value: unknown) => void) => unknown;
    const result = job(input, (value) => progress?.postMessage(value));
    // The result passes to the page, since this worker ends here.
    return result ? transfer(result, [...buffersOf(result)]) : result;
  },
};

export type Computer = typeof computer;
serve(computer);
