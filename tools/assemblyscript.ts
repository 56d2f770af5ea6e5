import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SUFFIX = '.as.ts?wasm';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];
const CACHE = '.cache/wasm';

/** Makes `import bytes from './name.as.ts?wasm'` the compiled module, so that none is committed. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id: string): Promise<string | null> {
      if (!id.endsWith(SUFFIX)) return null;
      const path = id.slice(0, -'?wasm'.length);
      this.addWatchFile(path);
      const binary = await compileOnce(await readFile(path, 'utf8'));
      return `export default new Uint8Array([${binary.join(',')}]);`;
    },
  };
}

/** Compiling takes seconds, and the site, the single file, the library and the tests all need it. */
async function compileOnce(source: string): Promise<Uint8Array> {
  // The lock file fixes the versions of the compiler and its optimiser.
  const inputs = [source, FLAGS, await readFile('package-lock.json', 'utf8')];
  const path = `${CACHE}/${createHash('sha256').update(JSON.stringify(inputs)).digest('hex')}.wasm`;
  if (existsSync(path)) return readFile(path);
  const binary = await compile(source);
  // Renamed when whole, so that a build running beside this one never reads half a file.
  const draft = `${path}.${randomUUID()}`;
  await mkdir(CACHE, { recursive: true });
  await writeFile(draft, binary);
  await rename(draft, path);
  return binary;
}

async function compile(source: string): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error } = await asc.main(['module.ts', '--outFile', 'module.wasm', ...FLAGS], {
    readFile: (name) => (name === 'module.ts' ? source : null),
    writeFile: (_name, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
    listFiles: () => [],
    stderr: process.stderr,
  });
  if (error || !binary) throw new Error('AssemblyScript did not compile: see its errors above.');
  return binary;
}
