/** How often each value occurs, in the order in which they first appear. */
export function tally<T>(values: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The empty string is no label, and is not counted. */
export function countLabels(labels: readonly string[]): Map<string, number> {
  return tally(labels.filter(Boolean));
}

/** The items with each key, in the order in which the keys first appear. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const countDistinct = (values: Iterable<unknown>): number => new Set(values).size;
