import { defineConfig } from 'vitest/config';
import { assemblyScript } from './tools/assemblyscript.ts';

export default defineConfig({
  plugins: [assemblyScript()],
  test: { include: ['test/unit/**/*.test.ts'], testTimeout: 60_000 },
});
