import type { GreyImage } from '../dataset.ts';
import { opaqueToGrey } from './grey.ts';

/** Large pictures are read in bands: Safari refuses a canvas of over 16 megapixels. */
const BAND_PIXELS = 1 << 21;

let shared: OffscreenCanvasRenderingContext2D | null = null;

function contextOfSize(width: number, height: number): OffscreenCanvasRenderingContext2D {
  shared ??= new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!shared) throw new RangeError('The browser could not allocate a canvas.');
  if (shared.canvas.width !== width) shared.canvas.width = width;
  if (shared.canvas.height !== height) shared.canvas.height = height;
  return shared;
}

/** Decodes by the browser: upright, with no colour management, and over white. */
export async function decodeOnCanvas(source: ImageBitmapSource): Promise<GreyImage> {
  const bitmap = await createImageBitmap(source, { colorSpaceConversion: 'none' });
  try {
    const { width, height } = bitmap;
    const pixels = new Uint8Array(width * height);
    const bandRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
    const context = contextOfSize(width, bandRows);
    context.fillStyle = 'white';
    for (let top = 0; top < height; top += bandRows) {
      const rows = Math.min(bandRows, height - top);
      context.fillRect(0, 0, width, rows);
      context.drawImage(bitmap, 0, top, width, rows, 0, 0, width, rows);
      opaqueToGrey(context.getImageData(0, 0, width, rows).data, pixels.subarray(top * width));
    }
    return { width, height, pixels };
  } finally {
    bitmap.close();
  }
}

/** Privacy modes add noise to what a canvas returns. This sends a known pattern through one. */
export function canvasIsFaithful(): boolean {
  const side = 64;
  const pattern = new Uint8ClampedArray(side * side * 4).map((_, i) =>
    i % 4 === 3 ? 255 : (i * 37 + (i >> 9)) & 255,
  );
  const context = contextOfSize(side, side);
  context.putImageData(new ImageData(pattern, side, side), 0, 0);
  return context.getImageData(0, 0, side, side).data.every((value, i) => value === pattern[i]);
}
