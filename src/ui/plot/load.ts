import type { Chart } from './chart.ts';

export type Plotly = typeof import('./plotly.ts');

/** Plotly, with its WebGL half only if `chart` has three axes. */
export async function loadPlotly(chart?: Chart): Promise<Plotly> {
  const plotly = await import('./plotly.ts');
  if (chart?.z) plotly.register([(await import('plotly.js/lib/scatter3d')).default]);
  return plotly;
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs drawings one a task, so that several plots at once do not block the page. */
export function inTurn(drawing: () => Promise<void>): Promise<void> {
  const turn = lastTurn.then(nextTask).then(drawing);
  lastTurn = turn.catch(() => undefined);
  return turn;
}
