import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isInputFault } from '../../src/base/errors.ts';
import { toNumber } from '../../src/read/table/numbers.ts';
import { slide } from '../../src/dataset/table/window.ts';
import { range } from '../../src/linalg/matrix.ts';
import { largestDifference, toRows } from '../support/matrices.ts';
import { read } from '../support/read-table.ts';
import { CLEAN, delimited, HEADER, LIBSVM, RECORDS, RESAVED } from '../support/tables.ts';

test('a gap is filled with its column’s mean, or costs its row, and is counted', async () => {
  const weights = RECORDS.map((row) => row[1]).filter((weight) => weight !== null);
  const mean = weights.reduce((a, b) => a + b) / weights.length;
  const filled = await read(CLEAN);
  expect(
    largestDifference(
      filled.dataset.matrix.values,
      RECORDS.flatMap((row) => row.slice(0, 4).map((value) => value ?? mean)),
    ),
  ).toBeLessThan(1e-12);
  expect(filled).toMatchObject({ missing: { cells: 3, droppedRows: 0 }, warnings: [] });
  expect(await read(CLEAN, { missing: 'drop' })).toMatchObject({
    missing: { droppedRows: 3 },
    dataset: { matrix: { rows: 21 } },
  });
});

test.each(Object.keys(RESAVED))('%s gives the clean result', async (name) => {
  const [clean, { dataset, warnings, questions }] = [
    await read(CLEAN),
    await read(await RESAVED[name]()),
  ];
  expect([dataset.matrix, dataset.labels]).toEqual([clean.dataset.matrix, clean.dataset.labels]);
  expect(questions).toEqual([]);
  if (!name.includes('no header')) expect(dataset.features.names).toEqual(HEADER.slice(0, 4));
  expect(warnings).toEqual(
    name.includes('code page') ? [expect.stringContaining('windows-1252')] : [],
  );
});

test('a transposed table gives the clean result once turned', async () => {
  const turned = delimited(HEADER.map((name, j) => [name, ...RECORDS.map((row) => row[j])]));
  expect((await read(turned, { transposed: true })).dataset).toEqual((await read(CLEAN)).dataset);
});

test.each([
  [
    'a bad cell',
    CLEAN.replace(String(RECORDS[4][2]), 'about 3000'),
    /row 6, column “income” holds “about 3000”/,
  ],
  [
    'a bad cell in the first row of a file with no header',
    delimited(RECORDS).replace(/^[^,]+/, 'oops'),
    /row 1, column “Column 1” holds “oops”/,
  ],
  [
    'a row with too many cells',
    CLEAN.replace('Cape Town', 'Cape, Town'),
    /Row 4 is left out. It has 6 cells/,
  ],
  ['a row that ends early', `${CLEAN}170,60`, /Row 26 ends early/],
  ['labels spelt in two ways', CLEAN.replace('Köln', 'KÖLN'), /“KÖLN” and “Köln”/],
])('%s is named', async (_name, content, warning) => {
  const { warnings, roles } = await read(content);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(roles.slice(0, 2)).toEqual(['feature', 'feature']);
});

test.each([
  ['years', 'country,2019,2020\nA,5,7\nB,9,1\nC,4,4\n', 1],
  ['numbers after an identifier', 'userId|1|2|5\n1|4|0|4\n2|0|3|0\n3|5|0|1\n', 1],
  ['pandas’ numbering', '0,1,2\n5.5,1,3\n9,8,2\n4,4.5,1\n', 1],
  ['rising numbers like the rest', '1,2,3\n4,5,7\n7,8,12\n', 0],
  [
    'names over messages',
    'v1,v2\nham,"see you, then"\nspam,win a prize now\nham,on my way\nham,call me later\n',
    1,
  ],
])('a first row of %s is told from data', async (_name, content, headerRow) => {
  expect((await read(content)).preview.headerRow).toBe(headerRow);
});

test.each([
  [
    'animal,fur,flies,legs\ncat,TRUE,FALSE,4\nowl,FALSE,TRUE,2\nbat,true,true,2\n',
    ['name', 'feature', 'feature', 'feature'],
    [1, 0, 4],
  ],
  [
    'Year,a,b,passed\n2015,1,5,TRUE\n2016,3,2,FALSE\n2017,2,9,TRUE\n',
    ['name', 'feature', 'feature', 'label'],
    [1, 5],
  ],
])(
  'truth values are features, or a closing one the label (%#)',
  async (content, roles, firstRow) => {
    const table = await read(content);
    expect([table.roles, toRows(table.dataset.matrix)[0]]).toEqual([roles, firstRow]);
  },
);

test('a numeric column named as a class is the label, and roles can be changed', async () => {
  const content = delimited([
    ['x', 'target', 'time'],
    ...range(12).map((i) => [(i * 5) % 7, i % 2, (i * 3) % 5]),
  ]);
  expect((await read(content)).roles).toEqual(['feature', 'label', 'feature']);
  expect((await read(content, { roles: { 0: 'name', 1: 'feature' } })).dataset).toMatchObject({
    features: { names: ['target', 'time'] },
    labels: Array(12).fill(''),
  });
});

test.each([
  ['1 234,5', 'comma', 1234.5],
  ["1'234.5", 'point', 1234.5],
  ['($1,200.00)', 'point', -1200],
  ['12,5 %', 'comma', 0.125],
  ['1,5E-3', 'comma', 0.0015],
  ['1,5', 'point', NaN],
  ['0x10', 'point', NaN],
  ['1e999', 'point', NaN],
])('%s with a decimal %s is %d', (text, decimal, value) => {
  expect(toNumber(text, decimal)).toBe(value);
});

describe('the window step', () => {
  test('looks ahead, ignores gaps, and shortens at the end', () => {
    const values = Float64Array.of(4, NaN, NaN, 1, 7);
    expect(['min', 'max', 'mean'].map((statistic) => [...slide(values, 2, statistic)])).toEqual([
      [4, NaN, 1, 1, 7],
      [4, NaN, 1, 7, 7],
      [4, NaN, 1, 4, 7],
    ]);
  });

  test('orders by a time first, and refuses a date that reads two ways', async () => {
    const recipe = { windowRows: 2, windowOrder: 0, windowStatistics: ['mean'] };
    const { dataset } = await read(
      'date,x\n2024-03-02,30\n2024-03-01 23:00,20\n2023-12-31,10\n',
      recipe,
    );
    expect([dataset.names, toRows(dataset.matrix)]).toEqual([
      ['2023-12-31', '2024-03-01 23:00', '2024-03-02'],
      [[15], [25], [30]],
    ]);
    expect((await read('date,x\n01/02/2024,3\n02/02/2024,1\n', recipe)).refusal).toMatch(
      /Row 2 has “01\/02\/2024”/,
    );
  });
});

describe('text', () => {
  const messages =
    'ham\t"Café at noon, café at ten\nspam\tWIN a "free" prize\tnow\nham\tsee you at noon"\n';

  test('unbalanced quotes and further tabs stay in their message', async () => {
    const { dataset } = await read(messages);
    expect(dataset.labels).toEqual(['ham', 'spam', 'ham']);
    expect(dataset.features.documents).toEqual([
      '"Café at noon, café at ten',
      'WIN a "free" prize now',
      'see you at noon"',
    ]);
  });

  test('is hashed and weighed as scikit-learn does', async () => {
    // HashingVectorizer(n_features=5000, alternate_sign=False, norm=None), then TfidfTransformer().
    const reference = {
      797: 0.5414401656815002,
      962: 0.355964375670793,
      2583: 0.2707200828407501,
      3632: 0.711928751341586,
    };
    const { matrix, features } = (await read(messages)).dataset;
    expect(matrix.kind).toBe('sparse');
    const row = toRows(matrix)[0];
    expect(row.flatMap((value, column) => (value ? [column] : []))).toEqual(
      Object.keys(reference).map(Number),
    );
    expect(largestDifference(row.filter(Boolean), Object.values(reference))).toBeLessThan(1e-12);
    expect(features.names[row.indexOf(Math.max(...row))]).toBe('café');
  });

  test('a column of text in a table is the text, and 0 or 1 beside it the label', async () => {
    const content = delimited([
      ['id', 'review', 'liked'],
      ...range(12).map((i) => [i + 1, `"film number ${i}, seen\ntwice"`, i % 2]),
    ]);
    expect((await read(content)).roles).toEqual(['name', 'text', 'label']);
  });
});

test.each([
  [
    '60 million cells',
    `${'0,'.repeat(5999)}0\n`.repeat(300) + '0,0\n'.repeat(10_000),
    /limit is 50 million cells. Keep at most 8,33\d rows/,
  ],
  [
    '200,001 documents',
    range(200_001)
      .map((i) => `a\tsome words here ${i}\n`)
      .join(''),
    /200,001 documents, and the limit is 200,000/,
  ],
  [
    'an open quote',
    'a,b,c\n1,"x, y",3\n4,"z, w,6\n7,"u, v",9\n',
    /Row 3 has a quotation mark that is not closed/,
  ],
  ['JSON', '{"error": "not found"}', /JSON or XML/],
  ['an old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save its table as .xlsx or CSV/],
])('%s is refused by name', async (_name, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  'tabs',
  'quoted decimal commas',
  'UTF-16',
  'xlsx, with a title and a sheet of notes',
  'ARFF',
  'sparse ARFF',
  'LIBSVM',
])('%s, cut and corrupted, gives a table or a named error', async (name) => {
  const file = Buffer.from(name === 'LIBSVM' ? LIBSVM : await RESAVED[name]());
  const changes = fc.array(
    fc.tuple(fc.nat(file.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(9, 10, 34, 44))),
    { maxLength: 6 },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.option(fc.nat(file.length), { freq: 2 }),
      changes,
      async (length, edits) => {
        const copy = Object.assign(new Uint8Array(file), Object.fromEntries(edits)).slice(
          0,
          length ?? undefined,
        );
        const result = await read(copy).catch((error) => error);
        if (result instanceof Error) expect(isInputFault(result), result.message).toBe(true);
        else if (result.dataset)
          expect(result.dataset.matrix.values.every(Number.isFinite)).toBe(true);
        else expect(result.refusal).toMatch(/\.$/);
      },
    ),
    { seed: 6, numRuns: 120 },
  );
});
