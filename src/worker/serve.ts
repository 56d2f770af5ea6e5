import { expose } from 'comlink';

export interface Lifeline {
  /** Takes a lock that is released only when the worker dies. False where there are no locks. */
  holdLifeline(name: string): Promise<boolean>;
}

function holdLifeline(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!('locks' in navigator)) return resolve(false);
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks.request(name, hold).catch(() => resolve(false));
  });
}

export function serve(api: object): void {
  expose({ ...api, holdLifeline });
}

/** The buffers of all typed arrays within `value`, each once: a transfer list that gives it away. */
export function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) buffersOf(part, found);
  }
  return found;
}
