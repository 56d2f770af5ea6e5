import { createRandom } from '../base/random.ts';
import { clamp, mix, ramp } from './curves.ts';

/** A colour without its brightness: its red and its blue, each over its grey level. */
export interface Tint {
  readonly red: number;
  readonly blue: number;
}

export type Tints = Record<
  'skin' | 'flush' | 'lips' | 'hair' | 'iris' | 'shirt' | 'frames' | 'backdrop',
  Tint
>;

/** The weights of `greyLevel`, out of 256. */
const [RED, GREEN, BLUE] = [77, 150, 29];

function tintOf(red: number, green: number, blue: number): Tint {
  const grey = (RED * red + GREEN * green + BLUE * blue) / 256;
  return { red: red / grey, blue: blue / grey };
}

export function mixTints(from: Tint, to: Tint, share: number): Tint {
  return { red: mix(from.red, to.red, share), blue: mix(from.blue, to.blue, share) };
}

export const NEUTRAL = tintOf(1, 1, 1);
export const IVORY = tintOf(230, 220, 205);

const SKIN = {
  dark: tintOf(128, 86, 64),
  light: tintOf(226, 181, 158),
  olive: tintOf(196, 158, 116),
  flushed: tintOf(214, 134, 124),
  lips: tintOf(176, 92, 98),
};
const HAIR = {
  black: tintOf(36, 32, 31),
  brown: tintOf(92, 66, 48),
  blond: tintOf(178, 146, 98),
  red: tintOf(146, 80, 46),
  grey: tintOf(160, 157, 153),
};
const BROWN_IRIS = tintOf(92, 56, 32);
/** Blue, grey-blue, green and hazel. */
const PALE_IRISES = [
  tintOf(70, 110, 156),
  tintOf(96, 116, 134),
  tintOf(88, 114, 78),
  tintOf(116, 98, 54),
];
const SHIRTS = [
  tintOf(48, 72, 128),
  tintOf(146, 52, 58),
  tintOf(56, 104, 78),
  tintOf(104, 74, 126),
  tintOf(160, 126, 62),
  tintOf(52, 112, 126),
  NEUTRAL,
];
/** Muted, or the backdrop would take the first components from the faces. */
const BACKDROPS = [tintOf(66, 78, 96), tintOf(68, 82, 82), tintOf(84, 78, 72), tintOf(76, 76, 86)];
const FRAMES = [NEUTRAL, tintOf(84, 50, 32), tintOf(40, 50, 84)];

interface Colouring {
  /** From 0, dark, to 1, light. */
  readonly skinTone: number;
  readonly hairAlbedo: number;
  readonly greyHaired: boolean;
  readonly irisAlbedo: number;
}

/** Draws on random numbers of its own, so that colour has no say in a person's shape or greys. */
export function planTints(
  { skinTone, hairAlbedo, greyHaired, irisAlbedo }: Colouring,
  seed: number,
): Tints {
  const random = createRandom(seed);
  const pick = (tints: readonly Tint[]): Tint => tints[Math.floor(random() * tints.length)];
  const skin = mixTints(mixTints(SKIN.dark, SKIN.light, skinTone), SKIN.olive, 0.45 * random());
  const brunette = mixTints(HAIR.black, HAIR.brown, ramp(0.02, 0.05, hairAlbedo));
  const fair = random() < 0.3 ? HAIR.red : HAIR.blond;
  return {
    skin,
    flush: mixTints(skin, SKIN.flushed, mix(0.3, 0.8, random())),
    lips: mixTints(skin, SKIN.lips, mix(0.5, 0.9, random())),
    hair: greyHaired ? HAIR.grey : mixTints(brunette, fair, ramp(0.04, 0.12, hairAlbedo)),
    iris: irisAlbedo > 0.065 ? pick(PALE_IRISES) : BROWN_IRIS,
    shirt: pick(SHIRTS),
    frames: pick(FRAMES),
    backdrop: pick(BACKDROPS),
  };
}

/** Writes the R, G and B that have this tint and, by `greyLevel`, exactly this grey. */
export function writeTinted(rgb: Uint8Array, pixel: number, grey: number, tint: Tint): void {
  // Within this distance of the grey, all three fit in a byte.
  const room = Math.min(grey, 255 - grey);
  const red = Math.round(clamp(grey * (tint.red - 1), -room, room));
  const blue = Math.round(clamp(grey * (tint.blue - 1), -room, room));
  // Green makes up the difference. Rounding it moves the grey by under a third of a level.
  const green = Math.round(-(RED * red + BLUE * blue) / GREEN);
  rgb[3 * pixel] = grey + red;
  rgb[3 * pixel + 1] = grey + green;
  rgb[3 * pixel + 2] = grey + blue;
}
