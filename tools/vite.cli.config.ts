import { defineConfig } from 'vite';

/** The launcher, bundled with what it imports, so that the installed package needs nothing else. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist-cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'eigenfaces.js' } },
  },
});
