import { type ReactElement, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { messageOf } from '../../base/errors.ts';
import type { PictureShape } from '../../dataset/dataset.ts';
import { align, UNADJUSTED } from '../../dataset/pictures/align.ts';
import { cropWindow, resample } from '../../dataset/pictures/resample.ts';
import { createPrivateState } from '../../state/private-state.ts';
import { usePhoto } from '../../state/use-photo.ts';
import { Button } from '../../ui/controls.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { PhotoButton, takesDrop } from '../../ui/PhotoButton.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { Aligner } from './Aligner.tsx';
import { Camera } from './Camera.tsx';
import { PhotoResult } from './PhotoResult.tsx';
import { Stage } from './Stage.tsx';

const PREVIEW_SIDE = 720;

const useChosen = createPrivateState({ file: null as Blob | null, placement: UNADJUSTED });

async function clipboardPicture(): Promise<Blob> {
  const items = await (async () => navigator.clipboard.read())().catch(() => {
    throw new Error('The browser would not show the clipboard. Press Ctrl+V or ⌘V instead.');
  });
  for (const item of items) {
    const type = item.types.find((candidate) => candidate.startsWith('image/'));
    if (type) return item.getType(type);
  }
  throw new Error('The clipboard holds no picture. Copy one, then paste again.');
}

export function OwnPhoto({ shape }: { shape: PictureShape }): ReactElement {
  const { sampling, crop } = useAnalysis().recipe;
  const { file, placement } = useChosen();
  const [filming, setFilming] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);
  const { photo, busy, error } = usePhoto(file, {
    previewSide: PREVIEW_SIDE,
    recipe: { size: shape, sampling, crop },
  });

  function stopCamera(reason?: string): void {
    setFilming(false);
    setProblem(reason ?? null);
  }
  function choose(chosen: Blob): void {
    stopCamera();
    useChosen.setState({ file: chosen, placement: UNADJUSTED });
  }
  const onPaste = useEffectEvent(
    ({ clipboardData }: ClipboardEvent) =>
      clipboardData?.files[0] && choose(clipboardData.files[0]),
  );
  useEffect(() => {
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);

  const placed = useMemo(() => {
    if (!photo?.row) return null;
    const framed = align(photo.preview, cropWindow(photo.preview, shape, crop), placement);
    const row =
      placement === UNADJUSTED ? photo.row : resample(framed, shape, { sampling, crop: 100 });
    return { framed, values: new Float64Array(row) };
  }, [photo, placement, shape, sampling, crop]);

  return (
    <div className="columns own-photo fill" aria-busy={busy} {...takesDrop(choose)}>
      <Figure
        title="Your photo"
        caption="Line up the eyes and mouth with the ghost of the mean face. The photo stays on this device."
      >
        <div className="row">
          <PhotoButton onPick={choose}>Choose a photo</PhotoButton>
          <Button
            onClick={() =>
              void clipboardPicture().then(choose, (failure: unknown) =>
                setProblem(messageOf(failure)),
              )
            }
          >
            Paste
          </Button>
          <Button disabled={filming} onClick={() => setFilming(true)}>
            Use camera
          </Button>
        </div>
        {!filming && (problem ?? error) && (
          <p className="message" role="alert">
            {problem ?? error}
          </p>
        )}
        {filming && <Camera shape={shape} onTake={choose} onClose={stopCamera} />}
        {!filming &&
          (placed ? (
            <Aligner
              framed={placed.framed}
              placement={placement}
              onChange={(next) => useChosen.setState({ placement: next })}
            />
          ) : (
            <Stage shape={shape} />
          ))}
      </Figure>
      {placed ? (
        <PhotoResult values={placed.values} />
      ) : (
        <Figure title="Its rebuild">
          <div className="plot-area">
            <p className="placeholder">
              {busy
                ? 'Reading the photo…'
                : 'Choose, paste, drop or take a photo, and see what these eigenfaces make of a face they have never seen.'}
            </p>
          </div>
        </Figure>
      )}
    </div>
  );
}
