import readSheets from 'read-excel-file/universal';
import type { Bytes } from '../archive/chunks.ts';
import type { TableOptions } from '../readers.ts';
import { type Grid, rowsOf, toCell } from './grid.ts';

/** Unless one is chosen, the sheet with the most cells: the others are usually notes. */
export async function readXlsx(bytes: Bytes, { sheet }: TableOptions): Promise<Grid> {
  const sheets = await readSheets(bytes.buffer);
  const sizes = sheets.map(({ data }) => data.length * (data.at(0)?.length ?? 0));
  const chosen =
    sheet !== null && sheet < sheets.length ? sheet : sizes.indexOf(Math.max(...sizes));
  return {
    description: `Excel, sheet “${sheets[chosen].sheet}”`,
    sheets: { names: sheets.map((one) => one.sheet), chosen },
    forEach: rowsOf(sheets[chosen].data.map((cells) => cells.map(toCell))),
  };
}
