import { defineConfig } from 'vitest/config';
import { assemblyScript } from './tools/assemblyscript.ts';
import { faceNetworks } from './tools/face-networks.ts';

export default defineConfig({
  plugins: [assemblyScript(), faceNetworks()],
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 60_000 },
});
