import type { ReactElement } from 'react';
import { messageOf } from '../../base/errors.ts';
import type { PictureShape } from '../../dataset/dataset.ts';
import { Button } from '../../ui/controls.tsx';
import { takePhoto, useCamera } from '../../ui/use-camera.ts';
import { Stage } from './Stage.tsx';

interface CameraProps {
  shape: PictureShape;
  onTake: (photo: Blob) => void;
  onClose: (problem?: string) => void;
}

/** The camera is on exactly as long as this is mounted. */
export function Camera({ shape, onTake, onClose }: CameraProps): ReactElement {
  const { attach, video } = useCamera(onClose);

  function take(): void {
    if (video)
      takePhoto(video, { mirrored: true }).then(onTake, (error: unknown) =>
        onClose(messageOf(error)),
      );
  }

  return (
    <>
      <Stage shape={shape}>
        <video ref={attach} autoPlay muted playsInline aria-label="The camera’s view" />
      </Stage>
      <div className="row">
        <Button tone="primary" disabled={!video} onClick={take}>
          Take photo
        </Button>
        <Button onClick={() => onClose()}>Turn camera off</Button>
      </div>
    </>
  );
}
