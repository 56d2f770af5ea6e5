import type { Skipped } from '../dataset.ts';
import { type Cell, countFilled, type Grid, isComment, type Row } from '../../read/table/grid.ts';
import type { Layout } from './header.ts';
import { isMissing, isNumber } from '../../read/table/numbers.ts';

const TOTAL = /^(grand )?(totals?|sum):?$/i;

/** The rows of a grid that are data, each with exactly one cell a column. */
export class Records {
  /** Empty where a column has no header. */
  readonly headings: string[];
  /** Filled by a full pass. */
  skipped: Skipped[] = [];
  /** The first of those that has too many cells, and so is data that is lost. */
  overlong: Skipped | undefined;
  /** Rows that ended early, whose last cells count as missing. Filled by a full pass. */
  shortLines: number[] = [];

  constructor(
    private readonly grid: Grid,
    readonly layout: Layout,
  ) {
    const given = layout.header?.cells.map(String) ?? [];
    // R leaves out the heading of its row names.
    const offset =
      layout.header && given.length === layout.width - 1 && this.lastColumnIsUsed() ? 1 : 0;
    this.headings = Array.from(
      { length: layout.width },
      (_, column) => given[column - offset] ?? '',
    );
  }

  forEach(visit: (row: Row) => void): void {
    const { firstLine, width, header } = this.layout;
    [this.skipped, this.shortLines] = [[], []];
    const skip = ({ line }: Row, reason: string): void =>
      void this.skipped.push({ name: `Row ${line}`, reason });
    this.grid.forEach((row) => {
      if (row.line < firstLine || (isComment(row) && !this.isWhole(row))) return;
      const cells = this.fitted(row.cells);
      if (cells.length > width) {
        skip(
          row,
          `It has ${cells.length} cells where the table has ${width}. Quote any cell that holds the separator.`,
        );
        this.overlong ??= this.skipped.at(-1);
        return;
      }
      if (header && width > 1 && header.cells.every((cell, column) => cell === cells[column]))
        return skip(row, 'It repeats the header.');
      if (cells.every(isMissing)) return skip(row, 'Every value in it is missing.');
      if (TOTAL.test(String(cells[0]))) return skip(row, 'It is a total of other rows.');
      if (
        (width > 2 || row.cells.length < width) &&
        countFilled(cells) === 1 &&
        cells[0] !== '' &&
        !isNumber(cells[0])
      )
        return skip(row, 'It is a note, with no data.');
      if (row.cells.length < (header ? this.headings.findLastIndex(Boolean) + 1 : width))
        this.shortLines.push(row.line);
      visit({ line: row.line, cells });
    });
  }

  /** A row that starts like a comment but fills the table, as a message starting with # may. */
  private isWhole({ cells }: Row): boolean {
    return (
      cells.length === this.layout.width &&
      cells.length > 1 &&
      countFilled(cells) === cells.length &&
      !/^\W+\s/.test(String(cells[0]))
    );
  }

  private fitted(cells: readonly Cell[]): readonly Cell[] {
    const { width } = this.layout;
    if (cells.length <= width)
      return cells.length === width
        ? cells
        : [...cells, ...Array<Cell>(width - cells.length).fill('')];
    if (countFilled(cells.slice(width)) === 0) return cells.slice(0, width);
    // In `label<TAB>message`, any further tab is part of the message.
    const isMessage = width === 2 && this.grid.delimiter === '\t' && !isNumber(cells[1]);
    return isMessage ? [cells[0], cells.slice(1).join(' ')] : cells;
  }

  private lastColumnIsUsed(): boolean {
    let used = false;
    this.grid.forEach(({ cells }) => (used ||= (cells[this.layout.width - 1] ?? '') !== ''), 50);
    return used;
  }
}
