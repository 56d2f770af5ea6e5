import { channelsOf, type Raster } from '../../read/picture/raster.ts';
import type { Similarity } from './align-face.ts';
import type { InputPixels } from './network/runner.ts';

/** A dim or hazy view is stretched towards the full range, but no more than this, lest noise grow. */
const MOST_GAIN = 6;
/** What a network sees beyond the picture's edge, where −1 is black and 1 is white. */
const OUTSIDE = 0;

/** A picture and its halvings, so that a view at any scale is free of aliasing and costs the same. */
export class Pyramid {
  private readonly levels: Raster[];

  constructor(readonly picture: Raster) {
    this.levels = [picture];
  }

  /** Fills a network's input with what `view` shows. It takes the input's pixels to the picture's. */
  draw(view: Similarity, mirrored: boolean, input: InputPixels): void {
    // The level whose pixels are nearest in size to the input's.
    let level = 0;
    while (view.a * view.a + view.b * view.b > 2 * 4 ** level) level++;
    while (this.levels.length <= level)
      this.levels.push(halve(this.levels[this.levels.length - 1]));
    const scale = 2 ** level;
    const shift = { x: view.shift.x / scale, y: view.shift.y / scale };
    const onLevel = { a: view.a / scale, b: view.b / scale, shift };
    stretch(input, sample(this.levels[level], onLevel, mirrored, input));
  }
}

/** The mean of each 2×2 pixels. An odd last row or column is repeated. */
function halve(image: Raster): Raster {
  const channels = channelsOf(image);
  const source = image.pixels;
  const line = image.width * channels;
  const [width, height] = [Math.ceil(image.width / 2), Math.ceil(image.height / 2)];
  const pixels = new Uint8Array(width * height * channels);
  for (let y = 0, to = 0; y < height; y++) {
    const below = 2 * y + 1 < image.height ? line : 0;
    for (let x = 0; x < width; x++) {
      const right = 2 * x + 1 < image.width ? channels : 0;
      const first = 2 * (y * line + x * channels);
      for (let at = first; at < first + channels; at++)
        pixels[to++] =
          (source[at] + source[at + right] + source[at + below] + source[at + below + right] + 2) >>
          2;
    }
  }
  return { width, height, pixels };
}

/** Writes bilinear samples from 0 to 255, and −1 beyond the edge. Returns their histogram. */
function sample(
  image: Raster,
  { a, b, shift }: Similarity,
  mirrored: boolean,
  input: InputPixels,
): Uint32Array {
  const { width, height, pixels } = image;
  const { side, rowStep, values } = input;
  const channels = channelsOf(image) | 0;
  const line = width * channels;
  const step = mirrored ? -3 : 3;
  const counts = new Uint32Array(256);
  for (let y = 0; y < side; y++) {
    let u = a * 0.5 - b * (y + 0.5) + shift.x;
    let v = b * 0.5 + a * (y + 0.5) + shift.y;
    let to = y * rowStep + (mirrored ? 3 * (side - 1) : 0);
    for (let x = 0; x < side; x++, to += step, u += a, v += b) {
      if (u < 0 || v < 0 || u >= width || v >= height) {
        values[to] = values[to + 1] = values[to + 2] = -1;
        continue;
      }
      // In 256ths of a pixel, from the middle of the first.
      const column = u > 0.5 ? (256 * u - 128) | 0 : 0;
      const row = v > 0.5 ? (256 * v - 128) | 0 : 0;
      const across = column & 255;
      const down = row & 255;
      const right = (column >> 8) + 1 < width ? channels : 0;
      const below = (row >> 8) + 1 < height ? line : 0;
      let from = (row >> 8) * line + (column >> 8) * channels;
      for (let channel = 0; channel < channels; channel++, from++) {
        const upper = (256 - across) * pixels[from] + across * pixels[from + right];
        const lower = (256 - across) * pixels[from + below] + across * pixels[from + below + right];
        const value = ((256 - down) * upper + down * lower + 32768) >> 16;
        values[to + channel] = value;
        counts[value]++;
      }
      if (channels === 1) values[to + 1] = values[to + 2] = values[to];
    }
  }
  return counts;
}

/** Maps the samples to [−1, 1], with the darkest and the brightest half percent at the two ends. */
function stretch({ side, rowStep, values }: InputPixels, counts: Uint32Array): void {
  const tail = counts.reduce((total, count) => total + count, 0) / 200;
  let [low, high] = [0, 255];
  for (let seen = counts[low]; seen < tail; seen += counts[low]) low++;
  for (let seen = counts[high]; seen < tail; seen += counts[high]) high--;
  const gain = 2 / Math.max(high - low, 255 / MOST_GAIN);
  const middle = (low + high) / 2;
  const table = Float32Array.from({ length: 257 }, (_, i) =>
    i === 0 ? OUTSIDE : Math.max(-1, Math.min(1, (i - 1 - middle) * gain)),
  );
  for (let y = 0; y < side; y++)
    for (let at = y * rowStep, end = at + 3 * side; at < end; at++)
      values[at] = table[(values[at] | 0) + 1];
}
