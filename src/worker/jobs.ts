import { checkIdentities, checkRebuildError, type Fitted, tampered } from '../analysis/checks.ts';
import { traceConvergence } from '../analysis/convergence.ts';
import { samplePairDistances } from '../analysis/distances.ts';
import { heldOutError } from '../analysis/held-out.ts';
import type { Report } from '../analysis/progress.ts';
import type { Matrix } from '../linalg/matrix.ts';
import { fit, warmUp } from './fit-job.ts';

const perhapsTampered = (data: Fitted, tamper: boolean): Fitted =>
  tamper ? { ...data, model: tampered(data.model) } : data;

/** What the compute worker can do. Each takes its data, its options and a way to report progress. */
export const jobs = {
  fit,
  warmUp,
  heldOutError,
  identities: (data: Fitted, { tamper }: { tamper: boolean }, report: Report) =>
    checkIdentities(perhapsTampered(data, tamper), report),
  rebuildError: (data: Fitted, { k, tamper }: { k: number; tamper: boolean }, report: Report) =>
    checkRebuildError(perhapsTampered(data, tamper), k, report),
  convergence: (data: Fitted, { component }: { component: number }, report: Report) =>
    traceConvergence(data, component, report),
  pairDistances: (data: { matrix: Matrix; weight: Float64Array }, { pairs }: { pairs: number }) =>
    samplePairDistances(data.matrix, data, pairs),
};

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobData<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOptions<Name extends JobName> = Parameters<Jobs[Name]>[1];
export type JobResult<Name extends JobName> = ReturnType<Jobs[Name]>;
