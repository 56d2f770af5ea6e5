// The sheet is all of the sample's grey portraits, one under another, drawn once by the build.
// It is stored as differences from the pixels above and to the left, which compress a third better.
import { SAMPLE_SIZE } from './plan.ts';

const NEIGHBOURS = [1, SAMPLE_SIZE];

/** In place, modulo 256. */
export function toDifferences(pixels: Uint8Array): void {
  for (const back of NEIGHBOURS)
    for (let i = pixels.length - 1; i >= back; i--) pixels[i] -= pixels[i - back];
}

export function fromDifferences(pixels: Uint8Array): void {
  for (const back of NEIGHBOURS)
    for (let i = back; i < pixels.length; i++) pixels[i] += pixels[i - back];
}
