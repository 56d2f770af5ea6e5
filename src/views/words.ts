import type { Dataset } from '../dataset/dataset.ts';
import { counted } from '../ui/format.ts';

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

const FACES: Words = {
  row: 'picture',
  column: 'pixel',
  component: 'eigenface',
  label: 'person',
  labels: 'people',
  mean: 'mean face',
  space: 'Face space',
  recognise: 'Recognise',
};
const RECORDS: Words = {
  row: 'record',
  column: 'column',
  component: 'component',
  label: 'class',
  labels: 'classes',
  mean: 'mean',
  space: 'Score space',
  recognise: 'Classify',
};
const MESSAGES: Words = { ...RECORDS, row: 'message', column: 'word feature' };
/** Pixels from a table may show digits as well as faces. */
const PIXEL_RECORDS: Words = { ...RECORDS, row: 'picture', column: 'pixel' };

export function wordsFor({ features }: Dataset): Words {
  if (features.kind === 'picture') return features.levels ? PIXEL_RECORDS : FACES;
  return features.kind === 'text' ? MESSAGES : RECORDS;
}

/** A file's name without the folders above its own, or a record's name or number, with its label. */
export function shortName(dataset: Dataset, row: number): string {
  const { names, labels } = dataset;
  const isFile = wordsFor(dataset) === FACES;
  const name = isFile
    ? names[row].slice(names[row].lastIndexOf('/') + 1)
    : `${dataset.numbered ? 'no. ' : ''}${names[row]}`;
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

/** The most telling word for a row: a record's own name, or else its label. */
export function who(dataset: Dataset, row: number): string {
  const isNamedRecord = wordsFor(dataset) !== FACES && !dataset.numbered;
  return isNamedRecord ? dataset.names[row] : dataset.labels[row] || shortName(dataset, row);
}
