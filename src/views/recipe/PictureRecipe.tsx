import type { ReactElement } from 'react';
import { rowShape } from '../../dataset/pictures/pixel-recipe.ts';
import type { PictureSet } from '../../dataset/pictures/picture-set.ts';
import { BOUNDS, TEXTBOOK_RECIPE } from '../../engine/recipe.ts';
import { Button, NumberField, Segmented, Select, Slider } from '../../ui/controls.tsx';
import { sides } from '../../ui/format.ts';
import type { DraftProps } from './draft.ts';
import { RecipePreview } from './RecipePreview.tsx';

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
