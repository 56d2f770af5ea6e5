import { create } from 'zustand';
import { type Focus, setFocus, useFocus } from './focus.ts';
import { STEP_NAMES, type StepName } from './lesson-steps.ts';
import { applyRecipe } from './pipeline.ts';
import { useSession } from './session.ts';
import { openLink } from './sources.ts';

/** The step that the user left for a full view, and can return to. */
export const useBookmark = create<{ step: StepName | null }>(() => ({ step: null }));

/** Starts on the data that is open or on its way, and otherwise on the sample. */
export function startLesson(step: StepName = useBookmark.getState().step ?? STEP_NAMES[0]): void {
  useBookmark.setState({ step: null });
  setFocus({ lesson: step });
  const { analysis, progress } = useSession.getState();
  if (!analysis && !progress) openLink('sample');
}

/** Switching centring off is an experiment of the step on the mean, and ends with that step. */
export function moveInLesson(change: Partial<Focus> & Pick<Focus, 'lesson'>): void {
  const experimenting =
    useFocus.getState().lesson === 'mean' && useSession.getState().recipe.centre === false;
  if (experimenting) void applyRecipe({ centre: null }, change);
  else setFocus(change);
}

export function leaveLesson(): void {
  moveInLesson({ lesson: 'none' });
}

export function openFullView(from: StepName, view: Partial<Focus>): void {
  useBookmark.setState({ step: from });
  setFocus({ part: 'main', ...view, lesson: 'none' });
}

export function useInLesson(): boolean {
  return useFocus((focus) => focus.lesson !== 'none');
}
