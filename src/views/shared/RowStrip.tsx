import { memo, type ReactElement } from 'react';
import { selectRow, useFocus } from '../../state/focus.ts';
import { capitalised, count } from '../../ui/format.ts';
import { Tiles } from '../../ui/Tiles.tsx';
import { aspectOf, RowView } from './VectorView.tsx';
import { shortName, wordsFor } from './words.ts';
import { useWork } from './work-context.ts';

const TILE_HEIGHT = 3.5;

/** Every row of the data, to browse and to choose the selected one from. */
export const RowStrip = memo(function RowStrip(): ReactElement {
  const { dataset } = useWork();
  const row = useFocus((focus) => focus.row);
  const name = capitalised(`${wordsFor(dataset).row}s`);
  const aspect = aspectOf(dataset);
  return (
    <section className="figure row-strip" aria-label={name}>
      <div>
        <h2>{name}</h2>
        <p className="note">
          {count(row + 1)} of {count(dataset.matrix.rows)}
        </p>
        <p className="note one-line" title={dataset.names[row]}>
          {shortName(dataset, row)}
        </p>
      </div>
      <Tiles
        label={name}
        layout="strip"
        count={dataset.matrix.rows}
        tileWidth={TILE_HEIGHT / aspect}
        aspect={aspect}
        selected={row}
        onChoose={selectRow}
        describe={(index) => shortName(dataset, index)}
      >
        {(index) => <RowView row={index} />}
      </Tiles>
    </section>
  );
});
