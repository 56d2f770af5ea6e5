import { expect, test } from 'vitest';
import { range } from '../../src/linalg/matrix.ts';
import { copyForWorker } from '../../src/worker/copy.ts';
import { unpackLists } from '../../src/worker/string-lists.ts';

test('long lists of strings travel packed, arrive whole, and stay as they were on the page', async () => {
  const make = () => {
    const names = range(30_000).map((i) => ['', '\0', '😀', `row ${i}`][i % 4]);
    const labels = range(30_000).map((i) => ['cat', '', 'dog'][((i * i) % 7) % 3]);
    return { dataset: { names, labels, short: ['a'] }, attributes: [{ values: labels }] };
  };
  const given = make();
  const sent = structuredClone(await copyForWorker(given, new AbortController().signal));
  expect(sent.dataset.labels.packedText).toBe('catdog');
  expect(sent.dataset.names).not.toBeInstanceOf(Array);
  expect(await unpackLists(sent)).toEqual(make());
  expect(given).toEqual(make());
});
