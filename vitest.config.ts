import { defineConfig } from 'vitest/config';
import { assemblyScript } from './tools/assemblyscript.ts';
import { faceNetworks } from './tools/face-networks.ts';

// OpenBLAS's threads spin while they wait, which takes minutes when the cores are shared.
process.env.OPENBLAS_NUM_THREADS ??= '1';

export default defineConfig({
  plugins: [assemblyScript(), faceNetworks()],
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 60_000, maxWorkers: '100%' },
});
