import { FACE_SHAPE, frameToPicture, framing } from './align-face.ts';
import type { Face, Point } from './face.ts';
import { distance, look, type Range, type Sighting } from './look.ts';
import type { Pyramid } from './pyramid.ts';

/** The side of a closer look in face widths: where each network places eyes and mouth best. */
const VIEW_SIDES: Record<Range, number> = { shortRange: 2.2, fullRange: 3 };
/** With this score from the short-range network, the full-range one need not be asked. */
const SURE = 0.8;
/** A look that moves eyes and mouth by less than this share of the face's width is the last. */
const SETTLED = 0.08;
const MOST_LOOKS = 3;
const LEAST_SCORE = 0.6;

export interface Confirmed extends Sighting, Face {}

export function isSameFace(p: Sighting, q: Sighting): boolean {
  return distance(p.centre, q.centre) < Math.max(p.size, q.size) / 2;
}

/**
 * Looks again at a sighting, upright and at a good scale. That places it better, and shows up most
 * things that only looked like a face. Those give `undefined`.
 */
export function confirm(pyramid: Pyramid, first: Sighting): Confirmed | undefined {
  let face = first;
  let [score, movement] = [0, Infinity];
  for (let looks = 0; looks < MOST_LOOKS && movement > SETTLED; looks++) {
    const closer = lookCloser(pyramid, face, 'shortRange');
    if (!closer) break;
    movement = disagreement(face, closer);
    face = closer;
    score = closer.score;
  }
  if (score < SURE || movement > SETTLED) {
    const other = lookCloser(pyramid, face, 'fullRange');
    if (!other) return undefined;
    movement = disagreement(face, other);
    if (other.score > score) face = other;
    score = (score + other.score) / 2;
    if (score < LEAST_SCORE) return undefined;
  }
  const steadiness = 1 - ramp(movement, SETTLED, 5 * SETTLED);
  const frontness = 1 - ramp(turnOf(face), 0.3, 1.5);
  return { ...face, confidence: score * Math.max(0.3, steadiness) * Math.max(0.3, frontness) };
}

function lookCloser(pyramid: Pyramid, face: Sighting, range: Range): Sighting | undefined {
  const view = { centre: face.centre, side: VIEW_SIDES[range] * face.size, across: acrossOf(face) };
  return look(pyramid, view, range).find(
    (seen) => isSameFace(seen, face) && seen.size < 2 * face.size && face.size < 2 * seen.size,
  );
}

/** The unit vector from the face's left to its right. */
function acrossOf(face: Sighting): Point {
  const { a, b } = frameToPicture(framing(FACE_SHAPE, 100), face);
  const length = Math.sqrt(a * a + b * b);
  return length > 0 ? { x: a / length, y: b / length } : { x: 1, y: 0 };
}

/** How far apart two looks put eyes and mouth on average, in face widths. */
function disagreement(p: Sighting, q: Sighting): number {
  const parts = ['leftEye', 'rightEye', 'mouth'] as const;
  return parts.reduce((sum, part) => sum + distance(p[part], q[part]), 0) / (3 * q.size);
}

/** How far the nose is to one side: 0 midway between the eyes, and 0.5 straight below one. */
function turnOf({ leftEye, rightEye, nose }: Sighting): number {
  const [x, y] = [rightEye.x - leftEye.x, rightEye.y - leftEye.y];
  return Math.abs(((nose.x - leftEye.x) * x + (nose.y - leftEye.y) * y) / (x * x + y * y) - 0.5);
}

/** Rises from 0 at `start` to 1 at `end`. */
function ramp(value: number, start: number, end: number): number {
  return Math.max(0, Math.min(1, (value - start) / (end - start)));
}
