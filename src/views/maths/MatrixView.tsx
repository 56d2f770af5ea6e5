import { type ReactElement, useMemo } from 'react';
import { coarsen } from '../../analysis/low-rank.ts';
import { range } from '../../linalg/matrix.ts';
import { largestMagnitude, norm } from '../../linalg/vector.ts';
import { figure, withoutRounding } from '../../ui/format.ts';
import type { Painting } from '../../ui/paint.ts';
import { Picture } from '../../ui/Picture.tsx';

/** A matrix that is made a row at a time, since the whole may be too large to hold. */
export interface LazyMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly rowAt: (row: number) => Float64Array;
}

const MOST_CELLS = { high: 160, wide: 320 };
/** Contrast is set by the typical entry, or a few large ones would leave the rest all grey. */
const FULL_CONTRAST = 2.5;

/** One cell an entry. A larger matrix gives evenly spaced rows, and the means of runs of columns. */
function heatMap({ rows, columns, rowAt }: LazyMatrix): Painting {
  const height = Math.min(rows, MOST_CELLS.high);
  const step = Math.ceil(columns / MOST_CELLS.wide);
  const width = Math.ceil(columns / step);
  const values = new Float64Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = rowAt(Math.floor((y * rows) / height));
    values.set(step === 1 ? row : coarsen(row, step), y * width);
  }
  const typical = norm(values) / Math.sqrt(values.length);
  return { values, shape: { width, height }, signed: FULL_CONTRAST * typical };
}

export function MatrixPicture({
  matrix,
  label,
}: {
  matrix: LazyMatrix;
  label: string;
}): ReactElement | null {
  const painting = useMemo(
    () => (matrix.rows * matrix.columns > 0 ? heatMap(matrix) : null),
    [matrix],
  );
  return painting && <Picture {...painting} label={label} />;
}

const CORNER = 3;

/** The first few entries, as numbers. */
export function MatrixCorner({
  matrix: { rows, columns, rowAt },
  label,
}: {
  matrix: LazyMatrix;
  label: string;
}): ReactElement | null {
  if (rows * columns === 0) return null;
  const wide = Math.min(CORNER, columns);
  const line = (row: number): string[] => {
    const values = rowAt(row);
    const largest = largestMagnitude(values);
    return range(wide).map((j) => figure(withoutRounding(values[j], largest)));
  };
  const lines = range(Math.min(CORNER, rows)).map((row) => [
    ...line(row),
    ...(columns > wide ? ['…'] : []),
  ]);
  if (rows > CORNER) lines.push(range(wide).map(() => '⋮'));
  return (
    <table className="matrix-corner" aria-label={label}>
      <tbody>
        {lines.map((cells, i) => (
          <tr key={i}>
            {cells.map((cell, j) => (
              <td key={j}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
