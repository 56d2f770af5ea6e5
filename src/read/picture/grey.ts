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
