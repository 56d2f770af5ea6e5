import type { ReactElement } from 'react';
import { NO_EDITS } from '../../dataset/pictures/edits.ts';
import type { LabelRule } from '../../dataset/pictures/labels.ts';
import { rowShape } from '../../dataset/pictures/pixel-recipe.ts';
import type { PictureSet } from '../../dataset/pictures/picture-set.ts';
import { countLabels } from '../../base/tally.ts';
import { chooseRows } from '../../dataset/pictures/choose-rows.ts';
import { BOUNDS, TEXTBOOK_RECIPE } from '../../engine/recipe.ts';
import { useSession } from '../../state/session.ts';
import { Button, NumberField, Segmented, Select, Slider } from '../../ui/controls.tsx';
import { counted, sides } from '../../ui/format.ts';
import type { DraftProps } from './draft.ts';
import { RecipePreview } from './RecipePreview.tsx';

const RULE_NAMES: [LabelRule, string][] = [
  ['folder', 'Its own folder'],
  ['top-folder', 'Its outermost folder'],
  ['name', 'Its file name'],
  ['none', 'No labels'],
];

export function PixelFields({
  pictures,
  draft,
  edit,
}: DraftProps & { pictures?: PictureSet }): ReactElement {
  const shape = rowShape(draft, pictures?.automaticShape ?? TEXTBOOK_RECIPE.size);
  const native = pictures?.nativeShape;
  return (
    <fieldset>
      <legend>Pixels</legend>
      {pictures && <RecipePreview pictures={pictures} shape={shape} draft={draft} />}
      <Select
        label="Analyse"
        value={draft.faces}
        onChange={(faces) => edit({ faces })}
        options={[
          ['none', 'The whole picture'],
          ['main', 'The main face in each picture'],
          ['all', 'Every face in each picture'],
        ]}
      />
      <Segmented
        label="Grey or colour"
        value={draft.pixels}
        onChange={(pixels) => edit({ pixels })}
        options={[
          ['grey', 'Grey'],
          ['colour', 'Colour'],
        ]}
      />
      <div className="row">
        <NumberField
          label="Width"
          {...BOUNDS.side}
          value={shape.width}
          onChange={(width) => edit({ size: { ...shape, width } })}
        />
        <NumberField
          label="Height"
          {...BOUNDS.side}
          value={shape.height}
          onChange={(height) => edit({ size: { ...shape, height } })}
        />
      </div>
      <div className="row">
        <Button aria-pressed={draft.size === null} onClick={() => edit({ size: null })}>
          Automatic size
        </Button>
        {native &&
          draft.faces === 'none' &&
          Math.max(native.width, native.height) <= BOUNDS.side.max && (
            <Button onClick={() => edit({ size: native })}>Full, {sides(native)}</Button>
          )}
      </div>
      <Segmented
        label="Sampling"
        value={draft.sampling}
        onChange={(sampling) => edit({ sampling })}
        options={[
          ['area', 'Area average'],
          ['nearest', 'Nearest pixel'],
        ]}
      />
      <p className="note">
        {draft.sampling === 'area'
          ? 'Each new pixel is the average of the old pixels that it covers.'
          : 'Each new pixel copies one old pixel, and the rest are ignored.'}
      </p>
      <Slider
        label={draft.faces === 'none' ? 'Centre crop' : 'Crop around the face'}
        {...BOUNDS.crop}
        value={draft.crop}
        reading={draft.crop === 100 ? 'None' : `${draft.crop}%`}
        onChange={(crop) => edit({ crop })}
      />
    </fieldset>
  );
}

export function LabelFields({
  pictures,
  draft,
  edit,
}: DraftProps & { pictures: PictureSet }): ReactElement {
  const edits = useSession(({ analysis }) => analysis?.edits ?? NO_EDITS);
  const { labels, rows } = chooseRows(pictures, draft, edits);
  const people = countLabels(rows.map((row) => labels[row])).size;
  return (
    <fieldset>
      <legend>Labels</legend>
      <Select
        label="A picture is named by"
        value={draft.labelRule ?? pictures.labelings.guess}
        options={RULE_NAMES}
        onChange={(labelRule) => edit({ labelRule })}
      />
      <p className="note">
        {pictures.cuts[0].name} → <b>{labels[0] || 'no label'}</b>
      </p>
      <NumberField
        label="Pictures a person, at least"
        {...BOUNDS.minPictures}
        value={draft.minPictures}
        onChange={(minPictures) => edit({ minPictures })}
      />
      <p className="note">
        This keeps {counted(rows.length, 'picture')} of {counted(people, 'person', 'people')}.
      </p>
    </fieldset>
  );
}
