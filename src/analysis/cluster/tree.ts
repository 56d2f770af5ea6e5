import { indexOfLargest } from '../statistics.ts';

export type Linkage = 'single' | 'complete' | 'average' | 'centroid' | 'ward';

/** Nodes below n are rows, and node n + i is merge i. */
export interface Merge {
  readonly left: number;
  readonly right: number;
  readonly height: number;
}

/** The distances between that many rows take 400 MB. */
export const MOST_HIERARCHY_ROWS = 10_000;

/** Centroid linkage can merge lower than it has before. A cut goes by the highest so far. */
function levels(merges: readonly Merge[]): number[] {
  let highest = 0;
  return merges.map(({ height }) => (highest = Math.max(highest, height)));
}

export function clustersAt(merges: readonly Merge[], height: number): number {
  return 1 + levels(merges).filter((level) => level > height).length;
}

/** The middle of the heights at which a cut leaves that many clusters. */
export function heightFor(merges: readonly Merge[], clusters: number): number {
  const steps = [0, ...levels(merges)];
  const below = steps[steps.length - clusters];
  return clusters === 1 ? below * 1.02 : (below + steps[steps.length - clusters + 1]) / 2;
}

/** The number of clusters, from 2 to `most`, whose cut has the most room. */
export function widestGap(merges: readonly Merge[], most: number): number {
  const top = levels(merges).reverse().slice(0, most);
  return 2 + indexOfLargest(top.slice(1).map((level, i) => top[i] - level));
}

/** For each node, the one above it that is a cluster once the last `clusters` − 1 merges are undone. */
export function cut(merges: readonly Merge[], clusters: number): Int32Array {
  const rows = merges.length + 1;
  const owners = new Int32Array(2 * rows - 1).map((_, node) => node);
  for (let i = rows - clusters - 1; i >= 0; i--)
    owners[merges[i].left] = owners[merges[i].right] = owners[rows + i];
  return owners;
}

/** One merge as drawn: up from one child, across, and down to the other. */
export interface Bracket {
  readonly node: number;
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** The top of the tree, down to `leaves` tips at x = 1, 2, …. What lies beneath them is folded in. */
export function layOut(
  merges: readonly Merge[],
  leaves: number,
): { brackets: Bracket[]; tips: number[] } {
  const rows = merges.length + 1;
  const brackets: Bracket[] = [];
  const tips: number[] = [];
  function place(node: number): [x: number, y: number] {
    if (node < 2 * rows - leaves) return [tips.push(node), 0];
    const { left, right, height } = merges[node - rows];
    const [[x0, y0], [x1, y1]] = [place(left), place(right)];
    brackets.push({ node, x: [x0, x0, x1, x1], y: [y0, height, height, y1] });
    return [(x0 + x1) / 2, height];
  }
  place(2 * rows - 2);
  return { brackets, tips };
}
