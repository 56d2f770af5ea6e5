import { type ReactElement, useEffect, useRef } from 'react';
import { messageOf } from '../../base/errors.ts';
import { Button } from '../../ui/controls.tsx';
import { NAME_INPUT } from '../../ui/name-input.ts';
import { takePhoto, useCamera } from '../../ui/use-camera.ts';
import { addShot, nameSitter, nextSitter, useSitting } from './sitting.ts';

/** The camera and its controls. The camera is on for as long as this is mounted. */
export function Booth({ onFail }: { onFail: (message: string) => void }): ReactElement {
  const { attach, video } = useCamera(onFail);
  const { sitters } = useSitting();
  const index = sitters.length - 1;
  const { name, shots } = sitters[index];
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), [index]);
  function take(): void {
    if (video)
      takePhoto(video).then(
        (blob) => addShot(index, blob),
        (error: unknown) => onFail(messageOf(error)),
      );
  }
  return (
    <div className="stack">
      <div className="booth">
        <video ref={attach} autoPlay muted playsInline aria-label="The camera’s view" />
        {!video && (
          <p className="note">Waiting for the camera. The browser may ask you to allow it.</p>
        )}
      </div>
      <div className="row">
        <label className="field booth-name">
          <span>Name</span>
          <input
            ref={input}
            {...NAME_INPUT}
            placeholder={`Person ${index + 1}`}
            value={name}
            onChange={({ target }) => nameSitter(index, target.value)}
            onKeyDown={({ key, shiftKey, repeat, nativeEvent }) => {
              if (key !== 'Enter' || repeat || nativeEvent.isComposing) return;
              if (!shiftKey) take();
              else if (shots.length > 0) nextSitter();
            }}
          />
        </label>
        <Button tone="primary" disabled={!video} onClick={take}>
          Take picture
        </Button>
        <Button disabled={shots.length === 0} onClick={nextSitter}>
          Next person
        </Button>
      </div>
      <p className="note">
        Take about five of each person, with small changes of expression. Enter takes a picture, and
        Shift+Enter moves to the next person.
      </p>
    </div>
  );
}
