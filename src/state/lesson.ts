import { setFocus, useFocus } from './focus.ts';
import { STEP_NAMES, type StepName } from './lesson-steps.ts';
import { useSession } from './session.ts';
import { openLink } from './sources.ts';

/** Starts on the data that is open or on its way, and otherwise on the sample. */
export function startLesson(step: StepName = STEP_NAMES[0]): void {
  setFocus({ lesson: step });
  const { analysis, progress } = useSession.getState();
  if (!analysis && !progress) openLink('sample');
}

export function leaveLesson(): void {
  setFocus({ lesson: 'none' });
}

export function useInLesson(): boolean {
  return useFocus((focus) => focus.lesson !== 'none');
}
