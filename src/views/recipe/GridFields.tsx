import type { ReactElement } from 'react';
import type { Raster } from '../../dataset/dataset.ts';
import { BOUNDS, type Recipe } from '../../engine/recipe.ts';
import { NumberField } from '../../ui/controls.tsx';
import { Picture } from '../../ui/Picture.tsx';

interface GridFieldsProps {
  /** The whole picture, while it is not yet cut. */
  readonly picture: Raster | null;
  readonly draft: Recipe;
  readonly edit: (change: Partial<Recipe>) => void;
}

export function GridFields({ picture, draft, edit }: GridFieldsProps): ReactElement {
  const { columns, rows } = draft.grid ?? { columns: 1, rows: 1 };
  const choose = (grid: NonNullable<Recipe['grid']>): void =>
    edit({ grid: grid.columns * grid.rows > 1 ? grid : null });
  return (
    <fieldset>
      <legend>Grid</legend>
      <p className="note">
        A montage holds many small pictures side by side. Count them across and down, and each
        becomes a picture of its own.
      </p>
      <div className="row">
        <NumberField
          label="Across"
          {...BOUNDS.side}
          value={columns}
          onChange={(value) => choose({ columns: value, rows })}
        />
        <NumberField
          label="Down"
          {...BOUNDS.side}
          value={rows}
          onChange={(value) => choose({ columns, rows: value })}
        />
      </div>
      {picture && (
        <div className="grid-preview" style={{ '--across': columns, '--down': rows }}>
          <Picture values={picture.pixels} shape={picture} label="Where the picture will be cut" />
        </div>
      )}
    </fieldset>
  );
}
