const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs drawings one a task, so that several plots at once do not block the page. */
export function inTurn(drawing: () => Promise<unknown>): Promise<unknown> {
  const turn = lastTurn.then(nextTask).then(drawing);
  lastTurn = turn.catch(() => undefined);
  return turn;
}
