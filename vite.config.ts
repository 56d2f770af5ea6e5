import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { assemblyScript } from './tools/assemblyscript.ts';

export default defineConfig({
  // Relative, so that the build works under any path.
  base: './',
  plugins: [react(), assemblyScript()],
  worker: {
    format: 'es',
    rolldownOptions: { checks: { bundlerTimings: false } },
    plugins: () => [assemblyScript()],
  },
  // Plotly's sources expect Node's name for the global object.
  define: { global: 'globalThis' },
  build: {
    target: ['chrome111', 'firefox115', 'safari16.4'],
    // Plotly's chunks are large, and load only once there is something to plot.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
