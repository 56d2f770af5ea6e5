// Browsers differ in which colour profiles and EXIF orientations they honour. So they are shown
// neither, and the orientation is applied by our own code.
import { type Bytes, concatenate } from '../archive/chunks.ts';
import { viewOf } from '../bytes.ts';
import type { PictureFormat } from '../sniff.ts';
import { readDirectory, tag } from './tiff-directory.ts';

/** A JPEG segment, or a PNG or WebP chunk: `start` to `end`, with its content from `body`. */
interface Part {
  readonly name: string;
  readonly start: number;
  readonly body: number;
  readonly end: number;
}

const nameAt = (bytes: Bytes, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));

const [APP1, APP2, START_OF_SCAN] = [0xe1, 0xe2, 0xda];

/** Those up to the pixels. APP1 and APP2 segments are named by their first four letters. */
export function* jpegSegments(bytes: Bytes): Generator<Part, void> {
  for (let start = 2; start + 4 <= bytes.length && bytes[start] === 0xff;) {
    const marker = bytes[start + 1];
    if (marker === 0xff) {
      start++; // Padding.
      continue;
    }
    const [body, end] = [start + 4, start + 2 + 256 * bytes[start + 2] + bytes[start + 3]];
    if (marker === START_OF_SCAN) {
      yield { name: 'scan', start, body, end };
      return;
    }
    yield { name: marker === APP1 || marker === APP2 ? nameAt(bytes, body) : '', start, body, end };
    start = end;
  }
}

function* pngChunks(bytes: Bytes): Generator<Part, void> {
  const view = viewOf(bytes);
  for (let start = 8, end; start + 12 <= bytes.length; start = end) {
    end = start + 12 + view.getUint32(start);
    yield { name: nameAt(bytes, start + 4), start, body: start + 8, end };
  }
}

function* webpChunks(bytes: Bytes): Generator<Part, void> {
  const view = viewOf(bytes);
  for (let start = 12, end; start + 8 <= bytes.length; start = end) {
    end = start + 8 + 2 * Math.ceil(view.getUint32(start + 4, true) / 2);
    yield { name: nameAt(bytes, start), start, body: start + 8, end };
  }
}

interface Container {
  parts(bytes: Bytes): Iterable<Part>;
  readonly exif: string;
  readonly colour: readonly string[];
}

const CONTAINERS: Partial<Record<PictureFormat, Container>> = {
  JPEG: { parts: jpegSegments, exif: 'Exif', colour: ['ICC_'] },
  PNG: { parts: pngChunks, exif: 'eXIf', colour: ['iCCP', 'cICP', 'sRGB', 'gAMA', 'cHRM'] },
  WebP: { parts: webpChunks, exif: 'EXIF', colour: ['ICCP'] },
};

/** EXIF is a TIFF directory, in some files after the word Exif. A damaged one counts as upright. */
function orientationOf(exif: Bytes): number {
  try {
    return tag(readDirectory(exif.slice(nameAt(exif, 0) === 'Exif' ? 6 : 0)), 'orientation', 1);
  } catch {
    return 1;
  }
}

const WEBP = { flagsAt: 20, profileAndExifFlags: 0x28 };

/** The same picture file with no colour profile and no EXIF, and the orientation that it stated. */
export function stripMetadata(
  bytes: Bytes,
  format: PictureFormat,
): { bytes: Bytes; orientation: number } {
  const container = CONTAINERS[format];
  if (!container) return { bytes, orientation: 1 };
  const unwanted = [...container.parts(bytes)].filter(
    ({ name, end }) =>
      end <= bytes.length && (name === container.exif || container.colour.includes(name)),
  );
  if (unwanted.length === 0) return { bytes, orientation: 1 };
  const stripped = concatenate(
    [0, ...unwanted.map(({ end }) => end)].map((from, i) =>
      bytes.subarray(from, unwanted.at(i)?.start),
    ),
  );
  if (format === 'WebP') {
    const view = viewOf(stripped);
    view.setUint32(4, view.getUint32(4, true) - (bytes.length - stripped.length), true);
    if (nameAt(stripped, 12) === 'VP8X') stripped[WEBP.flagsAt] &= ~WEBP.profileAndExifFlags;
  }
  const exif = unwanted.find(({ name }) => name === container.exif);
  return {
    bytes: stripped,
    orientation: exif ? orientationOf(bytes.subarray(exif.body, exif.end)) : 1,
  };
}
