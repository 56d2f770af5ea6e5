import { type ReactElement, useState } from 'react';
import type { Eyes, Point } from '../../dataset/faces/face.ts';
import { faceName } from '../../dataset/pictures/cuts.ts';
import { changeDraft } from '../../state/review.ts';
import type { Analysis } from '../../state/session.ts';
import { useSourcePicture } from '../../state/use-source-picture.ts';
import { Button, Checkbox } from '../../ui/controls.tsx';
import { type Entry, withEyes } from './entries.ts';
import { EyeEditor } from './EyeEditor.tsx';
import { eyesAt } from './eyes.ts';

interface FacePlacingProps {
  analysis: Analysis;
  entry: Entry;
  /** Every entry of the same picture, this one included. */
  siblings: readonly Entry[];
}

/** Shows where an entry comes from, and lets the user correct its face or add one. */
export function FacePlacing({ analysis, entry, siblings }: FacePlacingProps): ReactElement {
  const { picture, error } = useSourcePicture(analysis, entry.path);
  const [showsAll, setShowsAll] = useState(false);
  const [addingTo, setAddingTo] = useState<string | null>(null);
  if (!picture)
    return (
      <p className="note eye-stage" role="status" aria-busy={!error}>
        {error ?? 'Reading the picture…'}
      </p>
    );

  const { shape } = picture;
  const { faces } = analysis.recipe;
  const isPlacing = entry.status === 'faceless' || addingTo === entry.name;
  const present = siblings.flatMap(({ face }) => face ?? []);
  const nameAt = (index: number): string =>
    faceName(entry.path, index, entry.found, faces === 'all' ? 'all' : 'main');
  const isAdded =
    entry.placed && !Array.from({ length: entry.found }, (_, i) => nameAt(i)).includes(entry.name);
  // Added faces are numbered without gaps, so only the last can be removed. Others can be left out.
  const canReset = entry.placed && (!isAdded || entry.name === nameAt(present.length - 1));
  const setEyes = (name: string, eyes: Eyes | null, gesture?: string): void =>
    changeDraft((edits) => withEyes(edits, name, eyes), name, gesture);
  function add(point: Point): void {
    setEyes(nameAt(present.length), eyesAt(point, present, shape));
    setAddingTo(null);
  }
  return (
    <>
      <EyeEditor
        key={entry.name}
        source={picture}
        eyes={isPlacing ? null : entry.face}
        close={!isPlacing && !showsAll}
        others={isPlacing ? siblings : showsAll ? siblings.filter((other) => other !== entry) : []}
        onMove={(eyes, gesture) => setEyes(entry.name, eyes, gesture)}
        onPoint={isPlacing ? add : undefined}
      />
      <p className="note" role="status">
        {faces === 'none'
          ? 'This is the source picture. The recipe takes it whole, without looking for a face.'
          : isPlacing
            ? `${entry.face ? 'The faces in the set are ringed.' : 'No face was found, so this picture is not analysed.'} To add a face, click between its eyes.`
            : 'Drag each ring onto its eye. The square moves both.'}
      </p>
      {faces !== 'none' && (
        <div className="row">
          {!isPlacing && <Checkbox label="Zoom out" value={showsAll} onChange={setShowsAll} />}
          <Button
            onClick={() =>
              isPlacing
                ? add({ x: shape.width / 2, y: shape.height * 0.42 })
                : setAddingTo(entry.name)
            }
          >
            {isPlacing ? 'Place a face in the middle' : 'Add a missed face'}
          </Button>
          {isPlacing && entry.face && <Button onClick={() => setAddingTo(null)}>Cancel</Button>}
          {!isPlacing && canReset && (
            <Button onClick={() => setEyes(entry.name, null)}>
              {isAdded ? 'Remove this face' : 'Reset the eyes'}
            </Button>
          )}
        </div>
      )}
    </>
  );
}
