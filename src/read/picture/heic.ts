import { badInput, type CodedError, isInputFault } from '../../base/errors.ts';
import { takeTurns } from '../../base/turns.ts';
import type { DecodePicture } from '../readers.ts';
import { greyLevel, overWhite } from './grey.ts';
import { checkShape } from './header.ts';
import { CHANNELS, type Pixels, type Raster } from './raster.ts';

interface Failure {
  readonly code: unknown;
}

/** Interleaved samples. `data` is a view of libheif's heap, and its rows are `stride` bytes apart. */
interface Plane {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly data: Uint8Array;
}

/** An object in the heap, with its address. */
interface HeapObject {
  readonly $$: { readonly ptr: number };
}

type Decoded = Failure | { readonly image: HeapObject; readonly channels: readonly Plane[] };

/** What we use of libheif-js. Contexts, handles and images live in its heap until they are freed. */
export interface Libheif {
  readonly HEAPU8: Uint8Array;
  readonly heif_error_Ok: unknown;
  readonly heif_error_Memory_allocation_error: unknown;
  readonly heif_colorspace_RGB: unknown;
  readonly heif_chroma_interleaved_RGB: unknown;
  readonly heif_chroma_interleaved_RGBA: unknown;
  readonly HeifImage: new (handle: object) => {
    get_width(): number;
    get_height(): number;
    has_alpha_channel(): boolean;
    is_premultiplied_alpha(): boolean;
    free(): void;
  };
  heif_context_alloc(): object;
  heif_context_free(context: object): void;
  heif_context_read_from_memory(context: object, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: object): object;
  heif_js_decode_image2(
    handle: object,
    space: unknown,
    chroma: unknown,
  ): Decoded | Promise<Decoded>;
  heif_image_release(image: object): void;
  _heif_image_get_decoding_warnings(
    image: number,
    first: number,
    into: number,
    most: number,
  ): number;
  _malloc(bytes: number): number;
  _free(address: number): void;
}

type Alpha = 'none' | 'straight' | 'premultiplied';

/** A heap never shrinks, so one that a very large photo has grown past this is given up. */
const MOST_HEAP_BYTES = 250e6;

/** From libheif's C interface: a `heif_error` is a code, a subcode and the address of a message. */
const [WARNING_BYTES, DECODER_FAILED, END_OF_DATA] = [12, 7, 100];

const damaged = (): CodedError =>
  badInput(
    'It is a damaged HEIC photo, or a kind that cannot be read here. Copy it again, or export it as JPEG.',
  );

/** Decodes one photo at a time. `start` gives a new libheif, with a heap of its own. */
export function createHeicDecoder(start: () => Promise<Libheif>): DecodePicture {
  const inTurn = takeTurns();
  let kept: Libheif | null = null;
  return (bytes, wanted) =>
    inTurn(async () => {
      const libheif = (kept ??= await start());
      try {
        return await decodePrimary(libheif, bytes, wanted);
      } catch (error) {
        // A crash may have left the heap in any state.
        if (!isInputFault(error)) kept = null;
        throw error;
      } finally {
        if (libheif.HEAPU8.length > MOST_HEAP_BYTES) kept = null;
      }
    });
}

/** The file's main picture. libheif joins its tiles, and crops, turns and mirrors it as the file says. */
async function decodePrimary(libheif: Libheif, bytes: Uint8Array, wanted: Pixels): Promise<Raster> {
  const context = libheif.heif_context_alloc();
  const release = [(): void => libheif.heif_context_free(context)];
  try {
    if (libheif.heif_context_read_from_memory(context, bytes).code !== libheif.heif_error_Ok)
      throw damaged();
    const handle = libheif.heif_js_context_get_primary_image_handle(context);
    if ('code' in handle) throw damaged();
    const photo = new libheif.HeifImage(handle);
    release.unshift(() => photo.free());
    checkShape({ width: photo.get_width(), height: photo.get_height() });
    const hasAlpha = photo.has_alpha_channel();
    const decoded = await libheif.heif_js_decode_image2(
      handle,
      libheif.heif_colorspace_RGB,
      hasAlpha ? libheif.heif_chroma_interleaved_RGBA : libheif.heif_chroma_interleaved_RGB,
    );
    if ('code' in decoded) {
      if (decoded.code !== libheif.heif_error_Memory_allocation_error) throw damaged();
      throw badInput('It is a HEIC photo too large to decode here. Export a smaller copy as JPEG.');
    }
    release.unshift(() => libheif.heif_image_release(decoded.image));
    if (lostTile(libheif, decoded.image)) throw damaged();
    const alpha = photo.is_premultiplied_alpha() ? 'premultiplied' : 'straight';
    return copyOut(decoded.channels[0], hasAlpha ? alpha : 'none', wanted);
  } finally {
    for (const free of release) free();
  }
}

/** libheif leaves a tile that it cannot read blank, and only warns. Its other warnings are harmless. */
function lostTile(libheif: Libheif, image: HeapObject): boolean {
  const warning = libheif._malloc(WARNING_BYTES);
  let lost = false;
  for (let i = 0; !lost; i++) {
    if (libheif._heif_image_get_decoding_warnings(image.$$.ptr, i, warning, 1) < 1) break;
    const [code, subcode] = new Int32Array(libheif.HEAPU8.buffer, warning, 2);
    lost = code === DECODER_FAILED || subcode === END_OF_DATA;
  }
  libheif._free(warning);
  return lost;
}

/** Row by row, so that a grey recipe never holds a second copy of the photo in colour. */
function copyOut({ width, height, stride, data }: Plane, alpha: Alpha, wanted: Pixels): Raster {
  const pixels = new Uint8Array(width * height * CHANNELS[wanted]);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * stride, y * stride + width * (alpha === 'none' ? 3 : 4));
    const rgb = alpha === 'none' ? row : onWhite(row, alpha);
    if (wanted === 'colour') pixels.set(rgb, 3 * y * width);
    else
      for (let x = 0; x < width; x++)
        pixels[y * width + x] = greyLevel(rgb[3 * x], rgb[3 * x + 1], rgb[3 * x + 2]);
  }
  return { width, height, pixels };
}

function onWhite(rgba: Uint8Array, alpha: Alpha): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const opacity = rgba[from + 3];
    for (let channel = 0; channel < 3; channel++) {
      const level = rgba[from + channel];
      rgb[to++] =
        alpha === 'straight' ? overWhite(level, opacity) : Math.min(255, level + 255 - opacity);
    }
  }
  return rgb;
}
