/**
 * What the build hands to the first screen, beside one strip of square grey pictures. From the top,
 * the strip holds the mean, each eigenface, and the original of each face.
 */
export interface FirstFaceNumbers {
  /** The width and height of one picture. */
  readonly side: number;
  /** What one grey level stands for in each eigenface, whose zero is level 128. */
  readonly steps: readonly number[];
  /** The scores of each face. */
  readonly weights: readonly (readonly number[])[];
}
