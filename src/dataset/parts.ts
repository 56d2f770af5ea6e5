/** The side of a split that a row is on. Validation rows are held out too, so they count as test rows. */
export type Part = 'train' | 'test';

const PART_NAME =
  /^(?:(?:public|private|seg|images?|data)[ _-]?)?(?:(train(?:ing)?)|test(?:ing)?|val|valid|validation|dev|eval|evaluation|hold[ _-]?out)(?:[ _-]?(?:set|data|dataset|images?|imgs?|faces))?$/i;

/** The part that a folder or a cell names, as `Training`, `PublicTest` and `val` do. Else null. */
export function partNamed(name: string): Part | null {
  const match = PART_NAME.exec(name.trim());
  return match && (match.at(1) ? 'train' : 'test');
}

/** The split that a column states: every cell names a part, and both parts occur. */
export function splitNamed(cells: readonly string[]): Part[] | undefined {
  const parts: Part[] = [];
  for (const cell of cells) {
    const part = partNamed(cell);
    if (!part) return undefined;
    parts.push(part);
  }
  return hasBothParts(parts) ? parts : undefined;
}

export const hasBothParts = (parts: readonly (Part | null)[]): boolean =>
  parts.includes('train') && parts.includes('test');
