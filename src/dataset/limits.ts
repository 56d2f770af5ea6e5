/** Stated in docs/formats.md. */
export const LIMITS = {
  images: 50_000,
  pixelsPerImage: 150_000_000,
  unpackedBytes: 8 * 2 ** 30,
  archiveDepth: 2,
  imageCells: 500_000_000,
} as const;

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}
