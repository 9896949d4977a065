import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.js';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

const sources = [
  'package-lock.json',
  'electron.vite.config.ts',
  ...['src-main', 'src-renderer', 'src-shared'].flatMap(filesIn),
];
const builtAt = Math.min(...['out/main/cli.js', 'out/renderer/index.html'].map(changedAt));

if (sources.some((path) => changedAt(path) > builtAt)) npm('run', 'build');
