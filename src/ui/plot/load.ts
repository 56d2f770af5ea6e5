import type { Chart } from './chart.ts';

export type Plotly = typeof import('./plotly.ts');

/** Plotly, with its WebGL half only if `chart` has three axes. */
export async function loadPlotly(chart?: Chart): Promise<Plotly> {
  const plotly = await import('./plotly.ts');
  if (chart?.z) plotly.register([(await import('plotly.js/lib/scatter3d')).default]);
  return plotly;
}
