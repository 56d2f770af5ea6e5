import type { ReactElement } from 'react';
import { selectRow, setK, useFocus } from '../../state/focus.ts';
import { Button } from '../../ui/controls.tsx';
import { KSlider } from '../../ui/KSlider.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { wordsFor } from '../words.ts';

/** The shared k, up to `last` where a step has fewer components than the model. */
export function ChooseK({ last }: { last?: number }): ReactElement {
  const computed = useAnalysis().model.singularValues.length;
  const most = last ?? computed;
  const k = Math.min(
    most,
    useFocus((focus) => focus.k),
  );
  return (
    <div className="lesson-k">
      <b aria-hidden>k = {k}</b>
      <KSlider label="k" value={k} last={most} onChange={setK} />
    </div>
  );
}

/** Neighbouring rows are often of one person. A prime stride skips them, and still visits every row. */
const STRIDES = [37, 41];

export function AnotherRow(): ReactElement {
  const { dataset } = useAnalysis();
  const row = useFocus((focus) => focus.row);
  const { rows } = dataset.matrix;
  const stride = STRIDES.find((prime) => rows % prime !== 0) ?? 1;
  return (
    <Button onClick={() => selectRow((row + stride) % rows)}>
      Another {wordsFor(dataset).row}
    </Button>
  );
}
