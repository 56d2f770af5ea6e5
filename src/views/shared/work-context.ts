import { createContext, use } from 'react';
import type { Work } from '../../state/session.ts';

export const WorkContext = createContext<Work | null>(null);

/** The finished analysis, for the views that exist only when there is one. */
export function useWork(): Work {
  const work = use(WorkContext);
  if (!work) throw new Error('This view needs data.');
  return work;
}
