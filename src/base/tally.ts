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
