export interface PictureShape {
  readonly width: number;
  readonly height: number;
}

/** A decoded picture: one byte a pixel, row by row. */
export interface Raster extends PictureShape {
  readonly pixels: Uint8Array;
}
