/** Lets other work run. By a message, since timers slow to one a second in a tab that is not in front. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export type InTurn = <T>(job: () => T | Promise<T>) => Promise<T>;

/** A queue that starts its jobs in order, `atOnce` at a time. A job that fails holds up no other. */
export function takeTurns(atOnce = 1): InTurn {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (job) => {
    if (running < atOnce) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}
