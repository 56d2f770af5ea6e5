import type { ReactNode } from 'react';
import type { Model } from '../../analysis/pca.ts';
import { Term } from '../../ui/Term.tsx';
import { useAnalysis } from '../analysis-context.ts';

/** What the components share out. It is variance only if the mean has been subtracted. */
export function measureOf({ centred }: Pick<Model, 'centred'>): string {
  return centred ? 'variance' : 'sum of squares';
}

/** The same word in a sentence, where it can explain itself. */
export function Measure(): ReactNode {
  const { model } = useAnalysis();
  return model.centred ? <Term name="variance" /> : measureOf(model);
}
