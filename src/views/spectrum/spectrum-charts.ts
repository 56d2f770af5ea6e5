import { type Chart, countingAxis, ordinals } from '../../ui/plot/chart.ts';

export const SHARES = [0.9, 0.95, 0.99];

export function spectrumChart(values: Float64Array, log: boolean): Chart {
  const [first, last] = [values[0], values[values.length - 1]];
  return {
    x: countingAxis('Component', values.length),
    y: {
      title: 'Singular value σ',
      log,
      range: log ? [last / 1.3, first * 1.3] : [0, first * 1.06],
    },
    series: [
      { name: 'σ', style: 'marked-line', colour: '--ink', x: ordinals(values.length), y: values },
    ],
  };
}

export function cumulativeChart(kept: Float64Array): Chart {
  return {
    x: countingAxis('Components kept, k', kept.length),
    y: {
      title: 'Variance kept',
      format: 'percent',
      range: [Math.max(0, Math.min(kept[0] - 0.1, 0.7)), 1.03],
    },
    series: [
      {
        name: 'Variance kept',
        style: 'marked-line',
        colour: '--ink',
        x: ordinals(kept.length),
        y: kept,
      },
    ],
    guides: SHARES,
  };
}
