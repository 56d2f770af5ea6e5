import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { toGrey } from '../../src/read/picture/grey.ts';
import { planPortraits } from '../../src/sample/plan.ts';
import { renderPortrait } from '../../src/sample/render.ts';
import { fromGrey } from './pictures.ts';
import { onWall } from './snapshots.ts';

const plans = planPortraits();
const WALL = '#777';

/** One of the sample's portraits, in grey. Each person has ten. */
export const portrait = (index) => toGrey(renderPortrait(plans[index]));

/** A 640 × 480 PNG of a grey picture, `height` pixels tall, tilted, and off the middle by `x` and `y`. */
export async function snapshot(picture, { height = 260, tilt = 14, x = 110, y = -30 } = {}) {
  const { data, info } = await fromGrey(picture)
    .resize({ height })
    .rotate(tilt, { background: WALL })
    .png()
    .toBuffer({ resolveWithObject: true });
  const [left, top] = [320 + x - info.width / 2, 240 + y - info.height / 2].map(Math.round);
  return onWall(640, 480, [{ input: data, left, top }], WALL);
}

/** Writes a video of a swaying portrait, and returns the flags that make it Chromium's camera. */
export async function fakeCamera(path, picture, frames = 30) {
  const parts = [Buffer.from('YUV4MPEG2 W640 H480 F30:1 Ip A1:1 C420jpeg\n')];
  for (let i = 0; i < frames; i++) {
    const sway = Math.sin((2 * Math.PI * i) / frames);
    const light = await sharp(await snapshot(picture, { tilt: 8 + 4 * sway, x: 100 + 20 * sway }))
      .extractChannel(0)
      .linear(219 / 255, 16) // Video's levels run from 16 to 235.
      .raw()
      .toBuffer();
    parts.push(Buffer.from('FRAME\n'), light, Buffer.alloc(light.length / 2, 128));
  }
  writeFileSync(path, Buffer.concat(parts));
  return [
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${path}`,
  ];
}

/** The correlation of two pictures over the middle half of their width and height. */
export function likeness(first, second, { width, height }) {
  const channels = first.length / (width * height);
  const isMiddle = (_, i) => {
    const pixel = Math.floor(i / channels);
    const [x, y] = [((pixel % width) + 0.5) / width, (Math.floor(pixel / width) + 0.5) / height];
    return Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 0.25;
  };
  const [p, q] = [first, second].map((values) => {
    const middle = [...values].filter(isMiddle);
    const mean = middle.reduce((sum, value) => sum + value) / middle.length;
    return middle.map((value) => value - mean);
  });
  const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);
  return dot(p, q) / Math.sqrt(dot(p, p) * dot(q, q));
}
