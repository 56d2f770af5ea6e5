import type { PictureShape, Raster } from '../../read/picture/raster.ts';
import type { Face } from './face.ts';

/** How faces lie in a few pictures of a set. */
export interface Survey {
  /** The main face's distance between the eyes, over the picture's shorter side. Null with no faces. */
  readonly faceSize: number | null;
  readonly groupPhotos: boolean;
}

/** In a close crop the eyes are at least this share of the shorter side apart. ORL has 0.37, LFW 0.17. */
export const CLOSE_CROP = 0.25;
/** A picture smaller than this can hardly be anything but a crop, and is not worth a search. */
const SMALLEST_SNAPSHOT = 128;
const FEWEST_IN_A_GROUP = 4;

export function maybeSnapshot({ width, height }: PictureShape): boolean {
  return Math.min(width, height) >= SMALLEST_SNAPSHOT;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** `faces` holds all the faces of each picture, with the main one first. */
export function survey(pictures: readonly Raster[], faces: readonly Face[][]): Survey {
  const sizes = pictures.flatMap(({ width, height }, i) =>
    faces[i]
      .slice(0, 1)
      .map(({ leftEye, rightEye }) => Math.hypot(rightEye.x - leftEye.x, rightEye.y - leftEye.y))
      .map((distance) => distance / Math.min(width, height)),
  );
  return {
    faceSize: sizes.length > 0 ? median(sizes) : null,
    groupPhotos: median(faces.map(({ length }) => length)) >= FEWEST_IN_A_GROUP,
  };
}
