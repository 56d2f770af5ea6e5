import { type IDBPTransaction, openDB } from 'idb';
import { takeTurns } from '../../base/turns.ts';
import {
  editsIn,
  isFromLaterRelease,
  isKeptSet,
  isPackedFiles,
  KEPT_LIMITS,
  type KeptEdits,
  type KeptSet,
  type PackedFiles,
} from './records.ts';

const NAME = 'eigenfaces-explorer';
/** Both are keyed by the id of the data set. */
const STORES = ['sets', 'files'];
const DAY_MS = 86_400_000;

type Transaction = IDBPTransaction<unknown, string[], 'readwrite'>;

/** Keeps the order of calls, so that a write under way cannot undo a later Forget. */
const inTurn = takeTurns();

/** Does all of `work` or none. No connection stays open, to block another release's upgrade. */
function transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  return inTurn(async () => {
    const database = await openDB(NAME, 1, {
      upgrade: (created) => STORES.forEach((store) => created.createObjectStore(store)),
    });
    try {
      const transaction = database.transaction(STORES, 'readwrite');
      const [result] = await Promise.all([work(transaction), transaction.done]);
      return result;
    } finally {
      database.close();
    }
  });
}

/** Deletes what is damaged, too old or too many, and returns the rest, the last used first. */
async function prune(transaction: Transaction): Promise<KeptSet[]> {
  const sets = transaction.objectStore('sets');
  const [keys, records] = await Promise.all([
    sets.getAllKeys(),
    sets.getAll() as Promise<unknown[]>,
  ]);
  const kept = records
    .filter(isKeptSet)
    .filter(({ usedAt }) => Date.now() - usedAt < KEPT_LIMITS.days * DAY_MS)
    .sort((a, b) => b.usedAt - a.usedAt)
    .slice(0, KEPT_LIMITS.sets);
  for (const [i, key] of keys.entries()) {
    if (!kept.some(({ id }) => id === key) && !isFromLaterRelease(records[i]))
      await remove(transaction, key);
  }
  return kept;
}

async function remove(transaction: Transaction, key: IDBValidKey): Promise<void> {
  await Promise.all(STORES.map((store) => transaction.objectStore(store).delete(key)));
}

export function listSets(): Promise<KeptSet[]> {
  return transact(prune);
}

/** Takes the place of the sets in `replaced`. Returns the edits that the same files had before. */
export function writeSet(
  set: KeptSet,
  packed: PackedFiles,
  replaced: readonly string[],
): Promise<KeptEdits> {
  return transact(async (transaction) => {
    const earlier = editsIn(await transaction.objectStore('sets').get(set.id));
    // The files go first: if they are refused, no set is left that names them.
    await transaction.objectStore('files').put(packed, set.id);
    await transaction.objectStore('sets').put({ ...earlier, ...set }, set.id);
    for (const id of replaced) await remove(transaction, id);
    await prune(transaction);
    return earlier;
  });
}

/** Rewrites the small part only. A set that was forgotten meanwhile stays forgotten. */
export function updateSet(id: string, change: Partial<KeptSet>): Promise<void> {
  return transact(async (transaction) => {
    const sets = transaction.objectStore('sets');
    const set: unknown = await sets.get(id);
    if (isKeptSet(set)) await sets.put({ ...set, ...change }, id);
  });
}

/** Null if the set is gone or cannot be read. One whose files are damaged is deleted. */
export function readSet(id: string): Promise<{ set: KeptSet; packed: PackedFiles } | null> {
  return transact(async (transaction) => {
    const set = (await prune(transaction)).find((kept) => kept.id === id);
    if (!set) return null;
    const packed: unknown = await transaction.objectStore('files').get(id);
    if (isPackedFiles(packed)) return { set, packed };
    await remove(transaction, id);
    return null;
  });
}

export function deleteSet(id: string): Promise<void> {
  return transact((transaction) => remove(transaction, id));
}

export function deleteAllSets(): Promise<void> {
  return transact(async (transaction) => {
    await Promise.all(STORES.map((store) => transaction.objectStore(store).clear()));
  });
}
