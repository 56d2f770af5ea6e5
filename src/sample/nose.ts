import { bell, clamp, mix, ramp } from './curves.ts';
import { forEachCell, patch, type Field } from './field.ts';
import type { Person } from './person.ts';

const ROOT_LEVEL = -6;

/** A ridge that rises and widens from between the eyes to the tip, with a wing on either side. */
export function sculptNose(relief: Field, { nose }: Person): void {
  const tipLevel = nose.level - 10;
  forEachCell(patch(0, 15, 32, 42), (cell, x, y) => {
    const along = clamp((y - ROOT_LEVEL) / (tipLevel - ROOT_LEVEL), 0, 1);
    const taper = ramp(-24, -2, y) * ramp(nose.level + 5, tipLevel + 1, y);
    const height = mix(nose.bridge * 0.6, nose.tip - 2, along * (0.6 + 0.4 * along)) * taper;
    const ridge = height * bell(x / mix(17, nose.width + 8, along));
    const ball = 2.5 * bell(x / 15, (y - tipLevel - 1) / 13);
    const wing =
      7.5 * Math.sqrt(bell((Math.abs(x) - nose.width + 7) / 9.5, (y - nose.level + 6.5) / 9.5));
    // Adding in quadrature blends the wings into the ridge without a seam.
    relief[cell] += Math.sqrt(ridge * ridge + wing * wing) + ball;
  });
}
