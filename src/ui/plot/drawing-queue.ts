import { nextTask, takeTurns } from '../../base/turns.ts';

const inTurn = takeTurns();

/** Runs each drawing in a task of its own, so that several plots at once do not block the page. */
export function queueDrawing(drawing: () => Promise<unknown>): Promise<unknown> {
  return inTurn(() => nextTask().then(drawing));
}
