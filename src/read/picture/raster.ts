export interface PictureShape {
  readonly width: number;
  readonly height: number;
}

/** A decoded picture, row by row. A pixel is one grey byte, or its R, G and B in turn. */
export interface Raster extends PictureShape {
  readonly pixels: Uint8Array;
}

export type Pixels = 'grey' | 'colour';

export const CHANNELS: Record<Pixels, number> = { grey: 1, colour: 3 };

/** 1 for grey, 3 for colour. */
export function channelsOf({ width, height, pixels }: Raster): number {
  return pixels.length / (width * height);
}
