import { spawnSync } from 'node:child_process';

/** Runs the npm that started this script, with no shell, and exits if it fails. */
export function npm(...args) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
