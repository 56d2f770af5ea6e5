import react from '@vitejs/plugin-react';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { assemblyScript } from './tools/assemblyscript.ts';
import { offline } from './tools/offline.ts';
import { withoutMapStyles } from './tools/plotly-styles.ts';
import { securityPolicy } from './tools/security-policy.ts';
import { inlineWorkers, shipSingleFile, SINGLE_FILE_FOLDER } from './tools/single-file.ts';

/** Compiling the kernels is most of the build, which needs no warning. */
const checks = { bundlerTimings: false };

const page: UserConfig = {
  // Relative, so that the build works under any path.
  base: './',
  plugins: [react(), withoutMapStyles()],
  worker: { plugins: () => [assemblyScript()], rolldownOptions: { checks } },
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  build: {
    target: ['chrome111', 'firefox121', 'safari16.4'],
    // Plotly's chunks are large, and load only once there is something to plot.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks },
  },
};

const site: UserConfig = {
  plugins: [securityPolicy(), shipSingleFile(), offline()],
  worker: { format: 'es' },
};

const singleFile: UserConfig = {
  publicDir: false,
  plugins: [inlineWorkers(), viteSingleFile(), securityPolicy()],
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: SINGLE_FILE_FOLDER },
};

/** The launcher, bundled with what it imports, so that the installed package needs nothing else. */
const launcher: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist-cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'eigenfaces.js' } },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: mode === 'development' ? 'info' : 'warn',
  ...(mode === 'cli' ? launcher : mergeConfig(page, mode === 'single' ? singleFile : site)),
}));
