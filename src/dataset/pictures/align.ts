import type { Raster } from '../dataset.ts';
import type { Window } from './resample.ts';

/** How a photo is placed in the frame. The shift is in frame widths and heights. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  /** Degrees clockwise. */
  readonly turn: number;
}

export const UNADJUSTED: Placement = { x: 0, y: 0, zoom: 1, turn: 0 };

/** What `window` shows of the placed photo, sampled bilinearly. Past its edge, the edge goes on. */
export function align(image: Raster, window: Window, { x, y, zoom, turn }: Placement): Raster {
  const { width, height } = window;
  const [cosine, sine] = [Math.cos, Math.sin].map((wave) => wave((turn * Math.PI) / 180) / zoom);
  const [middleX, middleY] = [(width - 1) / 2, (height - 1) / 2];
  const source = image.pixels;
  const pixels = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const down = row - middleY - y * height;
    for (let column = 0; column < width; column++) {
      const across = column - middleX - x * width;
      const u = Math.max(
        0,
        Math.min(image.width - 1, window.left + middleX + cosine * across + sine * down),
      );
      const v = Math.max(
        0,
        Math.min(image.height - 1, window.top + middleY - sine * across + cosine * down),
      );
      const left = Math.floor(u);
      const right = Math.ceil(u);
      const top = Math.floor(v) * image.width;
      const bottom = Math.ceil(v) * image.width;
      const upper = source[top + left] + (u - left) * (source[top + right] - source[top + left]);
      const lower =
        source[bottom + left] + (u - left) * (source[bottom + right] - source[bottom + left]);
      pixels[row * width + column] = upper + (v - Math.floor(v)) * (lower - upper) + 0.5;
    }
  }
  return { width, height, pixels };
}
