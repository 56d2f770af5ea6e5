import { type ReactElement, type ReactNode, use, useId, useState } from 'react';
import { Button } from './controls.tsx';
import { DataTable } from './DataTable.tsx';
import { Dialog } from './Dialog.tsx';
import { type Download, save, useOffer } from './downloads.ts';
import './figure.css';
import './layout.css';
import { OpenedTable } from './opened-table.ts';
import { type Chart, chartTable } from './plot/chart.ts';
import { loadPlotly } from './plot/load.ts';

interface FigureProps {
  title: string;
  /** One plain sentence on what this shows for the data now loaded. */
  caption?: ReactNode;
  controls?: ReactNode;
  className?: string;
  /** The plot within, to be shown as a table and exported under `name`. */
  plot?: { name: string; chart: () => Chart };
  children?: ReactNode;
}

function imagesOf(plot: NonNullable<FigureProps['plot']>, title: string): Download[] {
  return (['svg', 'png'] as const).map((format) => ({
    fileName: `${plot.name}.${format}`,
    description: title,
    async make(): Promise<Blob> {
      const chart = plot.chart();
      return (await loadPlotly(chart)).renderImage(chart, title, format);
    },
  }));
}

export function Figure({
  title,
  caption,
  controls,
  className = '',
  plot,
  children,
}: FigureProps): ReactElement {
  const heading = useId();
  const [openedTable, openTable] = use(OpenedTable);
  const [failure, setFailure] = useState<string | null>(null);
  const downloads = plot ? imagesOf(plot, title) : [];
  useOffer(downloads);
  return (
    <section className={`figure ${className}`} aria-labelledby={heading}>
      <div className="figure-head">
        <div className="figure-title">
          <h2 id={heading}>{title}</h2>
          {controls}
        </div>
        {plot && (
          <Button tone="quiet" aria-label={`Table: ${title}`} onClick={() => openTable(plot.name)}>
            Table
          </Button>
        )}
      </div>
      {caption && <p className="note">{caption}</p>}
      {children}
      {plot?.name === openedTable && (
        <Dialog title={`${title}: the data`} onClose={() => openTable(null)}>
          <div className="row">
            {downloads.map((download) => (
              <Button key={download.fileName} onClick={() => void save(download).then(setFailure)}>
                Save {download.fileName}
              </Button>
            ))}
          </div>
          {failure && (
            <p className="message" role="alert">
              {failure}
            </p>
          )}
          <DataTable label={title} {...chartTable(plot.chart())} />
        </Dialog>
      )}
    </section>
  );
}
