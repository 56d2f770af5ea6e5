import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { readAll } from '../../src/read/archive/chunks.ts';
import { Walk } from '../../src/read/archive/walk.ts';

test('a zip of zips never queues for zip.js’s pool, which only a timer would free', async () => {
  // Large enough that an inner zip is still being unpacked while it waits for its turn.
  const photo = randomBytes(1 << 20);
  const students = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];
  const inner = zipSync({ 'photo.bin': photo }, { level: 0 });
  const outer = zipSync(Object.fromEntries(students.map((name) => [`${name}.zip`, inner])));
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const read = [];
  for await (const { path, chunks } of new Walk([
    { path: 'class.zip', blob: new Blob([outer]) },
  ]).entries()) {
    expect(timers).not.toHaveBeenCalled();
    read.push([path, photo.equals(await readAll(chunks))]);
  }
  expect(read).toEqual(students.map((name) => [`${name}/photo.bin`, true]));
});
