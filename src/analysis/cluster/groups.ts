import { countLabels } from '../../base/tally.ts';
import { type FloatMatrix, floatMatrix, rowOf } from '../../linalg/matrix.ts';
import { addScaled, sum } from '../../linalg/vector.ts';

/** Clusters as they are shown: numbered from 0 by falling size, and none empty. */
export interface Groups {
  readonly assignments: Int32Array;
  readonly members: number[][];
  /** clusters × k */
  readonly centres: FloatMatrix;
}

/** Rows that share a key form a group. The centres are over the first k scores. */
export function toGroups(keys: ArrayLike<number>, scores: FloatMatrix, k: number): Groups {
  const byKey: number[][] = [];
  for (let row = 0; row < keys.length; row++) (byKey[keys[row]] ??= []).push(row);
  const members = Object.values(byKey).sort((a, b) => b.length - a.length || a[0] - b[0]);
  const assignments = new Int32Array(keys.length);
  const centres = floatMatrix(members.length, k);
  members.forEach((rows, cluster) => {
    for (const row of rows) {
      assignments[row] = cluster;
      addScaled(rowOf(centres, cluster), 1 / rows.length, rowOf(scores, row));
    }
  });
  return { assignments, members, centres };
}

export interface Agreement {
  /** 1 where clusters and labels group alike, and about 0 by chance. */
  readonly adjustedRand: number;
  /** The share of rows that have their cluster's commonest label. */
  readonly purity: number;
  readonly commonest: { readonly label: string; readonly count: number }[];
}

const pairs = (count: number): number => (count * (count - 1)) / 2;

function rankLabels(labels: readonly string[]): [string, number][] {
  return [...countLabels(labels)].sort((a, b) => b[1] - a[1]);
}

/** Over the labelled rows. Null with fewer than two labels. */
export function agreement(
  members: readonly number[][],
  labels: readonly string[],
): Agreement | null {
  const labelSizes = rankLabels(labels).map(([, count]) => count);
  if (labelSizes.length < 2) return null;
  const table = members.map((rows) => rankLabels(rows.map((row) => labels[row])));
  const counts = table.map((cells) => cells.map(([, count]) => count));
  const [together, inClusters, inLabels] = [counts.flat(), counts.map(sum), labelSizes].map(
    (sizes) => sum(sizes.map(pairs)),
  );
  const byChance = (inClusters * inLabels) / pairs(sum(labelSizes));
  const most = (inClusters + inLabels) / 2;
  const commonest = table.map((cells) => ({
    label: cells.at(0)?.[0] ?? '',
    count: cells.at(0)?.[1] ?? 0,
  }));
  return {
    adjustedRand: most === byChance ? 1 : (together - byChance) / (most - byChance),
    purity: sum(commonest.map(({ count }) => count)) / sum(labelSizes),
    commonest,
  };
}
