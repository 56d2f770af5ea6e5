import { fit, warmUp } from './fit-job.ts';

/** What the compute worker can do. Each takes its input and a way to report progress. */
export const jobs = { fit, warmUp };

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = ReturnType<Jobs[Name]>;
export type JobProgress<Name extends JobName> =
  Parameters<Jobs[Name]> extends [unknown, (progress: infer Progress) => void] ? Progress : never;
