import { badInput, type CodedError } from '../base/errors.ts';
import { readAll } from './archive/chunks.ts';
import { type Entry, Walk } from './archive/walk.ts';
import type { Skipped, SourceFile } from './files.ts';
import { grouped } from './limits.ts';
import { comparePaths } from './order.ts';
import type { EncodedPicture } from './picture/decode.ts';
import { checkHeader } from './picture/header.ts';
import { UNSUPPORTED } from './readers.ts';
import { isPicture, isTable, type PictureFormat } from './sniff.ts';
import { holdTable, type TableFile } from './table/table-file.ts';

export interface PictureFile extends EncodedPicture, Pick<Entry, 'path' | 'origin'> {
  /** As its header states them, or a guess. */
  readonly pixels: number;
}

/** Text files that describe a data set, such as its README, and hold no data themselves. */
const COMPANION = /(^|\/)(readme|licen[cs]e|copying|index|notes?)[^/]*$|\.(names|md|py|r|m)$/i;

const byName = (a: Skipped, b: Skipped): number => comparePaths(a.name, b.name);

/**
 * One pass over the user's files, in which each is sniffed once. Pictures are handed on as they
 * come. A source with any picture in it is a set of pictures; otherwise it may hold one table.
 */
export class Scan {
  readonly walk: Walk;
  private foundPicture = false;
  /** Files that may be tables, and files of no known format. Neither has a fault to name. */
  private readonly tables: string[] = [];
  private readonly unknown: string[] = [];
  private held: TableFile | null = null;

  constructor(files: readonly SourceFile[]) {
    this.walk = new Walk(files);
  }

  async *pictures(): AsyncGenerator<PictureFile, void> {
    for await (const entry of this.walk.entries()) {
      const { path, format, chunks } = entry;
      if (isPicture(format)) {
        const file = await this.takePicture(entry, format);
        if (file) yield file;
      } else if (isTable(format)) {
        this.tables.push(path);
        // An archive cannot be rewound, so the likeliest table is kept until a picture turns up.
        const likelier = !this.held || (COMPANION.test(this.held.path) && !COMPANION.test(path));
        if (likelier && !this.foundPicture) this.held = await holdTable(path, format, chunks);
      } else if (format === 'other') {
        this.unknown.push(path);
      } else {
        this.refuse(path, UNSUPPORTED[format]);
      }
    }
  }

  /** Records a file that cannot be used, such as a picture that would not decode. */
  refuse(name: string, reason: string): void {
    this.walk.unreadable.push({ name, reason });
  }

  /** Every file that gave no picture. */
  skipped(): Skipped[] {
    const others = [...this.tables, ...this.unknown].map((name) => ({
      name,
      reason: 'It is not a picture.',
    }));
    return [...this.walk.unreadable, ...others].sort(byName);
  }

  /** The one table among the files, once the pass is over. */
  table(): TableFile | null {
    return this.dataTables().length === 1 && this.walk.damage.length === 0 ? this.held : null;
  }

  /** Why there is neither a picture nor a table to open. */
  explainNothing(): CodedError {
    const { damage, unreadable } = this.walk;
    const [skipped, tables] = [this.skipped(), this.dataTables()];
    if (damage.length > 0)
      return badInput(`${damage[0]} No picture came before the break. Download or copy it again.`);
    if (skipped.length === 0)
      return badInput(
        'There are no files in what was opened. Choose a folder or an archive that holds pictures, or a table.',
      );
    if (unreadable.length === 0 && tables.length > 1)
      return badInput(
        `There are no pictures here, and ${grouped(tables.length)} files that may be tables, such as ${tables[0]} and ${tables[1]}. Open one table by itself.`,
      );
    const { name, reason } = unreadable.toSorted(byName).at(0) ?? {
      name: skipped[0].name,
      reason:
        'It is neither a picture nor a table. Open a folder, a zip or a .tgz of pictures, or a CSV, Parquet or .xlsx file.',
    };
    return badInput(
      skipped.length === 1
        ? `${name} cannot be opened. ${reason}`
        : `None of the ${grouped(skipped.length)} files can be opened. Take ${name}: ${reason}`,
    );
  }

  private dataTables(): string[] {
    const alone = this.skipped().length === 1;
    return this.tables.filter((path) => alone || !COMPANION.test(path));
  }

  private async takePicture(
    { path, origin, chunks }: Entry,
    format: PictureFormat,
  ): Promise<PictureFile | null> {
    try {
      const bytes = await readAll(chunks);
      const pixels = checkHeader(bytes, format);
      [this.foundPicture, this.held] = [true, null];
      return { path, origin, format, bytes, pixels };
    } catch (error) {
      this.walk.skip(path, error);
      return null;
    }
  }
}
