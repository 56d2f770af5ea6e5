import { create } from 'zustand';
import { notify, useSession, type Analysis } from './session.ts';

export const VIEWS = ['overview', 'rebuild', 'space', 'recognise', 'cluster', 'maths'] as const;
export type View = (typeof VIEWS)[number];

/** The parts of a tab beside its `main` one. */
export const PARTS = ['main', 'mixer', 'photo', 'guess', '3d', 'hierarchy', 'segment'] as const;
export type Part = (typeof PARTS)[number];

export const LESSON_STEPS = 8;

/** What every view shares. Once there is data, `k` and `row` are always within it. */
export interface Focus {
  readonly view: View;
  readonly part: Part;
  readonly k: number;
  readonly row: number;
  /** The step of the lesson, from 1, or 0 outside it. */
  readonly lesson: number;
}

export const DEFAULT_FOCUS: Focus = { view: 'overview', part: 'main', k: 10, row: 0, lesson: 0 };

export const useFocus = create<Focus>(() => DEFAULT_FOCUS);

export function setFocus(
  change: Partial<Focus>,
  analysis: Analysis | null = useSession.getState().analysis,
): void {
  const { k, row, ...rest } = { ...useFocus.getState(), ...change };
  useFocus.setState({
    ...rest,
    k: Math.max(1, Math.min(Math.round(k), analysis?.model.singularValues.length ?? Infinity)),
    row: row < (analysis?.dataset.matrix.rows ?? Infinity) ? row : 0,
  });
}

export const setK = (k: number): void => setFocus({ k });
export const selectRow = (row: number): void => setFocus({ row });
export const showView = (view: View, part: Part = 'main'): void => setFocus({ view, part });

/** Carries the focus over to `next`. The selection follows its row by name through a new recipe. */
export function refocus(
  previous: Analysis | null,
  next: Analysis,
  wanted: Partial<Focus> = {},
): void {
  const { k, row } = useFocus.getState();
  const available = next.model.singularValues.length;
  if (!previous && k > available && k !== DEFAULT_FOCUS.k) {
    notify(
      `The address asks for k = ${k}, but there are ${available} components, so k is ${available}.`,
    );
  }
  if (!previous) return setFocus(wanted, next);
  // A small table holds k down, which the next data should not inherit.
  const wasHeld =
    previous.origin !== next.origin &&
    k < DEFAULT_FOCUS.k &&
    k === previous.model.singularValues.length;
  const followed =
    previous.origin === next.origin ? next.dataset.names.indexOf(previous.dataset.names[row]) : 0;
  setFocus({ k: wasHeld ? DEFAULT_FOCUS.k : k, row: Math.max(0, followed), ...wanted }, next);
}
