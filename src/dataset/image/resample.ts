import type { GreyImage, ImageShape } from '../dataset.ts';

export type Sampling = 'area' | 'nearest';

export interface PixelRecipe {
  /** Null picks the set's commonest aspect, at about 2,500 pixels. */
  readonly size: ImageShape | null;
  readonly sampling: Sampling;
  /** The percentage of the width and of the height to keep, about the centre. */
  readonly crop: number;
}

/** Whole source pixels. */
export interface Window extends ImageShape {
  readonly left: number;
  readonly top: number;
}

const DEFAULT_PIXELS = 2500;

export function defaultShape({ width, height }: ImageShape): ImageShape {
  const side = (aspect: number): number =>
    Math.max(1, Math.round(Math.sqrt(DEFAULT_PIXELS * aspect)));
  return { width: side(width / height), height: side(height / width) };
}

/** The largest centred window with the aspect of `shape`, shrunk to `crop` percent. */
export function cropWindow(source: ImageShape, shape: ImageShape, crop: number): Window {
  const fit = (full: number, matching: number): number =>
    Math.max(1, Math.round((Math.min(full, matching) * crop) / 100));
  const width = fit(source.width, (source.height * shape.width) / shape.height);
  const height = fit(source.height, (source.width * shape.height) / shape.width);
  return { left: (source.width - width) >> 1, top: (source.height - height) >> 1, width, height };
}

/** In our own integer arithmetic, because browsers' smoothing differs. */
export function resample(
  image: GreyImage,
  shape: ImageShape,
  { sampling, crop }: Omit<PixelRecipe, 'size'>,
): Uint8Array {
  const window = cropWindow(image, shape, crop);
  // At one to one the two rules agree, and this one is cheaper.
  const copies = window.width === shape.width && window.height === shape.height;
  return (sampling === 'nearest' || copies ? sampleNearest : averageAreas)(image, window, shape);
}

function sampleNearest(
  image: GreyImage,
  window: Window,
  { width, height }: ImageShape,
): Uint8Array {
  const nearest = (index: number, from: number, to: number): number =>
    Math.floor(((2 * index + 1) * from) / (2 * to));
  const columns = Int32Array.from(
    { length: width },
    (_, x) => window.left + nearest(x, window.width, width),
  );
  const result = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (window.top + nearest(y, window.height, height)) * image.width;
    for (let x = 0; x < width; x++) result[y * width + x] = image.pixels[start + columns[x]];
  }
  return result;
}

/** On a common grid of from · to units, what source pixel `source` shares with pixel `target`. */
function overlap(source: number, target: number, from: number, to: number): number {
  return Math.min((source + 1) * to, (target + 1) * from) - Math.max(source * to, target * from);
}

function averageAreas(image: GreyImage, window: Window, { width, height }: ImageShape): Uint8Array {
  const { pixels } = image;
  const area = window.width * window.height;
  const result = new Uint8Array(width * height);
  const band = new Uint32Array(window.width);
  for (let y = 0; y < height; y++) {
    band.fill(0);
    for (
      let row = Math.floor((y * window.height) / height);
      row * height < (y + 1) * window.height;
      row++
    ) {
      const weight = overlap(row, y, window.height, height);
      const start = (window.top + row) * image.width + window.left;
      for (let i = 0; i < band.length; i++) band[i] += weight * pixels[start + i];
    }
    for (let x = 0; x < width; x++) {
      let sum = 0;
      for (
        let column = Math.floor((x * window.width) / width);
        column * width < (x + 1) * window.width;
        column++
      ) {
        sum += overlap(column, x, window.width, width) * band[column];
      }
      result[y * width + x] = Math.floor((2 * sum + area) / (2 * area));
    }
  }
  return result;
}

/** The same picture, no longer than `longestSide`. */
export function shrink(image: GreyImage, longestSide: number): GreyImage {
  const factor = Math.min(1, longestSide / Math.max(image.width, image.height));
  const shape = {
    width: Math.ceil(image.width * factor),
    height: Math.ceil(image.height * factor),
  };
  return { ...shape, pixels: resample(image, shape, { sampling: 'area', crop: 100 }) };
}
