import react from '@vitejs/plugin-react';
import { defineConfig, mergeConfig, type Rolldown, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { assemblyScript } from './tools/assemblyscript.ts';
import { faceNetworks } from './tools/face-networks.ts';
import { firstFaces } from './tools/first-faces.ts';
import { declarations } from './tools/declarations.ts';
import { shipLibheif } from './tools/libheif.ts';
import { licences } from './tools/licences.ts';
import { mathsFont, typeface } from './tools/fonts.ts';
import { offline } from './tools/offline.ts';
import { withoutMapStyles } from './tools/plotly-styles.ts';
import { retryChunks } from './tools/retry-chunks.ts';
import { sampleSheet } from './tools/sample-sheet.ts';
import { securityPolicy } from './tools/security-policy.ts';
import { inlineWorkers, shipSingleFile, SINGLE_FILE_FOLDER } from './tools/single-file.ts';

/** Compiling the kernels is most of the build, which needs no warning. */
const checks = { bundlerTimings: false };

const BROWSERS = ['chrome111', 'firefox121', 'safari16.4'];

const page: UserConfig = {
  // Relative, so that the build works under any path.
  base: './',
  plugins: [react(), withoutMapStyles(), typeface(), mathsFont()],
  worker: { plugins: () => [assemblyScript(), faceNetworks()], rolldownOptions: { checks } },
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  build: {
    target: BROWSERS,
    // Plotly's chunks are large, and load only once there is something to plot.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks },
  },
};

/** WebKit runs a worker's entry again if a lazy chunk imports it. So all that they share lies apart. */
const workerCore: Rolldown.CodeSplittingGroup = {
  name: 'worker-core',
  tags: ['$initial'],
  test: (id) => !id.endsWith('.worker.ts'),
};

const siteLicences = licences('site');
const site: UserConfig = {
  plugins: [
    firstFaces(true),
    retryChunks(),
    siteLicences.write,
    securityPolicy(),
    shipSingleFile(),
    shipLibheif(),
    offline(),
  ],
  worker: {
    format: 'es',
    plugins: () => [sampleSheet(true), siteLicences.collect()],
    rolldownOptions: { output: { codeSplitting: { groups: [workerCore] } } },
  },
};

const singleFileLicences = licences('single file');
const singleFile: UserConfig = {
  publicDir: false,
  plugins: [
    firstFaces(false),
    inlineWorkers(),
    singleFileLicences.write,
    viteSingleFile(),
    securityPolicy(),
  ],
  worker: {
    plugins: () => [sampleSheet(false), singleFileLicences.collect()],
    format: 'iife',
    rolldownOptions: { output: { codeSplitting: false } },
  },
  build: { outDir: SINGLE_FILE_FOLDER },
};

/** The launcher, bundled with what it imports, so that the installed package needs nothing else. */
const launcher: UserConfig = {
  publicDir: false,
  plugins: [licences('launcher').write],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist-cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'eigenfaces.js' } },
  },
};

const LIBRARY_ENTRY = 'src/engine/library/pca.ts';

/** `pca` as one module for Node and browsers. It is left readable, for its users' stack traces. */
const library: UserConfig = {
  publicDir: false,
  plugins: [assemblyScript(), declarations([LIBRARY_ENTRY, 'src/engine/library/types.ts'])],
  build: {
    lib: { entry: LIBRARY_ENTRY, formats: ['es'], fileName: 'pca' },
    outDir: 'dist-lib',
    target: ['node20', ...BROWSERS],
    minify: false,
    rolldownOptions: { checks },
  },
};

const BY_MODE: Partial<Record<string, UserConfig>> = {
  cli: launcher,
  library,
  single: mergeConfig(page, singleFile),
};

export default defineConfig(({ mode }) => ({
  logLevel: mode === 'development' ? 'info' : 'warn',
  ...(BY_MODE[mode] ?? mergeConfig(page, site)),
}));
