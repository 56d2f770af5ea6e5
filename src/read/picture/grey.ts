import { channelsOf, type Pixels, type Raster } from './raster.ts';

export function greyLevel(red: number, green: number, blue: number): number {
  return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/** Writes one grey byte for each opaque RGBA pixel. */
export function opaqueToGrey(rgba: Uint8ClampedArray, grey: Uint8Array): void {
  for (let i = 0; i < rgba.length; i += 4)
    grey[i >> 2] = greyLevel(rgba[i], rgba[i + 1], rgba[i + 2]);
}

export function overWhite(level: number, alpha: number): number {
  return Math.round((level * alpha) / 255) + 255 - alpha;
}

export const HASH_MULTIPLIER = 0x9e3779b1;

/** Four 32-bit hashes, each of every fourth word: two different pictures practically never share all four. */
export function hashLanes(pixels: Uint8Array): Int32Array {
  const words = new Int32Array(4 * Math.ceil(pixels.length / 16));
  new Uint8Array(words.buffer).set(pixels);
  const lanes = new Int32Array(4).fill(pixels.length);
  for (let i = 0; i < words.length; i++) {
    const mixed = Math.imul(lanes[i & 3] ^ words[i], HASH_MULTIPLIER);
    lanes[i & 3] = mixed ^ (mixed >>> 15);
  }
  return lanes;
}

export function toGrey(image: Raster): Raster {
  if (channelsOf(image) === 1) return image;
  const rgb = image.pixels;
  const pixels = new Uint8Array(rgb.length / 3);
  for (let i = 0; i < pixels.length; i++)
    pixels[i] = greyLevel(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2]);
  return { ...image, pixels };
}

function toColour(image: Raster): Raster {
  if (channelsOf(image) === 3) return image;
  const pixels = new Uint8Array(3 * image.pixels.length);
  for (let i = 0; i < image.pixels.length; i++)
    pixels[3 * i] = pixels[3 * i + 1] = pixels[3 * i + 2] = image.pixels[i];
  return { ...image, pixels };
}

export function withPixels(image: Raster, pixels: Pixels): Raster {
  return pixels === 'grey' ? toGrey(image) : toColour(image);
}

/** Writes R, G and B for each opaque RGBA pixel. */
export function opaqueToColour(rgba: Uint8Array | Uint8ClampedArray, rgb: Uint8Array): void {
  for (let from = 0, to = 0; to < rgb.length; from += 4, to += 3) {
    rgb[to] = rgba[from];
    rgb[to + 1] = rgba[from + 1];
    rgb[to + 2] = rgba[from + 2];
  }
}

/** Values on a scale from `black` to `white` as bytes. */
export function toLevels(
  values: Float64Array,
  [black, white]: readonly [number, number] = [0, 255],
): Uint8Array {
  return Uint8Array.from(values, (value) => Math.round((255 * (value - black)) / (white - black)));
}
