import { bell, mix, ramp, square } from './curves.ts';
import { addMoundPair, forEachCell, patch, SIDES } from './field.ts';
import type { Person } from './person.ts';
import { paint, type Surface } from './surface.ts';
import { IVORY } from './tints.ts';

/** Lifts the cheeks and deepens the folds that run from the nose past the corners of the mouth. */
function addCheeks(surface: Surface, { nose, mouth, age }: Person, smile: number): void {
  addMoundPair(surface.depth, patch(39, nose.level - 9, 25, 25), 4 * smile);
  const strength = 0.1 + 0.4 * age + 0.75 * smile;
  const top = nose.level - 9;
  const length = mouth.level + 16 - top;
  for (const side of SIDES) {
    forEachCell(patch(side * 33, top + length / 2, 22, length / 2), (cell, x, y) => {
      const along = (y - top) / length;
      const fold = mix(nose.width, mouth.width + 8 + 6 * smile, along * (2.6 - 1.6 * along));
      const outside = side * x - fold;
      const weight = strength * ramp(0, 0.2, along) * ramp(1, 0.35, along);
      surface.depth[cell] += weight * (1.2 * bell((outside - 6) / 9) - 1.1 * bell(outside / 5));
      surface.albedo[cell] *= 1 - 0.17 * weight * bell(outside / 4);
    });
  }
}

function teethAlbedo(across: number, belowLip: number): number {
  const receding = ramp(0.95, 0.25, Math.abs(across));
  return 0.02 + 0.5 * receding * ramp(-0.5, 2.5, belowLip) * ramp(8.5, 6, belowLip);
}

export function addMouth(surface: Surface, person: Person, smile: number): void {
  addCheeks(surface, person, smile);
  const { mouth, skinAlbedo, tints } = person;
  const width = mouth.width + 5 * smile;
  const fullness = mouth.fullness * (1 - 0.2 * smile);
  const parting = 8 * ramp(0.4, 0.8, smile);
  const lipAlbedo = skinAlbedo * mouth.shade;
  forEachCell(patch(0, mouth.level + 2, width + 6, 20), (cell, x, y) => {
    const across = x / width;
    const span = Math.max(0, 1 - across * across);
    const curve = (0.8 - 5.5 * smile) * Math.min(1.2, square(across)) + 0.7 * bell(x / 8);
    const belowTop = y - (mouth.level + curve - 0.25 * parting * span);
    const belowBottom = belowTop - parting * span;
    const upperHeight = 0.8 * fullness * span * (1 - 0.22 * bell(x / 6));
    const lowerHeight = 1.1 * fullness * span * (1.3 - 0.3 * span);
    const withinCorners = ramp(1.14, 0.95, Math.abs(across));

    const upperPout = bell((belowTop + 0.65 * upperHeight) / 8);
    const lowerPout = bell((belowBottom - 0.5 * lowerHeight) / 8);
    surface.depth[cell] += 0.24 * fullness * span * (upperPout + lowerPout);

    const lips = ramp(-1.4, 1.4, belowTop + upperHeight) * ramp(2, -2, belowBottom - lowerHeight);
    const lower = ramp(-1, 2, belowTop);
    paint(
      surface,
      cell,
      lipAlbedo * mix(0.8, 1.05, lower),
      tints.lips,
      0.8 * lower,
      lips * withinCorners,
    );

    const seam = Math.max(bell(belowTop / 2.2), 0.8 * bell(belowBottom / 2.2));
    paint(surface, cell, 0.08 * skinAlbedo, tints.lips, 0, 0.95 * seam * withinCorners);
    surface.albedo[cell] *= 1 - 0.35 * bell((Math.abs(x) - width) / 6, belowTop / 5);

    const gap =
      ramp(-0.4, 1, belowTop) * ramp(0.4, -1, belowBottom) * ramp(0.5, 2.5, parting * span);
    paint(surface, cell, teethAlbedo(across, belowTop), IVORY, 0, gap);
  });
}
