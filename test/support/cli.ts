import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../src-main/installation.ts';

export const LAUNCHER = join(ROOT, 'bin', 'trapline.js');

/** Runs the built command line, as a user's script would. */
export function trapline(...args: (string | number)[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}
