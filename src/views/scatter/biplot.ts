import { rowOf } from '../../linalg/matrix.ts';
import { largestMagnitude } from '../../linalg/vector.ts';
import type { Analysis } from '../../state/session.ts';
import type { Arrow } from '../../ui/map/scatter.ts';
import { strongest } from '../vector/bars.ts';

const MOST_ARROWS = 8;

/** The columns that weigh most in this plane, all stretched alike to about the reach of the points. */
export function biplotArrows(
  { dataset: { features }, model }: Analysis,
  axes: readonly number[],
  scores: readonly Float64Array[],
): Arrow[] {
  if (features.kind === 'picture') return [];
  const loadings = axes.map((axis) => rowOf(model.components, axis));
  const [across, up] = loadings;
  const columns = strongest(
    across.map((loading, j) => Math.hypot(loading, up[j])),
    MOST_ARROWS,
  );
  const stretch =
    0.9 *
    Math.min(
      ...loadings.map(
        (along, i) => largestMagnitude(scores[i]) / largestMagnitude(columns.map((j) => along[j])),
      ),
    );
  return columns.map((j) => ({
    name: features.names[j],
    x: stretch * across[j],
    y: stretch * up[j],
  }));
}
