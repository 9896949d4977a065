import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { documentsFolder } from './documents-folder.ts';

/** False where Node runs the source as it stands. */
export const IS_BUILT = extname(import.meta.filename) === '.js';

/** The folder of package.json. Built code sits in out/main, one level deeper than this file. */
export const ROOT = resolve(import.meta.dirname, IS_BUILT ? '../..' : '..');

/** An installed app is an archive, and electron-builder.yml has some of its files laid beside it. */
export function outsideArchive(root: string): string {
  return root.replace(/\.asar$/, '$&.unpacked');
}

/** Where new projects and all backups go, unless `home` takes its place. */
export function projectsFolder(home = process.env.TRAPLINE_HOME): string {
  if (home) return resolve(home);
  // Earlier releases never asked the system, and what they saved must still be found.
  const earlier = join(homedir(), 'Documents', 'Trapline');
  return existsSync(earlier) ? earlier : join(documentsFolder(), 'Trapline');
}

export function version(): string {
  const manifest = readFileSync(join(ROOT, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
