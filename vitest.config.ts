import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // Node runs the source as it stands, as it does in the worker threads.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
