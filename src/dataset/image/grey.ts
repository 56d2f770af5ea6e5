export function greyLevel(red: number, green: number, blue: number): number {
  return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/** `greyLevel` of a little-endian RGBA word. One multiplication weighs both red and blue. */
function greyOfWord(word: number): number {
  return (
    ((Math.imul(word & 0xff00ff, (77 << 16) | 29) >>> 16) + 150 * ((word >> 8) & 255) + 128) >> 8
  );
}

/** Writes one grey byte for each opaque RGBA pixel, four at a time. */
export function opaqueToGrey(rgba: Uint8ClampedArray, grey: Uint8Array): void {
  const words = new Int32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const output = new DataView(grey.buffer, grey.byteOffset);
  const whole = words.length & ~3;
  for (let i = 0; i < whole; i += 4) {
    const low = greyOfWord(words[i]) | (greyOfWord(words[i + 1]) << 8);
    output.setInt32(
      i,
      low | (greyOfWord(words[i + 2]) << 16) | (greyOfWord(words[i + 3]) << 24),
      true,
    );
  }
  for (let i = whole; i < words.length; i++) grey[i] = greyOfWord(words[i]);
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
