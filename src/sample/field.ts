import { bell, clamp } from './curves.ts';

/**
 * One number per cell of a square grid laid over a head seen from the front. Positions are in
 * millimetres from the point between the eyes: x to the right, y down, depth towards the camera.
 */
export type Field = Float32Array;

/** Cells along each side. */
export const GRID = 160;
/** Millimetres between cells. */
export const CELL = 1.5;
const LEFT = (-(GRID - 1) * CELL) / 2;
const TOP = -108;

/** An upright ellipse, or the box around it. */
export interface Patch {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
}

type CellVisitor = (cell: number, x: number, y: number) => void;

export const SIDES = [-1, 1] as const;

export function createField(value: number = 0): Field {
  return new Float32Array(GRID * GRID).fill(value);
}

export function patch(x: number, y: number, radiusX: number, radiusY: number): Patch {
  return { x, y, radiusX, radiusY };
}

export function forEachCell({ x, y, radiusX, radiusY }: Patch, visit: CellVisitor): void {
  const firstColumn = Math.max(0, Math.ceil((x - radiusX - LEFT) / CELL));
  const lastColumn = Math.min(GRID - 1, Math.floor((x + radiusX - LEFT) / CELL));
  const firstRow = Math.max(0, Math.ceil((y - radiusY - TOP) / CELL));
  const lastRow = Math.min(GRID - 1, Math.floor((y + radiusY - TOP) / CELL));
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      visit(row * GRID + column, LEFT + column * CELL, TOP + row * CELL);
    }
  }
}

export const EVERYWHERE = patch(0, 0, Infinity, Infinity);

/** Adds a smooth mound, or a hollow if `height` is negative. `slant` lowers its right end. */
export function addMound(field: Field, area: Patch, height: number, slant: number = 0): void {
  const reach = { ...area, radiusY: area.radiusY + Math.abs(slant) * area.radiusX };
  forEachCell(reach, (cell, x, y) => {
    const across = x - area.x;
    const down = y - area.y - slant * across;
    field[cell] += height * bell(across / area.radiusX, down / area.radiusY);
  });
}

/** Adds a mound and its mirror image on the other side of the face. */
export function addMoundPair(field: Field, area: Patch, height: number, slant: number = 0): void {
  for (const side of SIDES) addMound(field, { ...area, x: side * area.x }, height, side * slant);
}

/** Bilinear look-up; the border cells extend outwards. */
export function valueAt(field: Field, x: number, y: number): number {
  const column = clamp((x - LEFT) / CELL, 0, GRID - 1.001);
  const row = clamp((y - TOP) / CELL, 0, GRID - 1.001);
  const across = column - (column | 0);
  const cell = (row | 0) * GRID + (column | 0);
  // `mix` is written out: this is the hottest code, and engines inline only so many calls.
  const upper = field[cell] + (field[cell + 1] - field[cell]) * across;
  const lower = field[cell + GRID] + (field[cell + GRID + 1] - field[cell + GRID]) * across;
  return upper + (lower - upper) * (row - (row | 0));
}

function blurRowsAndTranspose(field: Field, radius: number): Field {
  const result = createField();
  const weight = 1 / (2 * radius + 1);
  for (let row = 0; row < GRID; row++) {
    const start = row * GRID;
    let sum = field[start] * (radius + 1);
    for (let column = 0; column < radius; column++) sum += field[start + column];
    for (let column = 0; column < GRID; column++) {
      sum += field[start + Math.min(column + radius, GRID - 1)];
      sum -= field[start + Math.max(column - radius - 1, 0)];
      result[column * GRID + row] = sum * weight;
    }
  }
  return result;
}

/** A box blur reaching `radius` cells each way. */
export function blurred(field: Field, radius: number): Field {
  return blurRowsAndTranspose(blurRowsAndTranspose(field, radius), radius);
}
