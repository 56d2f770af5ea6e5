import { badInput, clauseOf, codeOf, isInputFault, overLimit } from '../../base/errors.ts';
import { type Bytes, type Chunks, readAll } from '../archive/chunks.ts';
import { LIMITS } from '../limits.ts';
import { TABLE_READERS, type TableOptions } from '../readers.ts';
import { type TableFormat, turnsBinary } from '../sniff.ts';
import type { Grid } from './grid.ts';

/** Says that the reader is stuck unless it calls again within this time. With none, it may take any. */
export type Deadline = (withinMs?: number) => void;

/** A file that may be the table. A failure to read it counts only once it is known to be. */
export interface TableFile {
  readonly path: string;
  readonly format: TableFormat;
  readonly content: PromiseSettledResult<Bytes>;
}

/** Far slower than any sound file is read. */
const PATIENCE = { ms: 20_000, bytesPerMs: 20 };

export async function holdTable(
  path: string,
  format: TableFormat,
  chunks: Chunks,
): Promise<TableFile> {
  const [content] = await Promise.allSettled([readAll(limited(chunks))]);
  return { path, format, content };
}

export async function readTable(
  { path, format, content }: TableFile,
  options: TableOptions,
  deadline: Deadline,
): Promise<Grid> {
  const read = await TABLE_READERS[format]();
  try {
    if (content.status === 'rejected') throw content.reason;
    if (format === 'text' && turnsBinary(content.value))
      throw badInput(
        `${path} starts as text but goes on as binary data, so it is not a table. Save its numbers as CSV or .npy.`,
      );
    // A damaged page header can make the Parquet library loop for ever.
    if (format === 'parquet') deadline(PATIENCE.ms + content.value.length / PATIENCE.bytesPerMs);
    return await read(content.value, options);
  } catch (error) {
    if (isInputFault(error)) throw error;
    // A read past the end of a damaged file throws the same RangeError as a failed allocation does.
    const cause =
      codeOf(error) === 'out-of-memory'
        ? 'it is damaged, or too large for memory'
        : clauseOf(error);
    throw badInput(`${path} could not be read as a table: ${cause}. Download or save it again.`);
  } finally {
    deadline();
  }
}

async function* limited(chunks: Chunks): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > LIMITS.tableBytes)
      throw overLimit(
        `The table is larger than the limit of ${LIMITS.tableBytes / 1e6} MB. Keep fewer rows or columns.`,
      );
    yield chunk;
  }
}
