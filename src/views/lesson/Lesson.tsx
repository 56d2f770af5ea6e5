import { type ReactElement, useEffect, useEffectEvent, useMemo } from 'react';
import { copyRow } from '../../linalg/matrix.ts';
import { setFocus, useFocus, useOptions } from '../../state/focus.ts';
import type { StepName } from '../../state/lesson-steps.ts';
import { Button } from '../../ui/controls.tsx';
import { figure } from '../../ui/format.ts';
import { useAnalysis } from '../analysis-context.ts';
import './lesson.css';
import { lessonSteps } from './steps.ts';

/** These use the arrow keys themselves. */
const TAKES_ARROWS =
  'input, select, dialog, [role=listbox], [role=application], [role=tab], [role=menu], [role=group][tabindex]';
/** How long to wait for a step's view to render before scrolling to it. */
const LAYOUT_MS = 250;
const NUMBERS_SHOWN = 12;
const TOLD: StepName[] = [
  'vector',
  'mean',
  'eigenfaces',
  'weights',
  'rebuild',
  'choosing-k',
  'face-space',
  'recognition',
];

/** A bar beneath the live views. It covers nothing, and locks nothing. */
export function Lesson({ step }: { step: StepName }): ReactElement {
  const number = Math.max(1, TOLD.indexOf(step) + 1);
  const analysis = useAnalysis();
  const steps = useMemo(() => lessonSteps(analysis), [analysis]);
  const { title, text, task, formula, spotlight } = steps[number - 1];
  const { showsFormula } = useOptions('showsFormula');

  function goTo(lesson: number): void {
    if (lesson >= 1 && lesson <= steps.length)
      setFocus({ ...steps[lesson - 1].focus, lesson: TOLD[lesson - 1] });
  }
  const onKeyDown = useEffectEvent(({ key, target, altKey, metaKey }: KeyboardEvent) => {
    if (altKey || metaKey || (target instanceof Element && target.closest(TAKES_ARROWS))) return;
    if (key === 'ArrowLeft' || key === 'ArrowRight') goTo(number + (key === 'ArrowLeft' ? -1 : 1));
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  useEffect(() => {
    // CSS finds the spotlight by this attribute. A `:has()` rule would slow Plotly's text layout.
    const { dataset } = document.documentElement;
    dataset.spotlight = spotlight ?? '';
    return () => {
      delete dataset.spotlight;
    };
  }, [spotlight]);
  useEffect(() => {
    const timer = setTimeout(() => {
      const target = spotlight ? document.querySelector(`.${spotlight}`) : null;
      if (target) target.scrollIntoView({ block: 'nearest' });
      else scrollTo(0, 0);
    }, LAYOUT_MS);
    return () => clearTimeout(timer);
  }, [number, spotlight]);

  return (
    <aside className="lesson" aria-label="Lesson">
      <div aria-live="polite" className="lesson-text">
        <h2>
          <span className="note">
            {number} of {steps.length}
          </span>{' '}
          {title}
        </h2>
        <p>{text}</p>
        <p>
          <b>Try it:</b> {task} {number === 1 && <Numbers />}
        </p>
        {showsFormula && <p className="formula">{formula}</p>}
      </div>
      <div className="lesson-buttons">
        <Button disabled={number === 1} onClick={() => goTo(number - 1)}>
          Back
        </Button>
        <Button
          tone="primary"
          onClick={() => (number < steps.length ? goTo(number + 1) : setFocus({ lesson: 'none' }))}
        >
          {number < steps.length ? 'Next' : 'Finish'}
        </Button>
        <Button
          aria-pressed={showsFormula}
          onClick={() => setFocus({ showsFormula: !showsFormula })}
        >
          Formula
        </Button>
        <Button onClick={() => setFocus({ lesson: 'none' })}>Leave</Button>
      </div>
    </aside>
  );
}

function Numbers(): ReactElement {
  const { matrix } = useAnalysis().dataset;
  const values = copyRow(
    matrix,
    useFocus((focus) => focus.row),
  );
  // The numbers come from the middle of the row, since a picture's first pixels are background.
  const first = Math.max(0, (values.length - NUMBERS_SHOWN) >> 1);
  const shown = Array.from(values.subarray(first, first + NUMBERS_SHOWN), figure);
  return (
    <span className="formula">
      ({(values.length > NUMBERS_SHOWN ? ['…', ...shown, '…'] : shown).join(', ')})
    </span>
  );
}
