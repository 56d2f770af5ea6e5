import type { Request } from '../engine/engine.ts';
import type { Shortage } from '../engine/memory.ts';
import type { Origin, Problem } from './session.ts';

/** The question that is asked before a job that may not fit in memory. */
export function describeShortage(
  { request, origin, shortage }: { request: Request; origin: Origin; shortage: Shortage },
  start: (request: Request) => void,
): Problem {
  const { need, smaller } = shortage;
  // The files have been found, and must not be downloaded again.
  const again = { ...request, locate: () => origin };
  const warning = `Analysing ${origin.title} needs about ${(need / 1e9).toFixed(1)} GB of memory, which may be more than this device can give. If it is, the browser will close the tab.`;
  const anyway = { label: 'Go on anyway', run: () => start({ ...again, risksMemory: true }) };
  if (!smaller)
    return {
      message: `${warning} Open a part of the data, or use a device with more memory.`,
      actions: [anyway],
    };
  const { size, components } = smaller;
  const changes = [
    size && `${size.width} × ${size.height} pixels`,
    components && `${components} components`,
  ];
  const label = `Use ${changes.filter(Boolean).join(' and ')}`;
  const recipe = { ...request.recipe, ...smaller };
  return { message: warning, actions: [{ label, run: () => start({ ...again, recipe }) }, anyway] };
}
