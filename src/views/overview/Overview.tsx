import type { ReactElement } from 'react';
import { RowStrip } from '../vector/RowStrip.tsx';
import { CumulativePlot } from './CumulativePlot.tsx';
import { Gallery } from './Gallery.tsx';
import './overview.css';
import { Projection } from './Projection.tsx';
import { SpectrumPlot } from './SpectrumPlot.tsx';

export function Overview(): ReactElement {
  return (
    <div className="overview">
      <Gallery />
      <SpectrumPlot />
      <CumulativePlot />
      <Projection />
      <RowStrip />
    </div>
  );
}
