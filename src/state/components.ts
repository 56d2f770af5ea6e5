import { applySettings } from './pipeline.ts';
import { useSession, type Work } from './session.ts';
import { BOUNDS } from './settings.ts';

/** How many components the next request for more asks for. Null if there are no more to be had. */
export function moreComponents({ model, dataset: { matrix } }: Work): number | null {
  const count = model.singularValues.length;
  const most = Math.min(matrix.rows - 1, matrix.columns, BOUNDS.components.max);
  return model.fullRank || count >= most ? null : Math.min(most, Math.max(2 * count, 50));
}

/** Computes more components until `enough` holds. Null if they run out, or the user steps in. */
export async function computeUntil(enough: (work: Work) => boolean): Promise<Work | null> {
  for (let { work } = useSession.getState(); work;) {
    if (enough(work)) return work;
    const components = moreComponents(work);
    if (components === null) break;
    await applySettings({ components });
    const next = useSession.getState().work;
    work = next !== work && next?.origin === work.origin ? next : null;
  }
  return null;
}
