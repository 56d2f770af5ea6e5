import type { Problem } from './session.ts';

/** Input that cannot be used as it is, perhaps with a way forward. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly action?: Problem['action'],
  ) {
    super(message);
  }
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Faults of the input say their own remedy. Faults of the machine may pass, so they get a retry. */
export function describeFailure(error: unknown, retry: () => void): Problem {
  if (error instanceof Refusal) return { message: error.message, action: error.action };
  const { name, message } = toError(error);
  if (['bad-input', 'over-limit'].includes(String((error as { code?: string }).code)))
    return { message };
  const outOfMemory = /alloc|memory|array length/i.test(message);
  return {
    message: outOfMemory
      ? 'The browser ran out of memory. Close other tabs, or choose a smaller size or fewer components in the recipe.'
      : `${message.replace(/\.?$/, '.')} Nothing was changed. If it happens again, reload the page.`,
    action: { label: 'Try again', run: retry },
  };
}
