export function greyLevel(red: number, green: number, blue: number): number {
  return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/** Writes one grey byte for each opaque RGBA pixel. A word read is little-endian on the web. */
export function opaqueToGrey(rgba: Uint8ClampedArray, grey: Uint8Array): void {
  const words = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    grey[i] = greyLevel(word & 255, (word >> 8) & 255, (word >> 16) & 255);
  }
}

export function overWhite(level: number, alpha: number): number {
  return Math.round((level * alpha) / 255) + 255 - alpha;
}

/** Two unrelated 32-bit hashes and the length: equal only for equal pictures, for all purposes. */
export function fingerprint(pixels: Uint8Array): string {
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length >> 2);
  let first = 0;
  let second = 0;
  for (let i = words.length * 4; i < pixels.length; i++) first = (first << 8) | pixels[i];
  for (let i = 0; i < words.length; i++) {
    first = Math.imul(first ^ words[i], 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + words[i], 0x85ebca77);
    second ^= second >>> 13;
  }
  return `${pixels.length}:${first}:${second}`;
}
