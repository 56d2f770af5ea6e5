import type { ReactElement, ReactNode } from 'react';
import type { Job } from '../../state/use-job.ts';
import { Button } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';
import './shared.css';

/** A background job's result. Until it is current, the last one stays beneath a status card. */
export function JobView<Result>({
  job,
  children,
}: {
  job: Job<Result>;
  children: (result: Result) => ReactNode;
}): ReactElement {
  const { result, stale, stopped, progress } = job;
  return (
    <div className="job" aria-busy={stale && !stopped}>
      {result !== null && !stopped && children(result)}
      {stopped && (
        <div className="message" role={stopped === 'cancelled' ? 'status' : 'alert'}>
          <p>{stopped === 'cancelled' ? 'Cancelled.' : stopped.message}</p>
          <Button onClick={job.retry}>{stopped === 'cancelled' ? 'Run again' : 'Try again'}</Button>
        </div>
      )}
      {stale && !stopped && (
        <div className="job-status stack">
          <div className="row">
            <span className="note">
              {progress?.stage ?? 'Computing'}
              {progress &&
                progress.total > 1 &&
                `: ${count(progress.done)} of ${count(progress.total)}`}
            </span>
            <Button onClick={job.cancel}>Cancel</Button>
          </div>
          <progress aria-label="Progress" value={progress ? progress.done / progress.total : 0} />
        </div>
      )}
    </div>
  );
}
