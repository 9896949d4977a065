import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      rolldownOptions: {
        input: {
          desktop: 'src-main/desktop.ts',
          cli: 'src-main/cli/main.ts',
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
