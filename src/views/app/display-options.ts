import { shallow } from 'zustand/shallow';
import { type Focus, useFocus } from '../../state/focus.ts';
import { setDisplay, useDisplay } from '../../ui/display.ts';

function apply({ presenting, diverging, crisp }: Focus): void {
  const [now, wanted] = [useDisplay.getState(), { presenting, diverging, crisp }];
  if (!shallow(now, { ...now, ...wanted })) setDisplay(wanted);
}

/** Passes the Display menu's options on to ui/, which knows nothing of state/. */
export function followDisplayOptions(): void {
  apply(useFocus.getState());
  useFocus.subscribe(apply);
}
