// Chooses between the planes and the canvas. The canvas is the rule, and the planes are used only
// for a kind of file on which this browser has given the same bytes both ways.
import { agree } from '../../base/wasm.ts';
import type { Bytes } from '../../read/archive/chunks.ts';
import { toGrey } from '../../read/picture/grey.ts';
import { jpegSegments } from '../../read/picture/metadata.ts';
import type { Pixels, Raster } from '../../read/picture/raster.ts';
import type { DecodePicture } from '../../read/readers.ts';
import { canReadPlanes, decodeFrame, HALVING, readPlanes } from './planes.ts';
import { trialJpeg } from './trial-jpeg.ts';

/** Odd, and no whole number of blocks, so that the edges are tried too. */
const TRIAL_SHAPE = { width: 37, height: 21 };
/** libjpeg does not filter the chroma of a narrower picture. */
const LEAST_WIDTH = 5;
const USUAL_FORMAT = 'I420';

/** A file that is cut short is left to the canvas, which decides whether it can be used. */
function isWholeJpeg(bytes: Bytes): boolean {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return false;
  const scan = [...jpegSegments(bytes)].at(-1);
  if (scan?.name !== 'scan') return false;
  for (let at = bytes.length - 2; at >= scan.end; at--)
    if (bytes[at] === 0xff && bytes[at + 1] === 0xd9) return true;
  return false;
}

/** Null where the browser gives no planes that `accepts` takes. */
async function throughPlanes(
  bytes: Bytes,
  wanted: Pixels,
  accepts: (format: string) => boolean | Promise<boolean>,
): Promise<Raster | null> {
  let frame: VideoFrame | undefined;
  try {
    frame = await decodeFrame(bytes);
    const format = frame.format ?? '';
    const halving = HALVING[format];
    if (!halving || frame.displayWidth < LEAST_WIDTH || !(await accepts(format))) return null;
    return await readPlanes(frame, halving, wanted);
  } catch {
    return null; // The canvas will find what is wrong, and say it.
  } finally {
    frame?.close();
  }
}

/** A decoder with the same results as `throughCanvas`. */
export function withFastJpeg(throughCanvas: DecodePicture): DecodePicture {
  const trials = new Map<string, Promise<boolean>>();

  async function tryFormat(format: string): Promise<boolean> {
    const { x = 0, y = 0 } = HALVING[format] ?? {};
    const jpeg = trialJpeg(TRIAL_SHAPE, 1 + x, 1 + y);
    const [expected, colour, grey] = await Promise.all([
      throughCanvas(jpeg, 'colour'),
      throughPlanes(jpeg, 'colour', (given) => given === format),
      throughPlanes(jpeg, 'grey', (given) => given === format),
    ]);
    if (!colour || !grey) return false;
    return agree(expected.pixels, colour.pixels) && agree(toGrey(expected).pixels, grey.pixels);
  }

  function passesTrial(format: string): Promise<boolean> {
    const trial = trials.get(format) ?? tryFormat(format).catch(() => false);
    trials.set(format, trial);
    return trial;
  }

  return async (bytes, wanted) => {
    // Firefox has the decoder but gives no planes. Without this trial it would decode each file twice.
    const worthTrying = canReadPlanes() && isWholeJpeg(bytes) && (await passesTrial(USUAL_FORMAT));
    const fromPlanes = worthTrying && (await throughPlanes(bytes, wanted, passesTrial));
    return fromPlanes || throughCanvas(bytes, wanted);
  };
}
