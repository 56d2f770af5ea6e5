import { memo, type ReactElement } from 'react';
import { type FloatMatrix, range, rowOf } from '../../linalg/matrix.ts';
import { cancel } from '../../state/pipeline.ts';
import { type Progress, useSession } from '../../state/session.ts';
import { Button } from '../../ui/controls.tsx';
import { count, counted, percent } from '../../ui/format.ts';
import type { Shape } from '../../ui/paint.ts';
import { Picture } from '../../ui/Picture.tsx';

const STAGES: Record<Progress['stage'], string> = {
  listing: 'Finding files',
  downloading: 'Downloading',
  reading: 'Reading',
  searching: 'Finding faces',
  products: 'Comparing every pair',
  converging: 'Finding components',
  projecting: 'Projecting',
};

function tally({ stage, done, total, fraction }: Progress): string {
  if (stage === 'downloading')
    return `${(done / 1e6).toFixed(1)}${total ? ` of ${(total / 1e6).toFixed(1)}` : ''} MB`;
  if (stage === 'products' || stage === 'projecting') return percent(fraction ?? 0, 0);
  if (total !== null) return `${count(done)} of ${count(total)}`;
  return done > 0 ? counted(done, stage === 'listing' ? 'file' : 'picture') : '';
}

const Leading = memo(function Leading({
  components,
  shape,
}: {
  components: FloatMatrix;
  shape: Shape;
}): ReactElement {
  return (
    <div className="leading" role="img" aria-label={`The first ${components.rows} eigenfaces`}>
      {range(components.rows).map((i) => (
        <Picture key={i} values={rowOf(components, i)} shape={shape} signed="fit" />
      ))}
    </div>
  );
});

export function LoadProgress(): ReactElement | null {
  const progress = useSession((state) => state.progress);
  if (!progress) return null;
  const { stage, fraction, mean, leading } = progress;
  return (
    <div className="load-progress">
      {mean && (
        <figure>
          <Picture values={mean.pixels} shape={mean} label="The mean face so far" />
          <figcaption className="note">Mean so far</figcaption>
        </figure>
      )}
      <div className="stack">
        <div className="row">
          <b role="status">{STAGES[stage]}</b>
          <span className="note">{tally(progress)}</span>
          <Button onClick={cancel}>Cancel</Button>
        </div>
        <progress aria-label={STAGES[stage]} value={fraction ?? 0} />
        {mean && leading?.columns === mean.pixels.length && (
          <Leading components={leading} shape={mean} />
        )}
      </div>
    </div>
  );
}
