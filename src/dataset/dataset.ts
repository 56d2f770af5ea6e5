import type { Matrix } from '../linalg/matrix.ts';

export interface ImageShape {
  readonly width: number;
  readonly height: number;
}

/** One byte a pixel, row by row. */
export interface GreyImage extends ImageShape {
  readonly pixels: Uint8Array;
}

/** What the columns are. */
export type Features = { readonly kind: 'image'; readonly shape: ImageShape };

/** A known cause of variation, with one value a row and words for its two ends. */
export interface Factor {
  readonly name: string;
  readonly values: number[];
  readonly low: string;
  readonly high: string;
}

export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

/** What every input becomes, and all that an analysis or a view knows of it. */
export interface Dataset {
  readonly matrix: Matrix;
  readonly features: Features;
  readonly names: string[];
  /** The empty string is no label. */
  readonly labels: string[];
  readonly factors: Factor[];
}

/** A file as the user gave it. `path` starts at the dropped item. */
export interface SourceFile {
  readonly path: string;
  readonly blob: Blob;
}

export interface SampleName {
  readonly sample: 'faces';
}

export type Source = { readonly files: SourceFile[] } | SampleName;
