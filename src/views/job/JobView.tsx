import type { ReactElement, ReactNode } from 'react';
import type { Job } from '../../state/use-job.ts';
import { Button } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';
import './job.css';

/** A background job's progress, or why it stopped. Nothing once its result is current. */
export function JobLine({
  job: { stale, stopped, progress, cancel, retry },
}: {
  job: Job<unknown>;
}): ReactElement | null {
  if (stopped) {
    return (
      <div className="message" role={stopped === 'cancelled' ? 'status' : 'alert'}>
        <p>{stopped === 'cancelled' ? 'You cancelled this calculation.' : stopped.message}</p>
        <Button onClick={retry}>{stopped === 'cancelled' ? 'Run again' : 'Try again'}</Button>
      </div>
    );
  }
  if (!stale) return null;
  return (
    <div className="job-line" aria-busy>
      <span className="note">
        {progress?.stage ?? 'Computing'}
        {progress && progress.total > 1 && `: ${count(progress.done)} of ${count(progress.total)}`}
      </span>
      <progress aria-label="Progress" value={progress ? progress.done / progress.total : 0} />
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}

/** A background job's result. Until it is current, the last one stays beneath the progress. */
export function JobView<Result>({
  job,
  children,
}: {
  job: Job<Result>;
  children: (result: Result) => ReactNode;
}): ReactElement {
  return (
    <div className="job">
      {job.result !== null && !job.stopped && children(job.result)}
      {job.stopped ? (
        <JobLine job={job} />
      ) : (
        job.stale && (
          <div className="job-card">
            <JobLine job={job} />
          </div>
        )
      )}
    </div>
  );
}
