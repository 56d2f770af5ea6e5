import { type ReactElement, useState } from 'react';
import { addFiles, addPictures, startSet } from '../../state/add-pictures.ts';
import { useSession } from '../../state/session.ts';
import { openPicked } from '../../state/sources.ts';
import { chooseFiles } from '../../ui/choose-files.ts';
import { Button } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { counted } from '../../ui/format.ts';
import { showCapture } from '../app/panels.ts';
import { Booth } from './Booth.tsx';
import './capture.css';
import {
  additionsOf,
  deleteShot,
  deleteShots,
  nameOf,
  type Sitter,
  useSitting,
} from './sitting.ts';

function Shots({ sitter, index }: { sitter: Sitter; index: number }): ReactElement | null {
  const name = nameOf(sitter, index);
  if (sitter.shots.length === 0) return null;
  return (
    <div>
      <h3 className="one-line">{name}</h3>
      <ul className="shots">
        {sitter.shots.map((shot, i) => (
          <li key={shot.url}>
            <img src={shot.url} alt={`${name}, picture ${i + 1}`} />
            <Button
              aria-label={`Delete picture ${i + 1} of ${name}`}
              onClick={() => deleteShot(index, shot)}
            >
              ×
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Takes named pictures of one person after another, for a new set or for the open one. */
export function Capture(): ReactElement {
  const { sitters } = useSitting();
  const analysis = useSession((session) => session.analysis);
  const [failure, setFailure] = useState<string | null>(null);
  const additions = additionsOf(sitters);
  const blobs = additions.map(({ blob }) => blob);
  const canAdd = analysis?.contents.kind === 'pictures' && 'files' in analysis.origin.source;
  function finish(open: typeof startSet): void {
    // If the set cannot be made, the pictures are still here for another try.
    open(additions, () => deleteShots(blobs));
    showCapture(false);
  }
  function takeFiles(files: File[]): void {
    (canAdd ? addFiles : openPicked)(files);
    showCapture(false);
  }
  return (
    <Dialog title="Take pictures" onClose={() => showCapture(false)}>
      <p className="note">
        Take pictures only of people who agree to it. Nothing leaves this device. A copy of the set
        is stored here, until you choose Forget in the Open menu.
      </p>
      <div className="capture">
        {failure ? (
          <div className="message" role="alert">
            <p>{failure}</p>
            <Button onClick={() => setFailure(null)}>Try again</Button>
            <Button onClick={() => chooseFiles(takeFiles, true)}>Choose files…</Button>
          </div>
        ) : (
          <Booth onFail={setFailure} />
        )}
        <section className="capture-taken" aria-label="Pictures taken">
          {blobs.length === 0 && <p className="note">The pictures that you take appear here.</p>}
          {sitters
            .map((sitter, index) => <Shots key={index} sitter={sitter} index={index} />)
            .reverse()}
        </section>
      </div>
      <div className="row">
        <p className="note capture-count" role="status">
          {blobs.length < 2
            ? 'A new set needs two pictures or more.'
            : `${counted(blobs.length, 'picture')} so far.`}
          {canAdd &&
            analysis.recipe.faces === 'none' &&
            ' The open set takes pictures whole, with their background.'}
          {analysis &&
            'sample' in analysis.origin.source &&
            ' Your pictures will take the place of the sample.'}
        </p>
        {blobs.length > 0 && (
          <Button tone="quiet" onClick={() => deleteShots(blobs)}>
            Delete all
          </Button>
        )}
        <Button
          tone={canAdd ? undefined : 'primary'}
          disabled={blobs.length < 2}
          onClick={() => finish(startSet)}
        >
          {canAdd ? 'Start a new set' : 'Find the eigenfaces'}
        </Button>
        {canAdd && (
          <Button tone="primary" disabled={blobs.length === 0} onClick={() => finish(addPictures)}>
            Add to the open set
          </Button>
        )}
      </div>
    </Dialog>
  );
}
