import type { ReactElement } from 'react';
import { awaitedFile } from '../../state/address.ts';
import { showView, useFocus } from '../../state/focus.ts';
import { startLesson } from '../../state/lesson.ts';
import { useSession } from '../../state/session.ts';
import { openLink } from '../../state/sources.ts';
import { KEPT_LIMITS } from '../../state/storage/records.ts';
import { Button } from '../../ui/controls.tsx';
import { awaitedWords } from './awaited-words.ts';
import { Cloud } from './Cloud.tsx';
import { pick } from './FileInputs.tsx';
import { HostedSets } from './HostedSets.tsx';
import { LoadProgress } from './LoadProgress.tsx';
import { Messages } from './Messages.tsx';
import { showCapture, showRecipe } from './panels.ts';
import { Reopen } from './Reopen.tsx';

export function Landing(): ReactElement {
  const loading = useSession((state) => state.progress !== null);
  const embedded = useFocus((focus) => focus.embedded);
  const awaited = awaitedFile();
  return (
    <div className="landing">
      <header>
        <h1>Eigenfaces Explorer</h1>
        <p>
          See principal component analysis at work on your own faces: what it finds, what it keeps
          and what it loses.
        </p>
      </header>
      <Messages />
      {!loading && !embedded && <Reopen />}
      <div className={loading ? 'drop-target busy' : 'drop-target'}>
        {loading ? (
          <LoadProgress />
        ) : (
          <>
            <Cloud />
            <h2>{awaited ? awaitedWords(awaited).heading : 'Drop faces here'}</h2>
            <p className="note">
              {awaited
                ? awaitedWords(awaited).note
                : 'An archive such as lfw-a.tgz, a folder, or loose pictures. A .mat or .npz file, a table or a file of messages works too.'}
            </p>
            <div className="row">
              <Button onClick={() => pick('files')}>Open files</Button>
              <Button onClick={() => pick('folder')}>Open folder</Button>
              <Button onClick={() => showCapture(true)}>Take pictures</Button>
              <Button tone="primary" onClick={() => openLink('sample')}>
                Try the sample
              </Button>
            </div>
          </>
        )}
      </div>
      <HostedSets />
      <p className="note">
        Nothing leaves this device: your files are read and analysed in this tab. So that a reload
        keeps your work, a copy is stored on this device only: the last {KEPT_LIMITS.sets} data
        sets, for {KEPT_LIMITS.days} days after their last use, or until you choose Forget.
      </p>
      <div className="row note">
        <button type="button" className="link-button" onClick={() => startLesson()}>
          Take the lesson
        </button>
        <button type="button" className="link-button" onClick={() => openLink('iris')}>
          Try a table: Iris
        </button>
        <button type="button" className="link-button" onClick={() => showRecipe(true)}>
          Set the recipe first
        </button>
        <button
          type="button"
          className="link-button"
          onClick={() => showView('cluster', 'segment')}
        >
          Segment one picture
        </button>
      </div>
    </div>
  );
}
