/** Stated in docs/formats.md. */
export const LIMITS = {
  pictures: 50_000,
  pixelsPerPicture: 150_000_000,
  unpackedBytes: 8 * 2 ** 30,
  archiveDepth: 2,
  pictureCells: 500_000_000,
  tableCells: 50_000_000,
  /** The longest string that browsers allow is a little longer. */
  tableBytes: 500_000_000,
  documents: 200_000,
} as const;

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}
