import type { Dataset, Features } from '../../dataset/dataset.ts';
import { counted } from '../../ui/format.ts';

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
  table: {
    row: 'record',
    column: 'column',
    component: 'component',
    label: 'class',
    labels: 'classes',
    mean: 'mean',
    space: 'Score space',
    recognise: 'Classify',
  },
  text: {
    row: 'message',
    column: 'word feature',
    component: 'component',
    label: 'class',
    labels: 'classes',
    mean: 'mean',
    space: 'Score space',
    recognise: 'Classify',
  },
};

export function wordsFor({ features }: Dataset): Words {
  // Pixels from a table may show digits as well as faces.
  return features.kind === 'image' && features.levels
    ? { ...WORDS.table, row: 'picture', column: 'pixel' }
    : WORDS[features.kind];
}

/** A file's name without the folders above its own, or a record's name or number, with its label. */
export function shortName(dataset: Dataset, row: number): string {
  const { names, labels } = dataset;
  const isFile = wordsFor(dataset) === WORDS.image;
  const name = isFile
    ? names[row].slice(names[row].lastIndexOf('/') + 1)
    : names[row].replace(/^\d+$/, 'no. $&');
  return !labels[row] || (isFile && name.includes(labels[row])) ? name : `${labels[row]} · ${name}`;
}

export function describeMissing({
  cells,
  droppedRows,
}: {
  cells: number;
  droppedRows: number;
}): string | null {
  if (droppedRows > 0) return `${counted(droppedRows, 'incomplete row')} dropped`;
  return cells > 0 ? `${counted(cells, 'missing value')} filled` : null;
}

/** A row's label, or its name if it has none. */
export function who(dataset: Dataset, row: number): string {
  return dataset.labels[row] || shortName(dataset, row);
}
