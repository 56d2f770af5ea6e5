import { parquetWriteBuffer } from 'hyparquet-writer';
import { gzipSync } from 'node:zlib';
import writeXlsx from 'write-excel-file/node';
import { range } from '../../src/linalg/matrix.ts';
import { createRandom } from '../../src/base/random.ts';
import { zip } from './archives.ts';

const random = createRandom(1);
const rounded = (value) => Math.round(value * 100) / 100;

export const HEADER = ['height', 'weight', 'income', 'change', 'city'];
/** Null is missing. */
export const RECORDS = range(24).map((i) => [
  rounded(150 + 40 * random()),
  i % 7 === 3 ? null : rounded(50 + 40 * random()),
  rounded(900 + 9000 * random()),
  rounded(random() - 0.5),
  ['Köln', 'São Paulo', 'Cape Town'][i % 3],
]);

export function delimited(rows, { delimiter = ',', end = '\n', missing = '', cell = String } = {}) {
  return rows
    .map(
      (row) => row.map((value) => (value === null ? missing : cell(value))).join(delimiter) + end,
    )
    .join('');
}

const ALL = [HEADER, ...RECORDS];
export const CLEAN = delimited(ALL);
const numbersAs = (write) => (value) => (typeof value === 'number' ? write(value) : value);
const quoted = (value) => `"${value}"`;
const german = numbersAs((value) => value.toLocaleString('de-DE'));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const parquet = (codec) =>
  parquetWriteBuffer({
    codec,
    compressors: { GZIP: gzipSync },
    columnData: HEADER.map((name, j) => ({
      name,
      type: j < 4 ? 'DOUBLE' : 'STRING',
      data: RECORDS.map((row) => row[j]),
    })),
  });

const arff = (rows) =>
  [
    '% A survey',
    '@RELATION survey',
    ...HEADER.slice(0, 4).map((name) => `@attribute '${name}' REAL`),
    '@attribute city{Köln, \'São Paulo\', "Cape Town"}',
    '@data',
    ...rows,
  ].join('\n');
const arffCell = (value) => (typeof value === 'string' ? `'${value}'` : (value ?? '?'));

/** The same records, where a gap is a zero and each city a number. */
export const LIBSVM = RECORDS.map((row, i) => {
  const pairs = row.slice(0, 4).flatMap((value, j) => (value ? [`${j + 1}:${value}`] : []));
  return `${i % 3} ${pairs.join(' ')}\n`;
}).join('');

/** Ways to save the same table. Each must give the numbers and labels of `CLEAN`. */
export const RESAVED = {
  semicolons: () => delimited(ALL, { delimiter: ';' }),
  tabs: () => delimited(ALL, { delimiter: '\t' }),
  pipes: () => delimited(ALL, { delimiter: '|' }),
  'runs of spaces': () =>
    delimited(ALL, {
      delimiter: '   ',
      missing: 'NA',
      cell: (value) => (typeof value === 'string' ? quoted(value) : value),
    }),
  'decimal commas and grouped thousands': () => delimited(ALL, { delimiter: ';', cell: german }),
  'decimal commas, no header': () =>
    delimited(RECORDS, {
      delimiter: ';',
      cell: numbersAs((value) => String(value).replace('.', ',')),
    }),
  'quoted decimal commas': () => delimited(ALL, { cell: (value) => quoted(german(value)) }),
  'quoted thousands and a true minus': () =>
    delimited(ALL, {
      cell: numbersAs((value) => quoted(value.toLocaleString('en-US').replace('-', '−'))),
    }),
  'Excel’s separator hint': () => `sep=;\r\n${delimited(ALL, { delimiter: ';', end: '\r\n' })}`,
  'a byte-order mark': () => `\ufeff${CLEAN}`,
  'UTF-16': () => utf16(`\ufeff${delimited(ALL, { delimiter: '\t', end: '\r\n' })}`),
  'UTF-16, big-endian and unmarked': () => utf16(CLEAN).swap16(),
  'a Windows code page': () => Buffer.from(CLEAN, 'latin1'),
  'decomposed accents': () => CLEAN.normalize('NFD'),
  'CR line ends': () => delimited(ALL, { end: '\r' }),
  'mixed line ends, and none at the end': () => CLEAN.trimEnd().replace(/n\n/g, 'n\r\n'),
  'no header': () => delimited(RECORDS),
  'a title and comments': () => `Survey, second wave\n# by the city office, 2024\n\n${CLEAN}`,
  'a title as a spreadsheet pads it': () => `Survey,,,,\nYear,2024,,,\n,,,,\n${CLEAN}`,
  'a row of units': () => CLEAN.replace('\n', '\ncm,kg,,,\n'),
  'a header as a comment': () => `# ${CLEAN}`,
  'blank rows, and a note beneath': () =>
    `\n${CLEAN.replace(/Town\n/g, 'Town\n\n,,,,\n')}Source: our own\n`,
  'quoted fields with stray spaces': () => delimited(ALL, { delimiter: ' , ', cell: quoted }),
  'a separator at each line’s end': () => delimited(ALL, { end: ',\n' }),
  ...Object.fromEntries(
    ['NA', 'NULL', '?', 'NaN'].map((missing) => [
      `${missing} for missing`,
      () => delimited(ALL, { missing }),
    ]),
  ),
  'a pandas index': () => delimited(ALL.map((row, i) => [i === 0 ? '' : i - 1, ...row])),
  'R’s row names': () => delimited(ALL.map((row, i) => (i === 0 ? row : [i, ...row]))),
  'identifier and time columns': () =>
    delimited(
      ALL.map((row, i) =>
        i === 0
          ? ['userId', 'ts', 'when', ...row]
          : [(i * 37) % 101, 1.7e12 - i * i, `2024-03-${10 + (i % 9)}`, ...row],
      ),
    ),
  'a pandas index, filtered and shuffled': () =>
    delimited(ALL.map((row, i) => [i === 0 ? '' : (i * 37) % 101, ...row])),
  'a long preamble of comments': () => '# one of many remarks, with a comma\n'.repeat(400) + CLEAN,
  'text padded with NUL': () => `${CLEAN.replace('Köln', 'Köln\0')}\x1a`,
  'NumPy’s nineteen digits': () =>
    delimited(ALL, { cell: numbersAs((value) => value.toExponential(18)) }),
  ARFF: () => arff(RECORDS.map((row) => row.map(arffCell).join(', '))),
  'sparse ARFF': () =>
    arff(
      RECORDS.map((row) => {
        const pairs = row.flatMap((value, j) =>
          value === 0 || value === 'Köln' ? [] : [`${j} ${arffCell(value)}`],
        );
        return `{${pairs.join()}}, {2} % weighted`;
      }),
    ),
  gzip: () => gzipSync(CLEAN),
  'a zip with a README': () => zip({ 'data/README.txt': 'About\nthe data\n', 'data/table': CLEAN }),
  'Parquet, Snappy': () => parquet('SNAPPY'),
  'Parquet, gzip': () => parquet('GZIP'),
  'xlsx, with a title and a sheet of notes': () =>
    writeXlsx([
      { sheet: 'Notes', data: [['About']] },
      { sheet: 'Data', data: [['Survey'], [null], ...ALL] },
    ]).toBuffer(),
};
