import type { ComponentProps, ReactElement } from 'react';
import { aspectOf, VectorView } from '../shared/VectorView.tsx';
import { useWork } from '../shared/work-context.ts';

/** The frame of the data's pictures, with a ghost of the mean face over what it holds. */
export function Stage({ children, ...rest }: ComponentProps<'div'>): ReactElement {
  const { dataset, model, settings } = useWork();
  return (
    <div
      className="large-vector stage"
      style={{ '--aspect': aspectOf(dataset), '--height': '20rem', '--crop': settings.crop / 100 }}
      {...rest}
    >
      {children}
      <div className="ghost">
        <VectorView values={model.mean} role="data" />
      </div>
    </div>
  );
}
