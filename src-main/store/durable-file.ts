import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';

export const DRAFT_EXTENSION = '.partial';

/**
 * Has `write` fill a draft beside `path`, which takes its place only once it is on the disk. So a
 * kill, a power cut or a full disk leaves the old file or the new one, and never a part of one.
 */
export function writeWhole(
  path: string,
  write: (draft: string) => void,
  publish = renameSync,
): void {
  const draft = `${path}.${process.pid}${DRAFT_EXTENSION}`;
  try {
    rmSync(draft, { force: true });
    write(draft);
    const file = openSync(draft, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    publish(draft, path);
  } catch (error) {
    // The user knows nothing of drafts.
    const failure = error as NodeJS.ErrnoException;
    if (failure.path === draft) failure.path = path;
    throw error;
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
