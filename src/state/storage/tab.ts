/** Which of the user's data this tab has open. The id is null until its files have been copied. */
export interface TabToken {
  readonly title: string;
  readonly id: string | null;
}

const KEY = 'eigenfaces-explorer:open';

/** False if the browser refuses. */
export function setToken(token: TabToken | null): boolean {
  try {
    if (token) sessionStorage.setItem(KEY, JSON.stringify(token));
    else sessionStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}

/**
 * The token from before a reload. A duplicated or restored tab inherits session storage too,
 * and may be in front of somebody else, so it gets none.
 */
export function tokenBeforeReload(): TabToken | null {
  const visit = performance.getEntriesByType('navigation').at(0);
  const reloaded = visit && 'type' in visit && visit.type === 'reload';
  // Chromium unloads a tab that is long out of sight, and loads it again when it is looked at.
  const discarded = 'wasDiscarded' in document && document.wasDiscarded === true;
  if (!reloaded && !discarded) return null;
  try {
    const { title, id } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Record<
      string,
      unknown
    >;
    return typeof title === 'string' ? { title, id: typeof id === 'string' ? id : null } : null;
  } catch {
    return null;
  }
}
