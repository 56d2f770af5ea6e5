import { type Remote, wrap } from 'comlink';
import { badInput } from '../base/errors.ts';
import { keepErrorCodes } from './coded-errors.ts';
import type { Lifeline } from './serve.ts';

keepErrorCodes();

/** A worker whose death is noticed. Comlink alone would wait for its answer for ever. */
export class Thread<Api> {
  readonly remote: Remote<Api>;
  /** Rejects if the worker fails to start, throws at top level or vanishes. Never resolves. */
  readonly died: Promise<never>;
  private readonly ended = new AbortController();

  constructor(private readonly worker: Worker) {
    const remote = wrap<Api & Lifeline>(worker);
    this.remote = remote;
    this.died = new Promise((_, reject) => {
      const die = (): void => reject(new Error('A background worker stopped unexpectedly.'));
      worker.addEventListener('error', die, { signal: this.ended.signal });
      worker.addEventListener('messageerror', die, { signal: this.ended.signal });
      this.watchLifeline(remote, die).catch(() => undefined); // Aborted by `end`.
    });
    this.died.catch(() => undefined); // Only of interest while a call is waiting.
  }

  end(): void {
    this.ended.abort();
    this.worker.terminate();
  }

  /** A worker that is killed fires no event, but its locks are released. */
  private async watchLifeline(remote: Remote<Lifeline>, die: () => void): Promise<void> {
    const name = `lifeline ${crypto.getRandomValues(new Uint32Array(2)).join()}`;
    if (await remote.holdLifeline(name))
      await navigator.locks.request(name, { signal: this.ended.signal }, die);
  }
}

/** Counts a worker as dead if it stays silent for longer than it said it would. */
export class Watchdog {
  readonly died: Promise<never>;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private bark = (): void => undefined;

  constructor(message: string) {
    this.died = new Promise((_, reject) => {
      this.bark = () => reject(badInput(message));
    });
  }

  /** With no time given, it may stay silent for any. */
  expect(withinMs?: number): void {
    this.end();
    if (withinMs !== undefined) this.timer = setTimeout(this.bark, withinMs);
  }

  end(): void {
    clearTimeout(this.timer);
  }
}

export interface CallOptions<Progress> {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Clearing up a worker takes a core. So after a result they end one by one, and only once the page
 * has had time to show it, or to show the first eigenfaces.
 */
const ENDING = { afterMs: 300, apartMs: 30 };

/**
 * Runs one call and then ends its threads, whatever the outcome. That is what makes cancelling
 * immediate, even inside a kernel, and what returns WebAssembly's memory, which cannot shrink.
 */
export async function callOnce<Result, Progress>(
  threads: readonly Pick<Thread<unknown>, 'died' | 'end'>[],
  { signal, onProgress }: CallOptions<Progress>,
  call: (progress: MessagePort) => Promise<Result>,
): Promise<Result> {
  const channel = new MessageChannel();
  channel.port1.onmessage = ({ data }: MessageEvent<Progress>): void => onProgress?.(data);
  const finished = new AbortController();
  try {
    signal.throwIfAborted();
    const aborted = new Promise<never>((_, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error), {
        signal: finished.signal,
      });
    });
    const deaths = threads.map(({ died }) => died);
    const result = await Promise.race([aborted, ...deaths, call(channel.port2)]);
    threads.forEach((thread, i) =>
      setTimeout(() => thread.end(), ENDING.afterMs + i * ENDING.apartMs),
    );
    return result;
  } catch (error) {
    for (const thread of threads) thread.end();
    throw error;
  } finally {
    finished.abort();
    channel.port1.close();
  }
}
