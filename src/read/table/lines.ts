import type { Skipped } from '../files.ts';
import { type Cell, type Grid, skippedRow } from './grid.ts';

export interface Line {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** The trimmed lines that are neither blank nor comments, and the comments as skipped rows. */
export function linesOf(whole: string, commentMark: string): { lines: Line[]; skipped: Skipped[] } {
  const all = whole
    .split(/\r*\n|\r/)
    .map((text, i) => ({ line: i + 1, text: text.trim() }))
    .filter(({ text }) => text !== '');
  const isComment = ({ text }: Line): boolean => text.startsWith(commentMark);
  return {
    lines: all.filter((line) => !isComment(line)),
    skipped: all.filter(isComment).map(({ line }) => skippedRow(line, 'It is a comment.')),
  };
}

/** The rows of a format that has one on each line. A line's cells are made only when it is visited. */
export function rowsOnLines(
  lines: readonly Line[],
  cellsOf: (line: Line) => Cell[],
): Pick<Grid, 'mostRows' | 'forEach'> {
  return {
    mostRows: lines.length,
    forEach(visit, most): void {
      for (const line of lines.slice(0, most)) visit({ line: line.line, cells: cellsOf(line) });
    },
  };
}
