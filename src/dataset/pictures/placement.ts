// Where a row's frame lies in a photo. Each similarity here takes the frame's pixels to the photo's.
import type { PictureShape } from '../dataset.ts';
import { fitSimilarity, moved, type Similarity } from '../faces/align-face.ts';
import { cropWindow } from './resample.ts';

/** How the user has moved a photo in the frame. The shift is in frame widths and heights. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  /** Degrees clockwise. */
  readonly turn: number;
}

export const UNADJUSTED: Placement = { x: 0, y: 0, zoom: 1, turn: 0 };

/** The frame that `resample` cuts from the middle of a whole picture. */
export function centreCrop(picture: PictureShape, shape: PictureShape, crop: number): Similarity {
  const { left, top, width, height } = cropWindow(picture, shape, crop);
  return fitSimilarity(
    [
      { x: 0, y: 0 },
      { x: shape.width, y: shape.height },
    ],
    [
      { x: left, y: top },
      { x: left + width, y: top + height },
    ],
  );
}

/** `first`, and then `second`. */
export function composed(first: Similarity, second: Similarity): Similarity {
  return {
    a: second.a * first.a - second.b * first.b,
    b: second.b * first.a + second.a * first.b,
    shift: moved(second, first.shift),
  };
}

export function scaling(factor: number): Similarity {
  return { a: factor, b: 0, shift: { x: 0, y: 0 } };
}

/** The frame once the photo has been turned and zoomed about the frame's middle, and then moved. */
export function adjusted(
  toPhoto: Similarity,
  { width, height }: PictureShape,
  { x, y, zoom, turn }: Placement,
): Similarity {
  const angle = (turn * Math.PI) / 180;
  const back = {
    a: Math.cos(angle) / zoom,
    b: -Math.sin(angle) / zoom,
    shift: { x: width / 2, y: height / 2 },
  };
  const shift = moved(back, { x: -(0.5 + x) * width, y: -(0.5 + y) * height });
  return composed({ ...back, shift }, toPhoto);
}
