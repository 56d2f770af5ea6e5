import type { ReactElement } from 'react';
import { applyRecipe } from '../../state/pipeline.ts';
import { Button } from '../../ui/controls.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { aloneOf, wordsFor } from '../words.ts';

/** Every view speaks of the mean and of variance, so say what they stand for without centring. */
export function Uncentred(): ReactElement | null {
  const analysis = useAnalysis();
  if (analysis.model.centred || aloneOf(analysis)) return null;
  const { mean, component } = wordsFor(analysis.dataset);
  return (
    <div className="message" role="status">
      <p>
        Centring is off. Zero stands in for the {mean}, so the first {component} mostly has to do
        its job, and shares are of the sum of squares and not of the variance. Tests on held-out
        rows still centre them.
      </p>
      <Button onClick={() => void applyRecipe({ centre: null })}>Centre again</Button>
    </div>
  );
}
