import { readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';

/** The folder of package.json. Built code sits in out/main, one level deeper than this file. */
export const ROOT = resolve(
  import.meta.dirname,
  extname(import.meta.filename) === '.js' ? '../..' : '..',
);

export function version(): string {
  const manifest = readFileSync(join(ROOT, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
