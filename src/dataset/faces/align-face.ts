import { channelsOf, type PictureShape, type Raster } from '../../read/picture/raster.ts';
import type { Sampling } from '../pictures/resample.ts';
import type { Eyes, Face, Landmarks, Point } from './face.ts';

/** The size of aligned faces, unless the recipe gives one. */
export const FACE_SHAPE: PictureShape = { width: 64, height: 80 };

/** Where eyes and mouth go in an uncropped frame, from its middle and in units of its height. */
const PLACES = { eyeAcross: 0.2, eyeDown: -0.115, mouthDown: 0.28 };

/** Takes (x, y) to (a·x − b·y + shift.x, b·x + a·y + shift.y): a turn, a scaling and a shift. */
export interface Similarity {
  readonly a: number;
  readonly b: number;
  readonly shift: Point;
}

export function moved({ a, b, shift }: Similarity, { x, y }: Point): Point {
  return { x: a * x - b * y + shift.x, y: b * x + a * y + shift.y };
}

function centroid(points: readonly Point[]): Point {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((total, point) => total + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

/** The similarity that takes each of `from` closest to its partner in `to`, by least squares. */
export function fitSimilarity(from: readonly Point[], to: readonly Point[]): Similarity {
  const [source, target] = [centroid(from), centroid(to)];
  let [along, across, squares] = [0, 0, 0];
  from.forEach((point, i) => {
    const [x, y] = [point.x - source.x, point.y - source.y];
    const [u, v] = [to[i].x - target.x, to[i].y - target.y];
    along += x * u + y * v;
    across += x * v - y * u;
    squares += x * x + y * y;
  });
  const turn = { a: along / squares, b: across / squares, shift: { x: 0, y: 0 } };
  const { x, y } = moved(turn, source);
  return { ...turn, shift: { x: target.x - x, y: target.y - y } };
}

/** The fixed places of eyes and mouth in a frame of this shape. A lower `crop` keeps less around them. */
export function framing({ width, height }: PictureShape, crop: number): Landmarks {
  const unit = (Math.min(height, (width * FACE_SHAPE.height) / FACE_SHAPE.width) * 100) / crop;
  const at = (x: number, y: number): Point => ({
    x: width / 2 + unit * x,
    y: height / 2 + unit * y,
  });
  return {
    leftEye: at(-PLACES.eyeAcross, PLACES.eyeDown),
    rightEye: at(PLACES.eyeAcross, PLACES.eyeDown),
    mouth: at(0, PLACES.mouthDown),
  };
}

/** A face that the user has placed by its eyes. Its mouth is put where it leaves the eyes exact. */
export function faceFromEyes({ leftEye, rightEye }: Eyes): Face {
  const usual = framing(FACE_SHAPE, 100);
  const toPicture = fitSimilarity([usual.leftEye, usual.rightEye], [leftEye, rightEye]);
  return { leftEye, rightEye, mouth: moved(toPicture, usual.mouth), confidence: 1 };
}

/** From a frame in which eyes and mouth belong at `places`, to the picture that holds `face`. */
export function frameToPicture(places: Landmarks, face: Landmarks): Similarity {
  const points = ({ leftEye, rightEye, mouth }: Landmarks): Point[] => [leftEye, rightEye, mouth];
  return fitSimilarity(points(places), points(face));
}

/**
 * What a frame of `shape` shows of the picture. Past the picture's edge, the edge goes on. `area`
 * averages bilinear samples that lie at most a source pixel apart. Only +, −, ×, ÷ and square roots
 * are used, which every browser rounds alike.
 */
export function warp(
  image: Raster,
  { a, b, shift }: Similarity,
  { width, height }: PictureShape,
  sampling: Sampling,
): Uint8Array {
  const channels = channelsOf(image);
  const { pixels } = image;
  const stride = image.width * channels;
  const steps = sampling === 'area' ? Math.ceil(Math.sqrt(a * a + b * b)) || 1 : 1;
  const sums = new Float64Array(width * height * channels);
  for (let line = 0; line < height * steps; line++) {
    const y = (line + 0.5) / steps;
    const first = Math.floor(y) * width;
    for (let place = 0; place < width * steps; place++) {
      const x = (place + 0.5) / steps;
      let u = Math.max(0, Math.min(image.width - 1, a * x - b * y + shift.x - 0.5));
      let v = Math.max(0, Math.min(image.height - 1, b * x + a * y + shift.y - 0.5));
      if (sampling === 'nearest') [u, v] = [Math.round(u), Math.round(v)];
      const across = u - (u | 0);
      const down = v - (v | 0);
      const right = across > 0 ? channels : 0;
      const below = down > 0 ? stride : 0;
      let from = (v | 0) * stride + (u | 0) * channels;
      let to = (first + (x | 0)) * channels;
      for (let channel = 0; channel < channels; channel++, from++, to++) {
        const upper = pixels[from] + across * (pixels[from + right] - pixels[from]);
        const lower =
          pixels[from + below] + across * (pixels[from + below + right] - pixels[from + below]);
        sums[to] += upper + down * (lower - upper);
      }
    }
  }
  return new Uint8Array(sums.map((sum) => sum / (steps * steps) + 0.5));
}

/** One face of a picture as a row: upright, with eyes and mouth at their fixed places. */
export function alignFace(
  image: Raster,
  face: Landmarks,
  shape: PictureShape,
  { sampling, crop }: { readonly sampling: Sampling; readonly crop: number },
): Uint8Array {
  return warp(image, frameToPicture(framing(shape, crop), face), shape, sampling);
}
