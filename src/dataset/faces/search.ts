import type { PictureShape } from '../../read/picture/raster.ts';
import type { Point } from './face.ts';
import type { Range, View } from './look.ts';

const UPRIGHT: Point = { x: 1, y: 0 };
/** The networks cope with some 30° of tilt. These views are turned by ±45°, ±90° and 180°. */
const TURNS: readonly Point[] = [
  { x: Math.SQRT1_2, y: Math.SQRT1_2 },
  { x: Math.SQRT1_2, y: -Math.SQRT1_2 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: -1, y: 0 },
];
/** A face cut by a tile's edge is whole in the next tile, or is large enough for the sweep before. */
const OVERLAP = 0.2;
/** Smaller tiles would only enlarge pixels. */
const LEAST_TILE_SIDE = 160;
/** Bounds the time that a picture of any size or shape can take. */
const MOST_TILES = 100;

/** Views of one scale that cover the picture. */
export interface Sweep {
  readonly range: Range;
  readonly views: readonly View[];
  /** Whether it is made only if no face has been found before it. */
  readonly lastResort: boolean;
}

/** Where to look for faces: cheap views and large faces first. */
export function planSearch({ width, height }: PictureShape): Sweep[] {
  const long = Math.max(width, height);
  const whole = (
    range: Range,
    side: number,
    turns: readonly Point[],
    lastResort = false,
  ): Sweep => ({
    range,
    views: turns.map((across) => ({ centre: { x: width / 2, y: height / 2 }, side, across })),
    lastResort,
  });
  const sweeps = [
    whole('shortRange', long, [UPRIGHT]),
    // A face that fills the picture is seen only with a margin around it.
    whole('shortRange', 2 * long, [UPRIGHT]),
    whole('fullRange', long, [UPRIGHT]),
  ];
  for (let side = long / 2; side >= LEAST_TILE_SIDE; side /= 2) {
    const [columns, rows] = [tileCentres(width, side), tileCentres(height, side)];
    if (columns.length * rows.length > MOST_TILES) break;
    const views = rows.flatMap((y) =>
      columns.map((x) => ({ centre: { x, y }, side, across: UPRIGHT })),
    );
    sweeps.push({ range: 'fullRange', views, lastResort: false });
  }
  return [
    ...sweeps,
    whole('shortRange', 1.5 * long, TURNS, true),
    whole('fullRange', long, TURNS, true),
  ];
}

function tileCentres(length: number, side: number): number[] {
  if (length <= side) return [length / 2];
  const gaps = Math.ceil((length - side) / (side * (1 - OVERLAP)));
  return Array.from({ length: gaps + 1 }, (_, i) => side / 2 + (i * (length - side)) / gaps);
}
