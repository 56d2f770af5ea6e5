import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const padded = (content) => Buffer.concat([content, Buffer.alloc(-content.length & 511)]);

export function tarHeader(name, size, { type = '0', prefix = '', magic = 'ustar\u000000' } = {}) {
  const header = Buffer.alloc(512);
  header.write(name, 0, 100);
  header.write('0000644', 100);
  header.write(size.toString(8).padStart(11, '0'), 124);
  header.write(' '.repeat(8) + type, 148);
  header.write(magic, 257);
  header.write(prefix, 345, 155);
  header.write(
    `${header
      .reduce((a, b) => a + b)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  return header;
}

function paxRecord(path) {
  const body = Buffer.byteLength(` path=${path}\n`);
  return Buffer.from(`${body + String(body + String(body).length).length} path=${path}\n`);
}

/** How each dialect writes a file's name. */
const DIALECTS = {
  v7: (path, size) => [tarHeader(path, size, { magic: '' })],
  ustar: (path, size) => [
    tarHeader(path.slice(path.lastIndexOf('/') + 1), size, {
      prefix: path.slice(0, Math.max(0, path.lastIndexOf('/'))),
    }),
  ],
  gnu(path, size) {
    const name = Buffer.from(`${path}\0`);
    return [
      tarHeader('././@LongLink', name.length, { type: 'L', magic: 'ustar  ' }),
      padded(name),
      tarHeader('short', size, { magic: 'ustar  ' }),
    ];
  },
  pax: (path, size) => [
    tarHeader('PaxHeader', paxRecord(path).length, { type: 'x' }),
    padded(paxRecord(path)),
    tarHeader('short', size),
  ],
};

export function tar(files, dialect = 'ustar') {
  const members = Object.entries(files).flatMap(([path, content]) => [
    ...DIALECTS[dialect](path, content.length),
    padded(Buffer.from(content)),
  ]);
  return Buffer.concat([...members, Buffer.alloc(1024)]);
}

export const tgz = (files, dialect) => gzipSync(tar(files, dialect));

export async function zip(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    dataDescriptor: false,
    ...options,
  });
  for (const [path, content] of Object.entries(files))
    await writer.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  return Buffer.from(await writer.close());
}

export const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));

export const only = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => pattern.test(path)));

/** Writes the files beneath `root`, and returns the paths at its top. */
export function writeTree(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return [...new Set(Object.keys(files).map((path) => join(root, path.split('/')[0])))];
}
