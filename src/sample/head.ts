import { bell, mix, noise, ramp, square } from './curves.ts';
import {
  addMound,
  addMoundPair,
  createField,
  EVERYWHERE,
  forEachCell,
  patch,
  SIDES,
  type Field,
} from './field.ts';
import { sculptNose } from './nose.ts';
import type { Person } from './person.ts';
import { createSurface, overlay, paint, stain, type Surface, type TintField } from './surface.ts';

export const SKULL_HEIGHT = 100;
const SKULL_DEPTH = 68;

/** Below 1 inside the outline of the head, above 1 outside it. */
export function outlineDistance({ head }: Person, x: number, y: number): number {
  if (y < 0) {
    const up = -y / SKULL_HEIGHT;
    return square(x / head.width) + up * up * up;
  }
  // The jawline climbs from the chin towards the ears.
  const down = y / (head.chinLevel - (0.3 * x * x) / (Math.abs(x) + 22));
  const width = mix(head.width, head.jawWidth, Math.min(1, down * down));
  return square(x / width) + square(square(down * down)) * down;
}

function addNeckAndShirt(surface: Surface, { head, shirtAlbedo, tints }: Person): void {
  forEachCell(patch(0, 100, Infinity, 60), (cell, x, y) => {
    const width = head.neckWidth + square(Math.max(0, y - 100)) / 75;
    const roundness = Math.sqrt(Math.max(0, 1 - square(x / width)));
    overlay(surface, cell, -76 + 40 * roundness, ramp(1, -1, Math.abs(x) - width));
    const belowJaw = y - head.chinLevel + square(x) / 110;
    surface.albedo[cell] *= mix(0.38, 0.8, ramp(-4, 34, belowJaw));
    surface.gloss[cell] = 0.2;
    const shoulder = 108 + 0.36 * (Math.abs(x) - head.neckWidth);
    const collar = 150 - 38 * square(x / (head.neckWidth + 3));
    const shirt = ramp(-1.5, 1.5, y - Math.max(shoulder, collar));
    overlay(surface, cell, -80 + 5 * Math.sqrt(Math.max(0, y - shoulder)), shirt);
    paint(surface, cell, shirtAlbedo, tints.shirt, 0, shirt);
  });
}

function addEars(surface: Surface, { head }: Person): void {
  for (const side of SIDES) {
    forEachCell(patch(side * head.width, 17, 18, 32), (cell, x, y) => {
      const out = side * x - head.width + 0.2 * (y - 14);
      const radius = Math.sqrt(square(out / 11.5) + square((y - 17) / 28));
      const hollow = bell((out - 2) / 7, (y - 16) / 22);
      overlay(surface, cell, -66 - 0.7 * out - 5 * hollow, ramp(1.06, 0.92, radius));
      surface.albedo[cell] *= 0.75 - 0.4 * hollow;
    });
  }
}

function sculptFeatures(person: Person): Field {
  const { head, eyes, brows, mouth, nose, age } = person;
  const relief = createField();
  addMoundPair(relief, patch(26, brows.level - 3, 40, 17), brows.ridge);
  addMoundPair(relief, patch(32, -50, 40, 36), 2.5);
  addMoundPair(relief, patch(eyes.offset - 4, -1, 29, 23), -eyes.socket);
  addMoundPair(relief, patch(eyes.offset + 1, 0, 20, 16), 5.5);
  addMoundPair(relief, patch(eyes.offset - 5, 14, 19, 5), -0.4 - age, 0.3);
  addMoundPair(relief, patch(44, 25, 34, 32), head.cheekbone, -0.2);
  addMoundPair(relief, patch(30, nose.level - 3, 22, 26), 2.5);
  addMoundPair(relief, patch(50, 58, 20, 28), -2 * age);
  addMoundPair(relief, patch(64, -22, 18, 26), -2.5);
  addMound(relief, patch(0, mouth.level - 5, 40, 36), 8);
  addMound(relief, patch(0, mouth.level - 13, 5, 11), -1.1);
  addMound(relief, patch(0, mouth.level + 17, 24, 9), -2.2);
  addMound(relief, patch(0, head.chinLevel - 12, 34, 26), head.chin * 0.75);
  sculptNose(relief, person);
  return relief;
}

/** An even tone looks like plaster, so this adds blotches, pores and the usual darker places. */
function complexion({ eyes, nose, age, textureSeed }: Person): Field {
  const tone = createField(1);
  forEachCell(patch(0, 15, 78, 115), (cell, x, y) => {
    tone[cell] += 0.06 * noise(x / 11, y / 11, textureSeed);
    tone[cell] += (0.035 + 0.04 * age) * noise(x / 2.6, y / 2.6, textureSeed);
  });
  forEachCell(patch(0, -44, 55, 20), (cell, x, y) => {
    const furrow = noise(x / 45, (y - square(x) / 500) / 2.4, textureSeed);
    tone[cell] += 0.2 * age * age * furrow * bell(x / 55, (y + 44) / 20);
  });
  addMoundPair(tone, patch(eyes.offset - 1, 0, 27, 19), -0.26 - 0.12 * age);
  addMoundPair(tone, patch(eyes.offset - 15, -2, 10, 14), -0.14);
  addMoundPair(tone, patch(42, 40, 28, 28), -0.08);
  addMound(tone, patch(0, nose.level + 1, nose.width + 3, 6), -0.1);
  addMoundPair(tone, patch(nose.width * 0.52, nose.level - 1.5, 7.5, 4.2), -0.8, -0.15);
  addMoundPair(tone, patch(nose.width + 1, nose.level - 5, 4, 9), -0.2);
  return tone;
}

/** Blood shows in the cheeks, the tip of the nose and the ears. */
function addFlush(tint: TintField, { head, nose, tints }: Person): void {
  const flush = createField();
  addMoundPair(flush, patch(42, 32, 32, 30), 0.8);
  addMound(flush, patch(0, nose.level - 9, 20, 20), 0.6);
  addMoundPair(flush, patch(head.width + 8, 17, 14, 36), 0.9);
  forEachCell(patch(0, 20, Infinity, 45), (cell) => stain(tint, cell, tints.flush, flush[cell]));
}

/** The bare head and shoulders, without the parts that an expression moves. */
export function sculptHead(person: Person, inColour: boolean): Surface {
  const surface = createSurface(person.skinAlbedo, inColour ? person.tints.skin : null);
  addNeckAndShirt(surface, person);
  addEars(surface, person);
  const relief = sculptFeatures(person);
  const tone = complexion(person);
  forEachCell(EVERYWHERE, (cell, x, y) => {
    const distance = outlineDistance(person, x, y);
    const opacity = ramp(1.03, 0.97, distance);
    if (opacity === 0) return;
    const fullness = Math.sqrt(Math.max(0, 1.03 - distance));
    const rim = SKULL_DEPTH * (1 - 0.45 * ramp(20, 120, y));
    overlay(surface, cell, rim * (fullness - 1) + relief[cell], opacity);
    paint(
      surface,
      cell,
      person.skinAlbedo * Math.max(0.08, tone[cell]),
      person.tints.skin,
      1,
      opacity,
    );
  });
  if (surface.tint) addFlush(surface.tint, person);
  return surface;
}
