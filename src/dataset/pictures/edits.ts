import type { Eyes } from '../faces/face.ts';

/**
 * What the user has corrected in a set of pictures, as plain JSON. Each entry goes by a row's name:
 * the picture's path, or `path#2` for its second face. A path stands for all of a picture's faces.
 */
export interface Edits {
  readonly leftOut: readonly string[];
  /** The empty string takes a label away. */
  readonly labels: Readonly<Partial<Record<string, string>>>;
  /** In the pixels of the whole picture. An entry for a face that was not found adds that face. */
  readonly eyes: Readonly<Partial<Record<string, Eyes>>>;
}

export const NO_EDITS: Edits = { leftOut: [], labels: {}, eyes: {} };

/** A file may be named `constructor`, which every object seems to have. */
export function editFor<T>(
  entries: Readonly<Partial<Record<string, T>>>,
  name: string,
): T | undefined {
  return Object.hasOwn(entries, name) ? entries[name] : undefined;
}

export function hasEdits(edits: Edits | undefined): edits is Edits {
  const parts = edits ? [edits.leftOut, edits.labels, edits.eyes] : [];
  return parts.some((part) => Object.keys(part).length > 0);
}
