import { create } from 'zustand';
import { parseAddress } from '../address-format.ts';
import { cancel, restore } from '../pipeline.ts';
import { notify, type Origin } from '../session.ts';
import { withEdits } from './kept-edits.ts';
import { editsIn, type KeptSet } from './records.ts';
import { setTabEdits, setToken, type TabToken } from './tab.ts';

interface Kept {
  /** What this device holds, the last used first. */
  readonly sets: readonly KeptSet[];
  /** The one that is open in this tab. */
  readonly openId: string | null;
}

export const useKept = create<Kept>(() => ({ sets: [], openId: null }));

/** Loaded on demand, so that the first screen does not wait for it. */
export const loadDatabase = (): Promise<typeof import('./database.ts')> => import('./database.ts');

/** The ids of data that came from storage or has been stored. Weak, to hold no old data. */
export const storedIds = new WeakMap<Origin, string>();

export async function refreshKept(): Promise<void> {
  const sets = await loadDatabase()
    .then(({ listSets }) => listSets())
    // Refused storage is worth a notice only once there is something to store.
    .catch(() => []);
  useKept.setState({ sets });
}

async function readOrigin(id: string): Promise<Origin | null> {
  const [{ readSet }, { unpack }] = await Promise.all([loadDatabase(), import('./pack.ts')]);
  const found = await readSet(id);
  if (!found) return null;
  const files = await unpack(found.packed);
  const origin = withEdits(
    { title: found.set.title, link: null, source: { files } },
    editsIn(found.set),
  );
  storedIds.set(origin, id);
  return origin;
}

/** Opens kept data with the view and recipe in `search`, or says why it cannot. */
export function openKept({ id, title }: TabToken, search: string): void {
  const { recipe, focus } = parseAddress(search);
  const cause = id
    ? `The copy of ${title} on this device is unfinished, forgotten or unreadable.`
    : `${title} had not been stored on this device when the page was reloaded.`;
  restore(
    async ({ signal }) => {
      const origin = id ? await readOrigin(id).catch(() => null) : null;
      if (origin) return origin;
      signal.throwIfAborted();
      setToken(null);
      notify(`${cause} Open it again to go on.`);
      void refreshKept();
      cancel();
      throw signal.reason;
    },
    recipe,
    focus,
  );
}

/** Settings in the address win over the last view, unless they were meant for another file. */
export function reopen(set: KeptSet): void {
  const query = new URLSearchParams(location.search);
  const applies = (query.get('file') ?? set.title) === set.title && !query.has('data');
  const hasSettings = [...query.keys()].some((name) => name !== 'file');
  openKept(set, applies && hasSettings ? location.search : set.search);
}

/** Deletes the copy of one data set, or of all. Data that is open stays open. */
export async function forget(which: KeptSet | 'all'): Promise<boolean> {
  try {
    const { deleteAllSets, deleteSet } = await loadDatabase();
    await (which === 'all' ? deleteAllSets() : deleteSet(which.id));
  } catch {
    notify('The browser did not delete the stored data. Clear this site’s data in its settings.');
    return false;
  }
  if (which === 'all' || which.id === useKept.getState().openId) {
    setToken(null);
    setTabEdits(null);
    useKept.setState({ openId: null });
  }
  await refreshKept();
  return true;
}
