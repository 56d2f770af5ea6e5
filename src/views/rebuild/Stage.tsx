import type { ComponentProps, ReactElement } from 'react';
import type { PictureShape } from '../../dataset/dataset.ts';
import { Picture } from '../../ui/Picture.tsx';
import { useAnalysis } from '../analysis-context.ts';

/** The frame of the data's pictures, with a ghost of the mean face over what it holds. */
export function Stage({
  shape,
  children,
  ...rest
}: { shape: PictureShape } & ComponentProps<'div'>): ReactElement {
  const { model, recipe } = useAnalysis();
  return (
    <div
      className="large-vector stage"
      style={{
        '--aspect': shape.height / shape.width,
        '--height': '20rem',
        '--crop': recipe.crop / 100,
      }}
      {...rest}
    >
      {children}
      <div className="ghost">
        <Picture values={model.mean} shape={shape} />
      </div>
    </div>
  );
}
