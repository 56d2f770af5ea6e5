import { zipSync } from 'fflate';
import { folderName, uniqueNames } from '../base/file-names.ts';
import { nextTask } from '../base/turns.ts';
import type { Dataset, PictureShape } from '../dataset/dataset.ts';
import { encodePng } from './encode-png.ts';
import { preparedName, ROWS_TABLE } from './prepared-names.ts';
import { rowsTable } from './rows-table.ts';

/** So that the page keeps answering. */
const ROWS_A_STEP = 50;

/** The rows as they are analysed: a PNG each, in a folder a person. Those with no name lie loose. */
export async function facesZip(dataset: Dataset, size: PictureShape): Promise<Blob> {
  const { matrix, labels } = dataset;
  const { columns, values } = matrix;
  const pixels = columns === size.width * size.height ? 'grey' : 'colour';
  const unique = uniqueNames();
  const folders = new Map(
    [...new Set(labels)].map((label) => [label, label && `${unique(folderName(label))}/`]),
  );
  const files: Record<string, Uint8Array> = {};
  for (const [row, label] of labels.entries()) {
    const image = {
      ...size,
      pixels: new Uint8Array(values.subarray(row * columns, (row + 1) * columns)),
    };
    files[`${folders.get(label) ?? ''}${preparedName({ size, pixels }, row)}`] = encodePng(image);
    if (row % ROWS_A_STEP === 0) await nextTask();
  }
  const table = await rowsTable(dataset, Object.keys(files));
  if (table) files[ROWS_TABLE] = table;
  return new Blob([zipSync(files, { level: 0 })], { type: 'application/zip' });
}
