import { spawnSync } from 'node:child_process';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

/**
 * Libraries that a start or a thread loads. They come as hundreds of small files, which take longer
 * to find than to run. The others stay outside, since some of them read files of their own.
 */
const BUNDLED = [
  '@hono/node-server',
  'd3-contour',
  'fast-png',
  'hono',
  'intl-messageformat',
  'watr',
  'zod',
];

/** If this fails, as on a Node older than 24, the app imports the example at its first start. */
const prepareExample = {
  name: 'prepare-example',
  writeBundle() {
    spawnSync(process.execPath, ['scripts/prepare-example.ts'], { stdio: 'inherit' });
  },
};

export default defineConfig({
  main: {
    plugins: [prepareExample],
    build: {
      externalizeDeps: { exclude: BUNDLED },
      rolldownOptions: {
        input: {
          desktop: 'src-main/desktop.ts',
          cli: 'src-main/cli/main.ts',
          'engine-process': 'src-main/api/engine-process.ts',
          'call-thread': 'src-main/api/call-thread.ts',
          'job-thread': 'src-main/api/job-thread.ts',
          'task-thread': 'src-main/workers/task-thread.ts',
        },
        // One flat folder, so that every chunk finds the threads and the resources alike.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue()],
    // The large chunks are read from the disk, not a network.
    build: {
      minify: true,
      chunkSizeWarningLimit: 2_000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
});
