import type { ReactElement } from 'react';
import type { Dataset, PictureShape } from '../../../dataset/dataset.ts';
import './pixel-mark.css';

export function channelsOf({ matrix }: Dataset, { width, height }: PictureShape): number {
  return matrix.columns / (width * height);
}

/** The column to start with: in an aligned face, a pixel on a cheek. */
export function cheekColumn(dataset: Dataset): number | null {
  if (dataset.features.kind !== 'picture') return null;
  const { shape } = dataset.features;
  const pixel = Math.floor(0.58 * shape.height) * shape.width + Math.floor(0.36 * shape.width);
  return pixel * channelsOf(dataset, shape);
}

/** A ring around one pixel, laid over a picture that fills its parent. */
export function PixelMark({
  shape: { width, height },
  pixel,
  name,
}: {
  shape: PictureShape;
  pixel: number;
  name?: string;
}): ReactElement {
  const left = `${(100 * ((pixel % width) + 0.5)) / width}%`;
  const top = `${(100 * (Math.floor(pixel / width) + 0.5)) / height}%`;
  return <i className="pixel-mark" style={{ left, top }} data-name={name} />;
}
