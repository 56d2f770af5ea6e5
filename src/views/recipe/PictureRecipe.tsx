import { type ReactElement, useMemo } from 'react';
import type { Raster, PictureShape } from '../../dataset/dataset.ts';
import { NO_EDITS } from '../../dataset/pictures/edits.ts';
import type { LabelRule } from '../../dataset/pictures/labels.ts';
import { cropWindow, resample } from '../../dataset/pictures/resample.ts';
import type { PictureSet } from '../../dataset/pictures/picture-set.ts';
import { countLabels } from '../../base/tally.ts';
import { chooseRows } from '../../dataset/pictures/choose-rows.ts';
import { BOUNDS, type Recipe, TEXTBOOK_RECIPE } from '../../engine/recipe.ts';
import { useSession } from '../../state/session.ts';
import { Button, NumberField, Segmented, Select, Slider } from '../../ui/controls.tsx';
import { count, counted } from '../../ui/format.ts';
import { Picture } from '../../ui/Picture.tsx';
import type { DraftProps } from './draft.ts';

const RULE_NAMES: [LabelRule, string][] = [
  ['folder', 'Its own folder'],
  ['top-folder', 'Its outermost folder'],
  ['name', 'Its file name'],
  ['none', 'No labels'],
];

const sides = ({ width, height }: PictureShape): string => `${width} × ${height}`;

export function PixelFields({
  pictures,
  draft,
  edit,
}: DraftProps & { pictures?: PictureSet }): ReactElement {
  const shape = draft.size ?? pictures?.automaticShape ?? TEXTBOOK_RECIPE.size;
  const native = pictures?.nativeShape;
  return (
    <fieldset>
      <legend>Pixels</legend>
      {pictures && (
        <Preview
          image={pictures.preview}
          native={pictures.nativeShape}
          shape={shape}
          draft={draft}
        />
      )}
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
        {native && Math.max(native.width, native.height) <= BOUNDS.side.max && (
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
      <Slider
        label="Centre crop"
        {...BOUNDS.crop}
        value={draft.crop}
        reading={draft.crop === 100 ? 'None' : `${draft.crop}%`}
        onChange={(crop) => edit({ crop })}
      />
    </fieldset>
  );
}

function Preview({
  image,
  native,
  shape,
  draft: { sampling, crop },
}: {
  image: Raster;
  native: PictureShape;
  shape: PictureShape;
  draft: Recipe;
}): ReactElement {
  const pixels = useMemo(
    () => resample(image, shape, { sampling, crop }),
    [image, shape, sampling, crop],
  );
  const { left, top, width, height } = cropWindow(image, shape, crop);
  const across = (length: number): string => `${(100 * length) / image.width}%`;
  const down = (length: number): string => `${(100 * length) / image.height}%`;
  return (
    <div className="recipe-preview">
      <figure>
        <div>
          <Picture values={image.pixels} shape={image} label="The first picture" />
          <i
            style={{
              left: across(left),
              top: down(top),
              width: across(width),
              height: down(height),
            }}
          />
        </div>
        <figcaption className="note">{sides(native)}</figcaption>
      </figure>
      <figure>
        <Picture values={pixels} shape={shape} label="The first picture under this recipe" />
        <figcaption className="note">
          {sides(shape)} = {count(pixels.length)}
        </figcaption>
      </figure>
    </div>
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
        Keeps {counted(rows.length, 'picture')} of {counted(people, 'person', 'people')}.
      </p>
    </fieldset>
  );
}
