import type { ComponentProps, ReactElement } from 'react';
import { Picture } from '../../ui/Picture.tsx';
import { useAnalysis } from '../analysis-context.ts';

/** The mean face, to be laid over a photo. */
export function Ghost(): ReactElement | null {
  const { model, dataset } = useAnalysis();
  if (dataset.features.kind !== 'picture') return null;
  return (
    <div className="ghost">
      <Picture values={model.mean} shape={dataset.features.shape} />
    </div>
  );
}

/** The frame of the data's pictures, with a ghost of the mean face over what it holds. */
export function Stage({ children, ...rest }: ComponentProps<'div'>): ReactElement {
  const { features } = useAnalysis().dataset;
  const aspect = features.kind === 'picture' ? features.shape.height / features.shape.width : 1;
  return (
    <div className="large-vector stage" style={{ '--aspect': aspect }} {...rest}>
      {children}
      <Ghost />
    </div>
  );
}
