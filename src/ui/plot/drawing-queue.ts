import { nextTask, takeTurns } from '../../base/turns.ts';

const inTurn = takeTurns();

/** Runs drawings one a task, so that several plots at once do not block the page. */
export function queueDrawing(drawing: () => Promise<unknown>): Promise<unknown> {
  return inTurn(() => nextTask().then(drawing));
}
