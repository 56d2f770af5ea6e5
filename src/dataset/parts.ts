import { PART_NAME } from '../base/file-names.ts';

/** The side of a split that a row is on. Validation rows are held out too, so they count as test rows. */
export type Part = 'train' | 'test';

/** The part that a folder or a cell names, as `Training`, `PublicTest` and `val` do. Else null. */
export function partNamed(name: string): Part | null {
  const match = PART_NAME.exec(name.trim());
  return match && (match.at(1) ? 'train' : 'test');
}

/** A folder called `Dev` is likelier a person's. */
const partOfCell = (cell: string): Part | null => (/^dev$/i.test(cell) ? 'test' : partNamed(cell));

/** The split that a column states: every cell names a part, and both parts occur. */
export function splitNamed(cells: readonly string[]): Part[] | undefined {
  const parts: Part[] = [];
  for (const cell of cells) {
    const part = partOfCell(cell);
    if (!part) return undefined;
    parts.push(part);
  }
  return hasBothParts(parts) ? parts : undefined;
}

export const hasBothParts = (parts: readonly (Part | null)[]): boolean =>
  parts.includes('train') && parts.includes('test');

/** The innermost folder that names a part decides. */
export function partOfPath(path: string): Part | null {
  return path.split('/').slice(0, -1).map(partNamed).findLast(Boolean) ?? null;
}

/** Headings under which numbers stand for parts, and the part for each number from 0. */
const CODES: [RegExp, Part[]][] = [
  [/partition|split/i, ['train', 'test', 'test']],
  [/^(is[ _]?)?train/i, ['test', 'train']],
  [/^(is[ _]?)?(test|val)/i, ['train', 'test']],
];

/** As `splitNamed`, but cells may be empty, or codes such as CelebA's 0, 1 and 2. */
export function partsOfColumn(
  heading: string,
  cells: readonly string[],
): (Part | null)[] | undefined {
  const codes = CODES.find(([pattern]) => pattern.test(heading))?.[1] ?? [];
  const parts = cells.map((cell) => {
    const code = cell.replace(/^true$/i, '1').replace(/^false$/i, '0');
    return /^\d$/.test(code) ? (codes.at(Number(code)) ?? null) : partOfCell(cell);
  });
  return parts.every((part, row) => part ?? !cells[row]) && hasBothParts(parts) ? parts : undefined;
}
