interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** A binary PGM, or for colour a PPM: a short header, and then the pixels as they are. */
export function encodePnm({ width, height, pixels }: Raster): Uint8Array<ArrayBuffer> {
  const type = pixels.length > width * height ? 'P6' : 'P5';
  const header = new TextEncoder().encode(`${type}\n${width} ${height}\n255\n`);
  const file = new Uint8Array(header.length + pixels.length);
  file.set(header);
  file.set(pixels, header.length);
  return file;
}
