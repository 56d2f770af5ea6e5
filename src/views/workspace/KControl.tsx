import type { ReactElement } from 'react';
import { varianceKept } from '../../analysis/variance.ts';
import { moreComponents } from '../../state/components.ts';
import { applyRecipe } from '../../state/pipeline.ts';
import { Button, NumberField } from '../../ui/controls.tsx';
import { count, percent } from '../../ui/format.ts';
import { KSlider } from '../../ui/KSlider.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { measureOf } from '../spectrum/measure.tsx';
import { useSliderK } from './use-slider-k.ts';

export function KControl(): ReactElement {
  const analysis = useAnalysis();
  const [k, setK] = useSliderK();
  const last = analysis.model.singularValues.length;
  const kept = percent(varianceKept(analysis.model, k));
  const measure = measureOf(analysis.model);
  const more = moreComponents(analysis);
  return (
    <div className="k-control">
      <label htmlFor="k" className="k-symbol">
        k
      </label>
      <KSlider
        id="k"
        label="k"
        value={k}
        last={last}
        reading={`${k} of ${last} components, ${kept} of the ${measure}`}
        onChange={setK}
      />
      <NumberField label="Components kept" hideLabel min={0} max={last} value={k} onChange={setK} />
      <span className="note k-total">
        of {count(last)}
        {more !== null && (
          <Button
            tone="quiet"
            title={`Only the first ${count(last)} components have been computed. Go on to ${count(more)}.`}
            onClick={() => void applyRecipe({ components: more })}
          >
            Compute more
          </Button>
        )}
      </span>
      <p className="k-kept">
        <b>{kept}</b> <span className="note">{measure} kept</span>
      </p>
    </div>
  );
}
