import { extent } from 'd3-array';
import type { Series } from './chart.ts';

interface Side {
  /** In data units. */
  readonly range: [number, number];
  /** In Plotly's scene, where the default cube has sides of 1. */
  readonly length: number;
}

const DIAGONAL = 1.8;
/** A side that is any shorter, as a share of the longest, has no room for its labels. */
const LEAST_SHARE = 0.35;
const PADDING = 1.08;

/** A box around points in three dimensions, in which a unit has one length on every axis. */
export function equalBox(series: readonly Series[]): Record<'x' | 'y' | 'z', Side> {
  const extents = (['x', 'y', 'z'] as const).map((name) => {
    const [low = 0, high = 0] = extent(series.flatMap((one) => Array.from(one[name] ?? [])));
    return { middle: (low + high) / 2, span: PADDING * (high - low) };
  });
  const widest = Math.max(...extents.map(({ span }) => span)) || 1;
  const shares = extents.map(({ span }) => Math.max(span / widest, LEAST_SHARE));
  // The diagonal is held constant, so that the box stays in view whatever its shape.
  const longest = DIAGONAL / Math.hypot(...shares);
  const [x, y, z] = extents.map(({ middle }, i): Side => {
    const reach = (shares[i] * widest) / 2;
    return { range: [middle - reach, middle + reach], length: shares[i] * longest };
  });
  return { x, y, z };
}
