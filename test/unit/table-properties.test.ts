import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../src/base/random.ts';
import { range } from '../../src/linalg/matrix.ts';
import { PlainNumbers } from '../../src/read/table/plain-number.ts';
import { toRows } from '../support/matrices.ts';
import { read } from '../support/read-table.ts';
import { delimited } from '../support/tables.ts';

const seeds = fc.integer({ min: 1, max: 1e9 });

function parsePlain(text) {
  const numbers = new PlainNumbers({ text, codes: new TextEncoder().encode(text) }, 'point');
  const value = numbers.read(0);
  return numbers.end === text.length ? value : NaN;
}

test('a plain number is read to the very double that Number gives', () => {
  const random = createRandom(3);
  const digits = (count) => range(count).reduce((text) => text + Math.floor(10 * random()), '');
  const spellings = range(20_000).flatMap((i) => {
    const value = (random() + random() / 2 ** 32 - 0.5) * 10 ** ((i % 50) - 25);
    // A double below 2⁵³ with a half after it lies exactly between two others.
    const tie = `${2 ** 52 + Math.floor(random() * 2 ** 52)}.5`;
    return [
      value.toExponential(i % 25),
      value.toExponential(16),
      `${digits(1 + (i % 9))}.${digits(i % 27)}`,
      `${tie}${['', '0', '00000001'][i % 3]}`,
    ];
  });
  const edges = ['-0', '+.5', '5.', '1E+22', '1e23', '4.9e-324', '1e-999', '1e999', '0.000'];
  const wrong = [...spellings, ...edges].filter((it) => !Object.is(parsePlain(it), Number(it)));
  expect(wrong).toEqual([]);
});

test.each(['', '-', '.', 'e5', '1e', '1e+', '1.2.3', '007', '1700000000000000001'])(
  '“%s” is left as text',
  (text) => expect(parsePlain(text)).toBeNaN(),
);

test('in any table, the rows used and the rows listed are the rows given, and so for columns', async () => {
  const number = fc.oneof(
    fc.integer({ min: 0, max: 3 }),
    fc.double({ min: -99, max: 99, noNaN: true }),
  );
  const odd = fc.constantFrom(
    '',
    'NA',
    'n.d.',
    '<0.1',
    'oak',
    'elm',
    'Total',
    'mean',
    'SD',
    '#',
    '% a',
    'id',
  );
  const cell = fc.oneof({ arbitrary: number, weight: 5 }, { arbitrary: odd, weight: 1 });
  const table = fc.integer({ min: 2, max: 6 }).chain((width) => {
    const rowOf = (cells) => fc.array(cells, { minLength: width, maxLength: width });
    const row = fc.oneof(
      { arbitrary: rowOf(cell), weight: 8 },
      { arbitrary: rowOf(odd), weight: 1 },
      { arbitrary: fc.array(cell, { maxLength: 8 }), weight: 1 },
    );
    return fc.array(row, { minLength: 4, maxLength: 30, size: 'max' });
  });
  const recipe = fc.record({
    missing: fc.constantFrom(null, null, 'drop'),
    headerRow: fc.constantFrom(null, null, null, 0, 2),
    summaryRows: fc.constantFrom('drop', 'drop', 'keep'),
  });
  let usable = 0;
  await fc.assert(
    fc.asyncProperty(table, recipe, async (rows, chosen) => {
      const { dataset, skipped, unusedColumns, preview, roles } = await read(
        `sep=,\n${delimited(rows)}`,
        chosen,
      );
      if (!dataset) return;
      usable++;
      const given = rows.flatMap((row, i) => (row.join('') === '' ? [] : [`Row ${i + 2}`]));
      const listed = [
        ...skipped.map(({ name }) => name),
        ...(preview.headerRow ? [`Row ${preview.headerRow}`] : []),
      ];
      expect(given.filter((name) => !listed.includes(name))).toHaveLength(dataset.matrix.rows);
      expect(listed.length + dataset.matrix.rows).toBe(given.length);
      const features = dataset.features.kind === 'text' ? 0 : dataset.matrix.columns;
      const others = roles.filter((role) => role !== 'feature' && role !== 'ignored').length;
      expect(features + others + unusedColumns.length).toBe(roles.length);
    }),
    { seed: 15, numRuns: 400 },
  );
  expect(usable).toBeGreaterThan(250);
});

const ENCODINGS = {
  'UTF-8': (text) => text,
  'UTF-8, marked': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};
const SPELLINGS = {
  shortest: String,
  padded: (value) => value.toFixed(6),
  exponent: (value) => value.toExponential(16).toUpperCase(),
  comma: (value) => value.toFixed(2).replace('.', ','),
  grouped: (value) => value.toLocaleString('en-US', { minimumFractionDigits: 2 }),
};

test('any clean table, however it is saved, gives its own numbers and no question', async () => {
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|', ', '),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
    quotesAll: fc.boolean(),
    hasHeader: fc.boolean(),
  });
  const size = fc.tuple(fc.integer({ min: 12, max: 150 }), fc.integer({ min: 2, max: 9 }));
  await fc.assert(
    fc.asyncProperty(seeds, size, style, async (seed, [count, width], saved) => {
      const random = createRandom(seed);
      const numbers = range(count).map(() =>
        range(width).map((j) => Math.round((random() - 0.3) * 10 ** (3 + (j % 4))) / 100 + 0),
      );
      const labels = range(count).map((i) => ['Köln', 'None', 'Cape Town'][i % 3]);
      const rows = numbers.map((row, i) => [...row, labels[i]]);
      const header = [...range(width).map((j) => `größe ${j}`), 'city'];
      const cell = (value) => {
        const text = typeof value === 'number' ? SPELLINGS[saved.spelling](value) : value;
        return saved.quotesAll || text.includes(saved.delimiter[0]) ? `"${text}"` : text;
      };
      const text = delimited(saved.hasHeader ? [header, ...rows] : rows, { ...saved, cell });
      const { dataset, skipped, questions } = await read(ENCODINGS[saved.encoding](text));
      expect([toRows(dataset.matrix), dataset.labels]).toEqual([numbers, labels]);
      expect([skipped, questions]).toEqual([[], []]);
    }),
    { seed: 15, numRuns: 200 },
  );
});
