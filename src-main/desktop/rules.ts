import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProjectFile } from '../../src-shared/project/file-name.ts';

/** The project among the arguments, where Chromium also puts switches of its own. */
export function projectIn(argv: readonly string[]): string | undefined {
  const path = argv.findLast((argument) => !argument.startsWith('-') && isProjectFile(argument));
  // A Linux desktop may hand over an address in place of a path.
  return path?.startsWith('file://') ? fileURLToPath(path) : path && resolve(path);
}

/** Only these go to the system, which would otherwise run whatever a link names. */
export function isWebLink(url: string): boolean {
  return /^https?:$/.test(URL.parse(url)?.protocol ?? '');
}
