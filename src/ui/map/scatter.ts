import type { Colouring } from '../palette.ts';
import type { Chart } from '../plot/chart.ts';

/** Points in a plane, one a row of the data. */
export interface Scatter {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly colouring: Colouring;
}

/** The same points as a chart, to export, to tabulate, or with `depth` to draw in three dimensions. */
export function scatterChart(
  { x, y, xTitle, yTitle, colouring }: Scatter,
  names: readonly string[],
  depth?: { z: Float64Array; title: string },
): Chart {
  return {
    x: { title: xTitle },
    y: { title: yTitle },
    z: depth && { title: depth.title },
    legend: colouring.groups.length > 1,
    series: colouring.groups.map(({ name, colour, rows }) => ({
      name,
      colour,
      style: 'points',
      x: rows.map((row) => x[row]),
      y: rows.map((row) => y[row]),
      z: depth && rows.map((row) => depth.z[row]),
      names: rows.map((row) => names[row]),
      ids: rows,
    })),
  };
}
