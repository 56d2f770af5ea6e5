import sharp from 'sharp';
import { createRandom } from '../../src/base/random.ts';
import { planPortraits } from '../../src/sample/plan.ts';
import { renderPortrait } from '../../src/sample/render.ts';
import { png } from './pictures.ts';

const plans = planPortraits();

export function onWall(width, height, tiles, background) {
  const create = { width, height, channels: 3, background };
  return sharp({ create }).composite(tiles).png().toBuffer();
}

/** Portraits of the sample, as [person, shot, left, top], placed on a plain wall. */
async function scene(width, height, portraits) {
  const tiles = await Promise.all(
    portraits.map(async ([person, shot, left, top]) => ({
      input: await png(renderPortrait(plans[10 * person + shot])),
      left,
      top,
    })),
  );
  return onWall(width, height, tiles, '#444');
}

export const groupPhoto = (people) =>
  scene(
    110 * people.length,
    200,
    people.map((person, i) => [person, 0, 110 * i + 5, 50]),
  );

/** Path to content, for three snapshots each of four people, who stand anywhere in the frame. */
export async function snapshots() {
  const random = createRandom(7);
  const files = {};
  for (const [person, name] of ['Ada', 'Bo', 'Cy', 'Di'].entries()) {
    for (let shot = 0; shot < 3; shot++) {
      const place = [Math.floor(220 * random()), Math.floor(140 * random())];
      files[`${name}_${shot + 1}.png`] = await scene(320, 240, [[person, shot, ...place]]);
    }
  }
  return files;
}
