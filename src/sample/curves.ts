// Polynomials only: engines may round Math.exp and Math.sin differently, but never + - * / sqrt.

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function square(value: number): number {
  return value * value;
}

/** Eases from 0 at `start` to 1 at `end`, whichever of the two is larger. */
export function ramp(start: number, end: number, value: number): number {
  const share = clamp((value - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}

/** A bell curve that is 1 at the origin and exactly 0 outside the unit circle. */
export function bell(u: number, v: number = 0): number {
  const inside = 1 - u * u - v * v;
  return inside > 0 ? inside * inside * inside : 0;
}

function latticeValue(column: number, row: number, seed: number): number {
  let hash = Math.imul(column, 0x27d4eb2d) ^ Math.imul(row, 0x165667b1) ^ seed;
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return Math.imul(hash ^ (hash >>> 13), 0x297a2d39) / 0x80000000;
}

/** Smooth value noise in [-1, 1], with features one unit across. */
export function noise(u: number, v: number, seed: number): number {
  const column = Math.floor(u);
  const row = Math.floor(v);
  const across = ramp(0, 1, u - column);
  return mix(
    mix(latticeValue(column, row, seed), latticeValue(column + 1, row, seed), across),
    mix(latticeValue(column, row + 1, seed), latticeValue(column + 1, row + 1, seed), across),
    ramp(0, 1, v - row),
  );
}
