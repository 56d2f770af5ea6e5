import type { Raster } from '../../dataset/dataset.ts';
import { type CanvasTrial, tryCanvas } from './read-back.ts';

/** Large pictures are read in bands: Safari refuses a canvas of over 16 megapixels. */
const BAND_PIXELS = 1 << 21;

let shared: OffscreenCanvasRenderingContext2D | null = null;
let trial: Promise<CanvasTrial> | undefined;
/** There is one canvas, so pictures take turns on it. */
let lastTurn: Promise<unknown> = Promise.resolve();

function contextOfSize(width: number, height = width): OffscreenCanvasRenderingContext2D {
  shared ??= new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!shared) throw new RangeError('The browser could not allocate a canvas.');
  if (shared.canvas.width !== width) shared.canvas.width = width;
  if (shared.canvas.height !== height) shared.canvas.height = height;
  return shared;
}

const triedCanvas = (): Promise<CanvasTrial> => (trial ??= tryCanvas(contextOfSize));

export async function canvasIsFaithful(): Promise<boolean> {
  return (await triedCanvas()).faithful;
}

/** Decodes by the browser: upright, with no colour management, and over white. */
export async function decodeOnCanvas(source: ImageBitmapSource): Promise<Raster> {
  const bitmap = await createImageBitmap(source, { colorSpaceConversion: 'none' });
  const turn = lastTurn.then(() => readGrey(bitmap)).finally(() => bitmap.close());
  lastTurn = turn.catch(() => undefined);
  return turn;
}

async function readGrey(bitmap: ImageBitmap): Promise<Raster> {
  const { readBack } = await triedCanvas();
  const { width, height } = bitmap;
  const pixels = new Uint8Array(width * height);
  const bandRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
  const context = contextOfSize(width, bandRows);
  context.fillStyle = 'white';
  for (let top = 0; top < height; top += bandRows) {
    const rows = Math.min(bandRows, height - top);
    context.fillRect(0, 0, width, rows);
    context.drawImage(bitmap, 0, top, width, rows, 0, 0, width, rows);
    await readBack(context, pixels.subarray(top * width, (top + rows) * width));
  }
  return { width, height, pixels };
}
