/** In a picture's pixels, from its top left corner. The middle of the first pixel is (0.5, 0.5). */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Left and right are the viewer's. */
export interface Eyes {
  readonly leftEye: Point;
  readonly rightEye: Point;
}

export interface Landmarks extends Eyes {
  readonly mouth: Point;
}

export interface Face extends Landmarks {
  /** How sure it is that this is a well placed face, from 0 to 1. One placed by hand has 1. */
  readonly confidence: number;
}

/** `main` is the large, central face of a picture. `all` is every face, with the main one first. */
export type FaceChoice = 'main' | 'all';

/** A face less sure than this is shown to the user first. */
export const DOUBTFUL_BELOW = 0.75;

/** Landmarks from a rule for each of their six coordinates. */
export function landmarksBy(
  coordinate: (part: keyof Landmarks, axis: keyof Point) => number,
): Landmarks {
  const point = (part: keyof Landmarks): Point => ({
    x: coordinate(part, 'x'),
    y: coordinate(part, 'y'),
  });
  return { leftEye: point('leftEye'), rightEye: point('rightEye'), mouth: point('mouth') };
}
