import type { Dataset, Features } from '../../dataset/dataset.ts';

/** What things are called for one kind of data, so that every view calls them the same. */
export interface Words {
  readonly row: string;
  readonly column: string;
  readonly component: string;
  readonly label: string;
  readonly labels: string;
  readonly mean: string;
  readonly space: string;
  readonly recognise: string;
}

const WORDS: Record<Features['kind'], Words> = {
  image: {
    row: 'picture',
    column: 'pixel',
    component: 'eigenface',
    label: 'person',
    labels: 'people',
    mean: 'mean face',
    space: 'Face space',
    recognise: 'Recognise',
  },
};

export function wordsFor({ features }: Dataset): Words {
  return WORDS[features.kind];
}

/** A row's name without the folders above its own. */
export function shortName({ names, labels }: Dataset, row: number): string {
  const file = names[row].slice(names[row].lastIndexOf('/') + 1);
  return file.includes(labels[row]) ? file : `${labels[row]} · ${file}`;
}

/** A row's label, or its name if it has none. */
export function who(dataset: Dataset, row: number): string {
  return dataset.labels[row] || shortName(dataset, row);
}
