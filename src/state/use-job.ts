import { useEffect, useEffectEvent, useState } from 'react';
import type { Progress } from '../analysis/progress.ts';
import { compute } from '../worker/client.ts';
import type { JobData, JobName, JobOptions, JobResult } from '../worker/jobs.ts';

export interface Job<Result> {
  /** The latest there is. While `stale`, it belongs to earlier options. */
  readonly result: Result | null;
  readonly stale: boolean;
  readonly progress: Progress | null;
  /** Why the job is not running although its result is stale. */
  readonly stopped: 'cancelled' | Error | null;
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** Dragging a slider starts one job, not one a step. */
const SETTLE_MS = 120;
const RESULTS_KEPT = 24;
const AT_ONCE = 2;

const results = new WeakMap<object, Map<string, unknown>>();

function remember(owner: object, key: string, result: unknown): void {
  const kept = results.get(owner) ?? new Map<string, unknown>();
  results.set(owner, kept.set(key, result));
  const [oldest] = kept.keys();
  if (kept.size > RESULTS_KEPT) kept.delete(oldest);
}

const running = new Set<Promise<unknown>>();

/** Each job holds a copy of the data, so only a few run at once. */
async function whenFree<T>(signal: AbortSignal, start: () => Promise<T>): Promise<T> {
  while (running.size >= AT_ONCE) await Promise.race(running);
  signal.throwIfAborted();
  const job = start();
  const slot: Promise<unknown> = Promise.allSettled([job]).then(() => running.delete(slot));
  running.add(slot);
  return job;
}

/**
 * Runs a job in a worker whenever its options change, and not at all while they are null.
 * `data` must be fixed by `owner` and the options, because results are remembered under those.
 */
export function useJob<Name extends Exclude<JobName, 'fit'>>(
  name: Name,
  owner: object,
  data: () => JobData<Name>,
  options: JobOptions<Name> | null,
): Job<JobResult<Name>> {
  type Result = JobResult<Name>;
  const key = options === null ? null : JSON.stringify([name, options]);
  const current = key === null ? undefined : (results.get(owner)?.get(key) as Result | undefined);
  const [latest, setLatest] = useState<{ owner: object; result: Result } | null>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [stop, setStop] = useState<{ key: string | null; reason: 'cancelled' | Error } | null>(
    null,
  );
  if (current !== undefined && current !== latest?.result) setLatest({ owner, result: current });
  if (stop && stop.key !== key) setStop(null);
  const stopped = stop?.reason ?? null;
  const wanted = current === undefined && !stopped ? key : null;

  const run = useEffectEvent((signal: AbortSignal) =>
    whenFree(signal, () =>
      compute(name, data(), options as JobOptions<Name>, { signal, onProgress: setProgress }),
    ),
  );
  const delay = useEffectEvent(() => (latest ? SETTLE_MS : 0));
  useEffect(() => {
    if (wanted === null) return;
    const controller = new AbortController();
    const succeed = (result: Result): void => {
      remember(owner, wanted, result);
      setLatest({ owner, result });
    };
    const fail = (error: unknown): void => {
      if (!controller.signal.aborted)
        setStop({ key: wanted, reason: error instanceof Error ? error : new Error(String(error)) });
    };
    const timer = setTimeout(() => void run(controller.signal).then(succeed, fail), delay());
    return () => {
      clearTimeout(timer);
      controller.abort();
      setProgress(null);
    };
  }, [owner, wanted]);

  return {
    result: current ?? (key !== null && latest?.owner === owner ? latest.result : null),
    stale: key !== null && current === undefined,
    progress,
    stopped,
    cancel: () => setStop({ key, reason: 'cancelled' }),
    retry: () => setStop(null),
  };
}
