import { createContext, use } from 'react';
import type { Analysis } from '../state/session.ts';

export const AnalysisContext = createContext<Analysis | null>(null);

/** The finished analysis, for the views that exist only when there is one. */
export function useAnalysis(): Analysis {
  const analysis = use(AnalysisContext);
  if (!analysis) throw new Error('This view needs data.');
  return analysis;
}
