/**
 * A fault in what the user gave, so trying again would not help. The message names the cause and
 * the remedy. Only its name and message survive the trip out of a worker.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Input past a stated limit. It ends the whole load, where one unreadable file would not. */
export class LimitError extends InputError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
