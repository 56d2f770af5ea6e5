import type { ReactElement } from 'react';
import type { Statistic } from '../../dataset/table/recipe.ts';
import { BOUNDS } from '../../engine/recipe.ts';
import { editReview, type Review } from '../../state/table-review.ts';
import { Checkbox, NumberField, Select } from '../../ui/controls.tsx';

const STATISTICS: [Statistic, string][] = [
  ['min', 'Minimum'],
  ['max', 'Maximum'],
  ['mean', 'Mean'],
];
const DEFAULT_ROWS = 11;
/** A wider table has its columns chosen by their roles alone. */
const MOST_LISTED = 40;

/** The list with `item` added at the end or taken out. It is never left empty. */
function toggled<T>(list: readonly T[], item: T, on: boolean): readonly T[] {
  const others = list.filter((other) => other !== item);
  if (on) return [...others, item];
  return others.length > 0 ? others : list;
}

export function WindowFields({ review: { draft, table } }: { review: Review }): ReactElement {
  const { windowRows, windowOrder, windowColumns, windowStatistics } = draft;
  const columns = table.preview.columns.map((column, index) => ({ ...column, index }));
  const features = columns.filter(({ role }) => role === 'feature');
  const chosen = windowColumns ?? features.map(({ index }) => index);
  const orderable = [
    ...columns.filter(({ kind }) => kind === 'time'),
    ...columns
      .filter(({ kind }) => kind === 'number' || kind === 'identifier')
      .slice(0, MOST_LISTED),
  ];
  const time = columns.find(({ kind }) => kind === 'time')?.index ?? null;
  return (
    <>
      <Checkbox
        label="Sliding window, for sensor logs"
        value={windowRows !== null}
        onChange={(on) =>
          editReview({
            windowRows: on ? DEFAULT_ROWS : null,
            windowOrder: on ? time : null,
            windowColumns: null,
          })
        }
      />
      {windowRows !== null && (
        <div className="stack window-fields">
          <div className="row">
            <Select<number | null>
              label="Order by"
              value={windowOrder}
              options={[
                [null, 'The file’s order'],
                ...orderable.map(({ index, name }) => [index, name] as const),
              ]}
              onChange={(value) => editReview({ windowOrder: value })}
            />
            <NumberField
              label="Rows in a window"
              {...BOUNDS.windowRows}
              value={windowRows}
              onChange={(value) => editReview({ windowRows: value })}
            />
            {STATISTICS.map(([statistic, name]) => (
              <Checkbox
                key={statistic}
                label={name}
                value={windowStatistics.includes(statistic)}
                onChange={(on) =>
                  editReview({ windowStatistics: toggled(windowStatistics, statistic, on) })
                }
              />
            ))}
          </div>
          {features.length <= MOST_LISTED && (
            <div className="row" role="group" aria-label="Columns in the window">
              {features.map(({ index, name }) => (
                <Checkbox
                  key={index}
                  label={name}
                  value={chosen.includes(index)}
                  onChange={(on) => editReview({ windowColumns: toggled(chosen, index, on) })}
                />
              ))}
            </div>
          )}
          <p className="note">
            Each row is summed up with the {windowRows - 1} after it. Missing values within a window
            are ignored.
          </p>
        </div>
      )}
    </>
  );
}
