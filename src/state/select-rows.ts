import type { Dataset } from '../dataset/dataset.ts';
import type { ImageSet } from '../dataset/load.ts';
import { range, takeRows } from '../linalg/matrix.ts';
import { Refusal } from './refusal.ts';
import type { Settings } from './settings.ts';

export function countLabels(labels: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of labels) if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** The labels under the chosen rule, and the rows that pass the filter. */
export function chooseRows(
  { labelings }: ImageSet,
  { labelRule, minPictures }: Settings,
): { labels: string[]; rows: number[] } {
  const labels = labelings.byRule[labelRule ?? labelings.guess];
  const counts = countLabels(labels);
  return {
    labels,
    rows: range(labels.length).filter((row) => (counts.get(labels[row]) ?? 1) >= minPictures),
  };
}

/** Shares the set's matrix unless rows are left out. */
export function imageDataset(images: ImageSet, settings: Settings): Dataset {
  const { labels, rows } = chooseRows(images, settings);
  if (rows.length < 2) {
    const most = Math.max(1, ...countLabels(labels).values());
    throw new Refusal(
      `Nobody has ${settings.minPictures} pictures: the most is ${most}. Lower “Pictures a person” in the recipe.`,
    );
  }
  const pick = <T>(values: readonly T[]): T[] => rows.map((row) => values[row]);
  return {
    matrix: rows.length === labels.length ? images.matrix : takeRows(images.matrix, rows),
    features: { kind: 'image', shape: images.shape },
    names: pick(images.paths),
    labels: pick(labels),
    factors: images.factors.map((factor) => ({ ...factor, values: pick(factor.values) })),
  };
}
