import type { Work } from '../state/session.ts';

/** Rises only if a field changes meaning. Added fields do not count. */
const SUMMARY_VERSION = 1;

/** The recipe under the names of the address parameters, with the automatic choices filled in. */
function settingsOf({ settings, contents }: Work, k: number): object {
  const { sampling, crop, standardize, components, labelRule, minPictures } = settings;
  const size = `${contents.shape.width}x${contents.shape.height}`;
  return {
    size,
    sampling,
    crop,
    standardize,
    components,
    k,
    labels: labelRule ?? contents.labelings.guess,
    min: minPictures,
  };
}

export function summaryJson(
  work: Work,
  k: number,
  varianceRatio: Float64Array,
  labels: ReadonlyMap<string, number>,
): Blob {
  const { origin, dataset, model, contents, timings } = work;
  const summary = {
    version: SUMMARY_VERSION,
    name: origin.title,
    rows: dataset.matrix.rows,
    columns: dataset.matrix.columns,
    settings: settingsOf(work, k),
    singularValues: [...model.singularValues],
    varianceRatio: [...varianceRatio],
    sumOfSquares: model.sumOfSquares,
    labels: Object.fromEntries(labels),
    skipped: contents.skipped,
    duplicates: contents.duplicates,
    partial: contents.damage.length > 0,
    solver: model.solver,
    timings,
  };
  return new Blob([JSON.stringify(summary, null, 2), '\n'], { type: 'application/json' });
}
