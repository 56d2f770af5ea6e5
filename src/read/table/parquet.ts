import { parquetMetadata, parquetReadObjects, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import type { Bytes } from '../archive/chunks.ts';
import { checkCells, type Grid, rowsOf, toCell } from './grid.ts';

/** `bytes` must fill its buffer. */
export async function readParquet(bytes: Bytes): Promise<Grid> {
  const metadata = parquetMetadata(bytes.buffer);
  const names = parquetSchema(metadata).children.map(({ element }) => element.name);
  checkCells(Number(metadata.num_rows), names.length);
  const records = await parquetReadObjects({ file: bytes.buffer, metadata, compressors });
  const lines = records.map((record) => names.map((name) => toCell(record[name])));
  return { description: 'Parquet', namesColumns: true, forEach: rowsOf([names, ...lines]) };
}
