import type { Model } from '../../analysis/pca.ts';
import { deviation } from '../../analysis/rebuild.ts';
import { figure } from '../../ui/format.ts';

/** A score on one component, as every view shows it. Rounding error reads 0. */
export function weightText(model: Model, component: number, score: number): string {
  if (Math.abs(score) < 1e-9 * deviation(model, component)) return '0';
  return `${score > 0 ? '+' : ''}${figure(score)}`;
}
