import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

// Every test file and every thread loads the source anew, which is a fifth of the time without this.
process.env.NODE_COMPILE_CACHE ??= join(import.meta.dirname, 'node_modules', '.cache', 'compiled');

const COMPONENTS = 'test/components/**';

export default defineConfig({
  test: {
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: [COMPONENTS],
          setupFiles: ['test/support/setup.ts'],
          // Node runs the source as it stands, as it does in the worker threads.
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      {
        extends: true,
        plugins: [vue()],
        test: { name: 'components', include: [`${COMPONENTS}/*.test.ts`], environment: 'jsdom' },
      },
    ],
  },
});
