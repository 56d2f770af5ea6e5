import { memo, type ReactElement, type ReactNode, useMemo } from 'react';
import { rebuildRow } from '../../analysis/rebuild.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { copyRow, rowOf } from '../../linalg/matrix.ts';
import { Picture } from '../../ui/Picture.tsx';
import './shared.css';
import { useWork } from './work-context.ts';

/** `data` is in the data's units, a `difference` is between two such, and a `direction` is a unit vector. */
export type VectorRole = 'data' | 'difference' | 'direction';

interface Labelled {
  label?: string;
}

/** A residual is drawn at twice the contrast of a picture: ±64 grey levels reach black and white. */
export const SIGNED = { data: undefined, difference: 64, direction: 'fit' } as const;

/** Height over width of what `VectorView` draws. */
export function aspectOf({ features }: Dataset): number {
  return features.shape.height / features.shape.width;
}

/** One value a column, drawn in the way that suits the data. */
export function VectorView({
  values,
  role,
  label,
}: Labelled & { values: Float64Array; role: VectorRole }): ReactElement {
  const { features } = useWork().dataset;
  return <Picture values={values} shape={features.shape} signed={SIGNED[role]} label={label} />;
}

export const RowView = memo(function RowView({
  row,
  label,
}: Labelled & { row: number }): ReactElement {
  const { matrix } = useWork().dataset;
  return (
    <VectorView
      values={useMemo(() => copyRow(matrix, row), [matrix, row])}
      role="data"
      label={label}
    />
  );
});

export const RebuiltView = memo(function RebuiltView({
  row,
  k,
  label,
}: Labelled & { row: number; k: number }): ReactElement {
  const { model } = useWork();
  return (
    <VectorView
      values={useMemo(() => rebuildRow(model, row, k), [model, row, k])}
      role="data"
      label={label}
    />
  );
});

export const ComponentView = memo(function ComponentView({
  index,
  label,
}: Labelled & { index: number }): ReactElement {
  const { components } = useWork().model;
  return (
    <VectorView
      values={useMemo(() => rowOf(components, index), [components, index])}
      role="direction"
      label={label}
    />
  );
});

export function Captioned({
  caption,
  detail,
  children,
}: {
  caption: string;
  detail?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <figure className="captioned">
      {children}
      <figcaption>
        <span className="one-line" title={caption}>
          {caption}
        </span>
        {detail && <small>{detail}</small>}
      </figcaption>
    </figure>
  );
}
