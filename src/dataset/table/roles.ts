import { isTruthValue } from '../../read/table/numbers.ts';
import { MOST_LABELS, type Profile } from './profile.ts';
import type { Role, TableRecipe } from './recipe.ts';

export type ColumnKind = 'number' | 'identifier' | 'time' | 'category' | 'prose' | 'empty';

const IDENTIFIER =
  /(^|[\s_.-])(id|uuid|key)$|^(id[\s_]|unnamed: 0$|__index|index$|idx$|rownames$)/i;
const CAMEL_IDENTIFIER = /[a-z]I[dD]$/;
const MOMENT = /(^|[\s_.-])(ts|timestamp|date|datetime)$|_at$/i;
/** A duration has these names too, so the values must also rise. */
const PERHAPS_TIME = /^(t|time|year|day|epoch|step)(\W.*)?$/i;
const LABEL =
  /^(label|class|target|species|category|variety|group|diagnosis|outcome|digit|person|subject)e?s?$/i;
/** Seconds since 1970 passed this in 2001. */
const EPOCH = 1e9;
/** A shorter run 1, 2, 3, … may well be a measurement. */
const SHORTEST_COUNT = 10;

export function kindOf(heading: string, profile: Profile, hasHeader: boolean): ColumnKind {
  const { given, numeric, rising, counting, integers, least, distinct } = profile;
  if (given === 0) return 'empty';
  if (MOMENT.test(heading) || profile.dates > given / 2) return 'time';
  if (
    numeric &&
    ((PERHAPS_TIME.test(heading) && (rising || least > EPOCH)) ||
      (rising && least > EPOCH && given >= SHORTEST_COUNT && !heading))
  )
    return 'time';
  if (IDENTIFIER.test(heading) || CAMEL_IDENTIFIER.test(heading)) return 'identifier';
  if (numeric)
    return integers && counting && (given >= SHORTEST_COUNT ? least <= 1 : hasHeader && !heading)
      ? 'identifier'
      : 'number';
  const repeats = distinct.size <= Math.min(MOST_LABELS, 0.7 * given);
  const wordsEach = profile.words / profile.texts;
  if (wordsEach >= (repeats ? 6 : 3)) return 'prose';
  return repeats ? 'category' : 'identifier';
}

export interface Column {
  readonly heading: string;
  readonly kind: ColumnKind;
  readonly profile: Profile;
}

/** The user's roles, and guesses for the other columns. At most one is the label, the name or the text. */
export function assignRoles(columns: readonly Column[], chosen: TableRecipe['roles']): Role[] {
  const roles = columns.map(
    ({ kind }, i): Role => chosen?.[i] ?? (kind === 'number' ? 'feature' : 'ignored'),
  );
  const isFree = (i: number): boolean =>
    chosen?.[i] === undefined && (roles[i] === 'feature' || roles[i] === 'ignored');
  const give = (role: Role, ...tests: ((column: Column) => boolean)[]): void => {
    for (const passes of tests) {
      // Labels usually come last, and names first.
      const index = columns[role === 'label' ? 'findLastIndex' : 'findIndex'](
        (column, i) => isFree(i) && passes(column),
      );
      if (index >= 0 && !roles.includes(role)) roles[index] = role;
    }
  };
  const isClass = ({ kind, profile }: Column): boolean =>
    kind === 'number' &&
    profile.integers &&
    profile.distinct.size <= Math.min(100, 0.7 * profile.given);
  const isTruth = ({ kind, profile }: Column): boolean =>
    kind === 'number' && [...profile.distinct].every(isTruthValue);
  const hasProse = columns.some(({ kind }) => kind === 'prose');
  const features = (): number => roles.filter((role) => role === 'feature').length;

  give(
    'label',
    (column) =>
      LABEL.test(column.heading) &&
      (column.kind === 'number' ? isClass(column) : column.kind !== 'empty'),
    ({ kind, profile }) => kind === 'category' && profile.distinct.size > 1,
    (column) => hasProse && features() === 1 && isClass(column),
    // One closing column of TRUE and FALSE is an outcome. Several are attributes.
    (column) =>
      columns.findIndex(isTruth) === columns.length - 1 && isTruth(column) && features() > 1,
  );
  if (features() === 0) {
    const wordiest = Math.max(...columns.map(({ profile }, i) => (isFree(i) ? profile.words : 0)));
    give(
      'text',
      ({ kind, profile }) =>
        profile.words === wordiest && (kind === 'prose' || profile.words > 1.5 * profile.texts),
    );
    // Beside a text, a column of single words is its label even if few of them recur.
    if (roles.includes('text') && columns.length === 2)
      give('label', ({ kind, heading }) => kind === 'identifier' && !heading);
  }
  give(
    'name',
    ({ kind, profile }) => kind === 'identifier' && !profile.numeric,
    ({ kind }) => kind === 'identifier',
    ({ kind }) => kind === 'time',
  );
  return roles;
}
