// The geometry of placing eyes by hand, in the pixels of the whole picture.
import type { PictureShape } from '../../dataset/dataset.ts';
import type { Eyes, Point } from '../../dataset/faces/face.ts';

export type Grip = keyof Eyes | 'both';

/** Eyes on one spot would give the face no size. */
const LEAST_DISTANCE = 2;
/** The side of a close view, in distances between the eyes. */
const CLOSE_VIEW = 5;

export function eyeDistance({ leftEye, rightEye }: Eyes): number {
  return Math.hypot(rightEye.x - leftEye.x, rightEye.y - leftEye.y);
}

/** The point midway between the eyes, moved towards the chin by `down` times their distance. */
export function between({ leftEye: a, rightEye: b }: Eyes, down: number): Point {
  return { x: (a.x + b.x) / 2 - down * (b.y - a.y), y: (a.y + b.y) / 2 + down * (b.x - a.x) };
}

/** The square to show: around these eyes, or with none around the whole picture. */
export function squareAround(
  eyes: Eyes | null,
  { width, height }: PictureShape,
): { left: number; top: number; side: number } {
  const whole = Math.max(width, height);
  const side = Math.min(whole, eyes ? CLOSE_VIEW * eyeDistance(eyes) : whole);
  const { x, y } = eyes && side < whole ? between(eyes, 0.3) : { x: width / 2, y: height / 2 };
  return { left: x - side / 2, top: y - side / 2, side };
}

/** The eyes stay on the picture, and apart. */
export function moveEyes(eyes: Eyes, grip: Grip, by: Point, { width, height }: PictureShape): Eyes {
  const move = (eye: keyof Eyes): Point => {
    const { x, y } = eyes[eye];
    if (grip !== eye && grip !== 'both') return { x, y };
    return {
      x: Math.max(0, Math.min(width, x + by.x)),
      y: Math.max(0, Math.min(height, y + by.y)),
    };
  };
  const moved = { leftEye: move('leftEye'), rightEye: move('rightEye') };
  return eyeDistance(moved) < LEAST_DISTANCE
    ? { leftEye: eyes.leftEye, rightEye: eyes.rightEye }
    : moved;
}

/** Level eyes around `point`, as far apart as is usual among the picture's other faces. */
export function eyesAt(point: Point, others: readonly Eyes[], shape: PictureShape): Eyes {
  const usual = others
    .map(eyeDistance)
    .sort((a, b) => a - b)
    .at(others.length >> 1);
  const half = Math.max(LEAST_DISTANCE, usual ?? Math.min(shape.width, shape.height) / 5) / 2;
  const x = Math.max(half, Math.min(shape.width - half, point.x));
  const y = Math.max(0, Math.min(shape.height, point.y));
  return { leftEye: { x: x - half, y }, rightEye: { x: x + half, y } };
}
