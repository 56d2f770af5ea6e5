import { channelsOf, type Raster } from './raster.ts';

/** A quarter turn reads columns. Going this many at a time keeps them in the cache. */
const STRIP = 64;

/** Applies an EXIF orientation, 1 to 8. */
export function orient(image: Raster, orientation: number): Raster {
  if (orientation < 2 || orientation > 8) return image;
  const turned = orientation >= 5;
  const mirrorX = [2, 3, 7, 8].includes(orientation);
  const mirrorY = [3, 4, 6, 7].includes(orientation);
  const [width, height] = turned ? [image.height, image.width] : [image.width, image.height];
  const channels = channelsOf(image);
  const rowBytes = image.width * channels;
  const alongX = mirrorX ? -channels : channels;
  const alongY = mirrorY ? -rowBytes : rowBytes;
  const [across, down] = turned ? [alongY, alongX] : [alongX, alongY];
  const corner =
    (mirrorX ? rowBytes - channels : 0) + (mirrorY ? (image.height - 1) * rowBytes : 0);
  const source = image.pixels;
  const pixels = new Uint8Array(source.length);
  for (let left = 0; left < width; left += STRIP) {
    const length = Math.min(STRIP, width - left) * channels;
    for (let y = 0; y < height; y++) {
      const start = (y * width + left) * channels;
      let from = corner + y * down + left * across;
      for (let to = start; to < start + length; to += channels, from += across)
        for (let channel = 0; channel < channels; channel++)
          pixels[to + channel] = source[from + channel];
    }
  }
  return { width, height, pixels };
}
