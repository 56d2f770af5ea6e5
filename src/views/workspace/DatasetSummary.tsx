import { type ReactElement, useMemo, useState } from 'react';
import { countLabels } from '../../state/select-rows.ts';
import type { Work } from '../../state/session.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { count, counted } from '../../ui/format.ts';
import { wordsFor } from '../shared/words.ts';
import { useWork } from '../shared/work-context.ts';

function describeSize({ dataset }: Work): string {
  const words = wordsFor(dataset);
  const { rows, columns } = dataset.matrix;
  const labels = countLabels(dataset.labels).size;
  const shape = `${counted(rows, words.row)} × ${counted(columns, words.column)}`;
  return labels > 0 ? `${shape} · ${counted(labels, words.label, words.labels)}` : shape;
}

/** A count that opens the list behind it. */
function Listed({
  summary,
  title,
  note,
  header,
  rows,
}: {
  summary: string;
  title: string;
  note: string;
  header: string[];
  rows: string[][];
}): ReactElement | null {
  const [open, setOpen] = useState(false);
  if (rows.length === 0) return null;
  return (
    <>
      <button type="button" className="link-button" onClick={() => setOpen(true)}>
        {summary}
      </button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <p className="note">{note}</p>
          <DataTable label={title} header={header} rows={rows} />
        </Dialog>
      )}
    </>
  );
}

export function DatasetSummary(): ReactElement {
  const work = useWork();
  const { origin, contents, dataset } = work;
  const size = useMemo(() => describeSize(work), [work]);
  const copies = contents.duplicates.flatMap(([first, ...others]) =>
    others.map((other) => [other, first]),
  );
  const filtered = contents.paths.length - dataset.matrix.rows;
  return (
    <div className="dataset-summary">
      <div className="dataset-name">
        <h1 className="one-line" title={origin.title}>
          {origin.title}
        </h1>
        {origin.link === 'sample' && (
          <span className="badge" title="Generated from a seed. These people do not exist.">
            Synthetic
          </span>
        )}
        {contents.damage.length > 0 && <span className="badge caution">Partial</span>}
      </div>
      <div className="note dataset-counts">
        <span>{size}</span>
        {filtered > 0 && <span>{count(filtered)} filtered out</span>}
        <Listed
          summary={`${count(contents.skipped.length)} skipped`}
          title="Skipped files"
          note="These take no part in the analysis."
          header={['File', 'Reason']}
          rows={contents.skipped.map(({ name, reason }) => [name, reason])}
        />
        <Listed
          summary={counted(copies.length, 'duplicate')}
          title="Exact duplicates"
          note="These are kept. Each lowers the rank by one, and is its twin’s perfect match in recognition."
          header={['Picture', 'Same as']}
          rows={copies}
        />
      </div>
    </div>
  );
}

/** Doubts about the results. They cannot be dismissed, since they hold for as long as the data does. */
export function DatasetWarnings(): ReactElement {
  const { damage, canvasAltered } = useWork().contents;
  return (
    <>
      {damage.length > 0 && (
        <div className="message" role="status">
          <p>
            This is a partial set. {damage.join(' ')} Only the pictures before the break are
            analysed.
          </p>
        </div>
      )}
      {canvasAltered && (
        <div className="message" role="alert">
          <p>
            <b>These results are affected:</b> this browser’s privacy protection alters pictures as
            they are read. To allow this page, then open the data again: in Firefox, allow canvas
            data by the picture icon in the address bar, or turn off Enhanced Tracking Protection
            and resistFingerprinting; in Brave, lower Shields; in Safari, use a window that is not
            private.
          </p>
        </div>
      )}
    </>
  );
}
