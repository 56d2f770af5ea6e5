import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { defaultsOf, fieldsOf } from '../base/options.ts';
import { notify, useSession, type Analysis } from './session.ts';
import {
  type Focus,
  LESSON,
  type Part,
  PER_DATA_SET,
  RESET_BY,
  type View,
  VIEW_OPTIONS,
} from './view-options.ts';

export type { Focus, Part, View };

export const DEFAULT_FOCUS = defaultsOf(VIEW_OPTIONS);

/** Once there is data, `k` and `row` are always within it. Each view clamps its other options. */
export const useFocus = create<Focus>(() => DEFAULT_FOCUS);

function pick<Field extends keyof Focus>(
  focus: Focus,
  fields: readonly Field[],
): Pick<Focus, Field> {
  return Object.fromEntries(fields.map((field) => [field, focus[field]])) as Pick<Focus, Field>;
}

/** The named options. The component renders again only when one of them changes. */
export function useOptions<Field extends keyof Focus>(...fields: Field[]): Pick<Focus, Field> {
  return useFocus(useShallow((focus) => pick(focus, fields)));
}

export function setFocus(
  change: Partial<Focus>,
  analysis: Analysis | null = useSession.getState().analysis,
): void {
  const before = useFocus.getState();
  const outdated = fieldsOf(VIEW_OPTIONS).filter((field) =>
    RESET_BY[field]?.some((cause) => cause in change && change[cause] !== before[cause]),
  );
  const { k, row, ...rest } = { ...before, ...pick(DEFAULT_FOCUS, outdated), ...change };
  useFocus.setState({
    ...rest,
    k: Math.max(0, Math.min(Math.round(k), analysis?.model.singularValues.length ?? Infinity)),
    row: row < (analysis?.dataset.matrix.rows ?? Infinity) ? row : 0,
  });
}

/** The focus as a link holds it: outside the lesson, without the lesson's options. */
export function linkedFocus(focus: Focus): Focus {
  if (focus.lesson !== 'none') return focus;
  const fields = Object.keys(LESSON) as (keyof typeof LESSON)[];
  return { ...focus, ...pick(DEFAULT_FOCUS, [...fields, 'showsFormula']) };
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
  if (previous.origin === next.origin) {
    const followed = next.dataset.names.indexOf(previous.dataset.names[row]);
    return setFocus({ row: Math.max(0, followed), ...wanted }, next);
  }
  // If k was low only because the last data had few components, the next data starts afresh.
  const wasHeld = k < DEFAULT_FOCUS.k && k === previous.model.singularValues.length;
  const fresh = pick(DEFAULT_FOCUS, Object.keys(PER_DATA_SET) as (keyof typeof PER_DATA_SET)[]);
  setFocus({ ...fresh, k: wasHeld ? DEFAULT_FOCUS.k : k, ...wanted }, next);
}
