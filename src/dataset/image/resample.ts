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
  if (window.width === shape.width && window.height === shape.height)
    return copyWindow(image, window);
  return (sampling === 'nearest' ? sampleNearest : averageAreas)(image, window, shape);
}

function copyWindow(image: GreyImage, { left, top, width, height }: Window): Uint8Array {
  const result = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (top + y) * image.width + left;
    result.set(image.pixels.subarray(start, start + width), y * width);
  }
  return result;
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

/**
 * The source pixels from `first` to `last` that one target pixel covers. On a common grid of
 * from · to units, those between weigh `to` each, and the two ends what is given here.
 */
interface Span {
  readonly first: number;
  readonly last: number;
  readonly firstWeight: number;
  /** 0 if the last is also the first. */
  readonly lastWeight: number;
}

function spans(from: number, to: number): Span[] {
  return Array.from({ length: to }, (_, target) => {
    const [start, end] = [target * from, (target + 1) * from];
    const [first, last] = [Math.floor(start / to), Math.ceil(end / to) - 1];
    const lastWeight = last > first ? end - last * to : 0;
    return { first, last, firstWeight: Math.min((first + 1) * to, end) - start, lastWeight };
  });
}

/** 257 · 255 is the last such sum that fits 16 bits. */
const MOST_PACKED_ROWS = 257;

/** band += weight · the sum of `count` rows. Four columns at a time, as two pairs of 16-bit sums. */
function addRows(
  band: Int32Array,
  pixels: DataView,
  start: number,
  stride: number,
  count: number,
  weight: number,
): void {
  const end = start + count * stride;
  let x = 0;
  for (; x + 4 <= band.length; x += 4) {
    let even = 0;
    let odd = 0;
    for (let at = start + x; at < end; at += stride) {
      const word = pixels.getInt32(at, true);
      even = (even + (word & 0xff00ff)) | 0;
      odd = (odd + ((word >>> 8) & 0xff00ff)) | 0;
    }
    band[x] += Math.imul(weight, even & 0xffff);
    band[x + 1] += Math.imul(weight, odd & 0xffff);
    band[x + 2] += Math.imul(weight, even >>> 16);
    band[x + 3] += Math.imul(weight, odd >>> 16);
  }
  for (; x < band.length; x++) {
    for (let at = start + x; at < end; at += stride) band[x] += weight * pixels.getUint8(at);
  }
}

function averageAreas(image: GreyImage, window: Window, { width, height }: ImageShape): Uint8Array {
  const area = window.width * window.height;
  const result = new Uint8Array(width * height);
  const pixels = new DataView(image.pixels.buffer, image.pixels.byteOffset, image.pixels.length);
  const columns = spans(window.width, width);
  const band = new Int32Array(window.width);
  const add = (row: number, count: number, weight: number): void =>
    addRows(
      band,
      pixels,
      (window.top + row) * image.width + window.left,
      image.width,
      count,
      weight,
    );
  spans(window.height, height).forEach((rows, y) => {
    band.fill(0);
    // An end that is a whole row is summed with those between.
    let [from, to] = [rows.first, rows.last + 1];
    if (rows.firstWeight < height) add(from++, 1, rows.firstWeight);
    if (rows.last > rows.first && rows.lastWeight < height) add(--to, 1, rows.lastWeight);
    for (; from < to; from += MOST_PACKED_ROWS)
      add(from, Math.min(to - from, MOST_PACKED_ROWS), height);
    for (let x = 0; x < width; x++) {
      const { first, last, firstWeight, lastWeight } = columns[x];
      let between = 0;
      for (let i = first + 1; i < last; i++) between += band[i];
      const sum = firstWeight * band[first] + width * between + lastWeight * band[last];
      result[y * width + x] = (2 * sum + area) / (2 * area);
    }
  });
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
