import { readAll } from '../read/archive/chunks.ts';
import { gunzip } from '../read/archive/gzip.ts';
import type { Raster } from '../read/picture/raster.ts';
import { SAMPLE_SIZE } from '../sample/plan.ts';
import { fromDifferences } from '../sample/sheet.ts';
import type { Host } from './types.ts';

const PIXELS = SAMPLE_SIZE ** 2;

/** The sample's grey portraits as the build drew them, or null if all `count` cannot be had. */
export async function drawnSample(host: Host, count: number): Promise<Raster[] | null> {
  const sheet = await host
    .fetchSample()
    .then((packed) => packed && readAll(gunzip(packed)))
    .catch(() => null);
  if (sheet?.length !== count * PIXELS) return null;
  fromDifferences(sheet);
  return Array.from({ length: count }, (_, i) => ({
    width: SAMPLE_SIZE,
    height: SAMPLE_SIZE,
    pixels: sheet.slice(i * PIXELS, (i + 1) * PIXELS),
  }));
}
