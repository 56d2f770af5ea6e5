import { type ReactElement, useMemo } from 'react';
import { cumulativeVariance } from '../../analysis/variance.ts';
import { moreComponents } from '../../state/components.ts';
import { applyRecipe } from '../../state/pipeline.ts';
import { Button, NumberField } from '../../ui/controls.tsx';
import { count, percent } from '../../ui/format.ts';
import { useAnalysis } from '../analysis-context.ts';
import { useSliderK } from './use-slider-k.ts';

export function KControl(): ReactElement {
  const analysis = useAnalysis();
  const [k, setK] = useSliderK();
  const kept = useMemo(() => cumulativeVariance(analysis.model), [analysis]);
  const more = moreComponents(analysis);
  return (
    <div className="k-control">
      <label htmlFor="k" className="k-symbol">
        k
      </label>
      <input
        id="k"
        type="range"
        min={1}
        max={kept.length}
        value={k}
        aria-valuetext={`${k} of ${kept.length} components, ${percent(kept[k - 1])} of the variance`}
        onChange={(event) => setK(event.target.valueAsNumber)}
      />
      <NumberField
        label="Components kept"
        hideLabel
        min={1}
        max={kept.length}
        value={k}
        onChange={setK}
      />
      <span className="note k-total">
        of {count(kept.length)}
        {more !== null && (
          <Button
            tone="quiet"
            title={`Compute ${count(more)} components`}
            onClick={() => void applyRecipe({ components: more })}
          >
            More
          </Button>
        )}
      </span>
      <p className="k-kept">
        <b>{percent(kept[k - 1])}</b> <span className="note">variance kept</span>
      </p>
    </div>
  );
}
