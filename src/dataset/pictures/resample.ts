import { channelsOf, type PictureShape, type Raster } from '../../read/picture/raster.ts';

export type Sampling = 'area' | 'nearest';

export interface Resampling {
  readonly sampling: Sampling;
  /** The percentage of the width and of the height to keep, about the centre. */
  readonly crop: number;
}

/** Whole source pixels. */
export interface Window extends PictureShape {
  readonly left: number;
  readonly top: number;
}

const DEFAULT_PIXELS = 2500;

export function defaultShape({ width, height }: PictureShape): PictureShape {
  const side = (aspect: number): number =>
    Math.max(1, Math.round(Math.sqrt(DEFAULT_PIXELS * aspect)));
  return { width: side(width / height), height: side(height / width) };
}

/** The largest centred window with the aspect of `shape`, shrunk to `crop` percent. */
export function cropWindow(source: PictureShape, shape: PictureShape, crop: number): Window {
  const fit = (full: number, matching: number): number =>
    Math.max(1, Math.round((Math.min(full, matching) * crop) / 100));
  const width = fit(source.width, (source.height * shape.width) / shape.height);
  const height = fit(source.height, (source.width * shape.height) / shape.width);
  return { left: (source.width - width) >> 1, top: (source.height - height) >> 1, width, height };
}

/** In our own integer arithmetic, because browsers' smoothing differs. `average` may be a faster twin. */
export function resample(
  image: Raster,
  shape: PictureShape,
  { sampling, crop }: Resampling,
  average = averageAreas,
): Uint8Array {
  if (channelsOf(image) === 3)
    return eachChannel(image, (plane) => resample(plane, shape, { sampling, crop }, average));
  const window = cropWindow(image, shape, crop);
  if (window.width === shape.width && window.height === shape.height)
    return copyWindow(image, window);
  return sampling === 'nearest'
    ? sampleNearest(image, window, shape)
    : average(image, window, shape);
}

/** Applies `change` to R, G and B as three grey pictures, and weaves the results together again. */
function eachChannel(image: Raster, change: (plane: Raster) => Uint8Array): Uint8Array {
  const pixels = new Uint8Array(image.width * image.height);
  const planes = [0, 1, 2].map((channel) => {
    for (let i = 0; i < pixels.length; i++) pixels[i] = image.pixels[3 * i + channel];
    return change({ ...image, pixels });
  });
  const result = new Uint8Array(3 * planes[0].length);
  planes.forEach((plane, channel) => {
    for (let i = 0; i < plane.length; i++) result[3 * i + channel] = plane[i];
  });
  return result;
}

function copyWindow(image: Raster, { left, top, width, height }: Window): Uint8Array {
  const result = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (top + y) * image.width + left;
    result.set(image.pixels.subarray(start, start + width), y * width);
  }
  return result;
}

function sampleNearest(image: Raster, window: Window, { width, height }: PictureShape): Uint8Array {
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

/** For each of `to` pixels, the first source pixel that it covers and what it shares with each. */
function coverage(from: number, to: number): { first: number; weights: number[] }[] {
  // On a common grid of from · to units, so that every weight is a whole number.
  return Array.from({ length: to }, (_, target) => {
    const first = Math.floor((target * from) / to);
    const weights: number[] = [];
    for (let source = first; source * to < (target + 1) * from; source++) {
      weights.push(
        Math.min((source + 1) * to, (target + 1) * from) - Math.max(source * to, target * from),
      );
    }
    return { first, weights };
  });
}

export function averageAreas(
  image: Raster,
  window: Window,
  { width, height }: PictureShape,
): Uint8Array {
  const area = window.width * window.height;
  const result = new Uint8Array(width * height);
  const columns = coverage(window.width, width);
  const band = new Uint32Array(window.width);
  coverage(window.height, height).forEach((rows, y) => {
    band.fill(0);
    rows.weights.forEach((weight, i) => {
      const start = (window.top + rows.first + i) * image.width + window.left;
      for (let x = 0; x < band.length; x++) band[x] += weight * image.pixels[start + x];
    });
    columns.forEach(({ first, weights }, x) => {
      let sum = 0;
      for (let i = 0; i < weights.length; i++) sum += weights[i] * band[first + i];
      result[y * width + x] = (2 * sum + area) / (2 * area);
    });
  });
  return result;
}

/** The same picture, no longer than `longestSide`. */
export function shrink(image: Raster, longestSide: number, average = averageAreas): Raster {
  const factor = Math.min(1, longestSide / Math.max(image.width, image.height));
  const shape = {
    width: Math.ceil(image.width * factor),
    height: Math.ceil(image.height * factor),
  };
  return { ...shape, pixels: resample(image, shape, { sampling: 'area', crop: 100 }, average) };
}
