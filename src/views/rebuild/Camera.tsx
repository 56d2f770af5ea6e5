import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { PictureShape } from '../../dataset/dataset.ts';
import { Button } from '../../ui/controls.tsx';
import { context2d } from '../../ui/paint.ts';
import { Stage } from './Stage.tsx';

const REFUSALS: Partial<Record<string, string>> = {
  NotAllowedError:
    'The camera was refused. Allow it for this page by the icon in the address bar, or choose a file.',
  NotFoundError: 'No camera was found. Connect one, or choose a file.',
  NotReadableError: 'The camera is in use by another program. Close that, or choose a file.',
  TypeError: 'Browsers offer the camera only to pages on https or localhost. Choose a file.',
};

interface CameraProps {
  shape: PictureShape;
  onTake: (photo: Blob) => void;
  onClose: (problem?: string) => void;
}

/** The camera is on exactly as long as this is mounted. */
export function Camera({ shape, onTake, onClose }: CameraProps): ReactElement {
  const video = useRef<HTMLVideoElement>(null);
  const [live, setLive] = useState(false);
  const fail = useEffectEvent(({ name, message }: Error) =>
    onClose(REFUSALS[name] ?? `The camera could not be started (${message}). Choose a file.`),
  );

  useEffect(() => {
    // Outside a secure context there is no `mediaDevices`, and this rejects with a TypeError.
    const starting = (async () =>
      navigator.mediaDevices.getUserMedia({ video: { facingMode: 'user' } }))();
    let wanted = true;
    starting.then(
      (stream) => wanted && video.current && (video.current.srcObject = stream),
      (error: unknown) => wanted && fail(error as Error),
    );
    return () => {
      wanted = false;
      // Permission may be granted after this view has closed. The camera must then stop at once.
      starting
        .then((stream) => stream.getTracks().forEach((track) => track.stop()))
        .catch(() => undefined);
    };
  }, []);

  function take(): void {
    if (!video.current) return;
    const { videoWidth: width, videoHeight: height } = video.current;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = context2d(canvas);
    // Mirrored, as the preview is.
    context.scale(-1, 1);
    context.drawImage(video.current, -width, 0);
    canvas.toBlob((photo) =>
      photo ? onTake(photo) : onClose('The photo could not be taken. Try again.'),
    );
  }

  return (
    <>
      <Stage shape={shape}>
        <video
          ref={video}
          autoPlay
          muted
          playsInline
          aria-label="The camera’s view"
          onPlaying={() => setLive(true)}
        />
      </Stage>
      <div className="row">
        <Button tone="primary" disabled={!live} onClick={take}>
          Take photo
        </Button>
        <Button onClick={() => onClose()}>Turn camera off</Button>
      </div>
    </>
  );
}
