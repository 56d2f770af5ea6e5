import { badInput, type CodedError } from '../../base/errors.ts';
import type { Raster } from './raster.ts';
import { checkShape } from './header.ts';

const [LF, CR, HASH, ZERO] = [10, 13, 35, 48];
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const cutShort = (): CodedError =>
  badInput('It is cut short: some of its pixels are missing. Download or copy it again.');

/** Reads decimal numbers, between which there may be white space and comments. */
class Numbers {
  position = 2;

  constructor(private readonly bytes: Uint8Array) {}

  next(mostDigits = 10): number {
    const { bytes } = this;
    while (!isDigit(bytes[this.position])) {
      if (this.position >= bytes.length) throw cutShort();
      if (bytes[this.position] === HASH) this.skipComment();
      else if (isSpace(bytes[this.position])) this.position++;
      else
        throw badInput(
          `It is damaged: byte ${this.position} should start a number. Download or copy it again.`,
        );
    }
    let value = 0;
    for (let digits = 0; digits < mostDigits && isDigit(bytes[this.position]); digits++) {
      value = value * 10 + bytes[this.position++] - ZERO;
    }
    return value;
  }

  skipComment(): void {
    const { bytes } = this;
    while (
      this.position < bytes.length &&
      bytes[this.position] !== LF &&
      bytes[this.position] !== CR
    )
      this.position++;
  }
}

/** PBM, PGM and PPM, in ASCII (P1 to P3) or binary (P4 to P6). */
export function decodePnm(bytes: Uint8Array): Raster {
  const type = bytes[1] - ZERO;
  const bilevel = type % 3 === 1;
  const channels = type % 3 === 0 ? 3 : 1;
  const numbers = new Numbers(bytes);
  const [width, height] = [numbers.next(), numbers.next()];
  checkShape({ width, height });
  const maximum = bilevel ? 1 : numbers.next();
  if (maximum < 1 || maximum > 65_535) {
    throw badInput(
      `Its maximum value is ${maximum}, and must be from 1 to 65,535. Save it again as PGM or PNG.`,
    );
  }
  const samples = width * height * channels;

  let nextSample: () => number;
  if (type <= 3) {
    if (samples > bytes.length) throw cutShort();
    nextSample = () => numbers.next(bilevel ? 1 : 10);
  } else {
    if (bytes[numbers.position] === HASH) numbers.skipComment();
    const rowBytes = bilevel ? Math.ceil(width / 8) : width * channels * (maximum > 255 ? 2 : 1);
    const raster = binaryRaster(bytes, numbers.position, rowBytes * height);
    let index = -1;
    if (bilevel)
      nextSample = () =>
        (raster[Math.floor(++index / width) * rowBytes + ((index % width) >> 3)] >>
          (7 - ((index % width) & 7))) &
        1;
    else if (maximum > 255) nextSample = () => raster[2 * ++index] * 256 + raster[2 * index + 1];
    else nextSample = () => raster[++index];
  }

  const levels = Uint8Array.from({ length: maximum + 1 }, (_, value) =>
    bilevel ? 255 * (1 - value) : Math.round((value * 255) / maximum),
  );
  const pixels = new Uint8Array(samples);
  for (let i = 0; i < samples; i++) pixels[i] = levels[Math.min(nextSample(), maximum)];
  return { width, height, pixels };
}

/**
 * The `length` bytes after the one separator that ends the header. A CRLF there means either a
 * header written on Windows, or a text-mode copy that also put a CR before each pixel of value 10.
 * The length tells which.
 */
function binaryRaster(bytes: Uint8Array, separator: number, length: number): Uint8Array {
  const afterOne = bytes.subarray(separator + 1);
  if (afterOne.length < length) throw cutShort();
  if (bytes[separator] !== CR || afterOne[0] !== LF || afterOne.length === length) return afterOne;
  const afterBoth = afterOne.subarray(1);
  const hasBareLf = afterBoth.some((byte, i) => byte === LF && afterBoth[i - 1] !== CR);
  if (afterBoth.length === length || hasBareLf) return afterBoth;
  const restored = afterBoth.filter((byte, i) => byte !== CR || afterBoth[i + 1] !== LF);
  if (restored.length >= length) return restored;
  // The copy left some pixel pairs 13, 10 as they were, and nothing tells them from line ends.
  throw badInput(
    'A text-mode copy turned its line ends into CRLF, in a way that cannot be undone. Get the original again, with Git’s core.autocrlf off.',
  );
}
