import { closeSync, existsSync, fsyncSync, openSync, renameSync, unlinkSync } from 'node:fs';

export const DRAFT_EXTENSION = '.partial';

/** In milliseconds, and about three seconds in all. */
const PAUSES = [10, 20, 50, 100, 200, 400, 800, 1_500];

/** On Windows, virus scanners, indexers and sync programs hold a new file for a moment. */
function onceReleased(act: () => void): void {
  for (const pause of process.platform === 'win32' ? PAUSES : []) {
    try {
      return act();
    } catch (error) {
      if (!/^(EPERM|EBUSY|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  act();
}

export function renameFile(from: string, to: string): void {
  onceReleased(() => renameSync(from, to));
}

/** Does nothing if there is no such file. */
export function removeFile(path: string): void {
  try {
    onceReleased(() => unlinkSync(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/**
 * Has `write` fill a draft beside `path`, which takes its place only once it is on the disk. So a
 * kill, a power cut or a full disk leaves the old file or the new one, and never a part of one.
 */
export function writeWhole(
  path: string,
  write: (draft: string) => void,
  publish = renameFile,
): void {
  const draft = `${path}.${process.pid}${DRAFT_EXTENSION}`;
  try {
    removeFile(draft);
    write(draft);
    onceReleased(() => flush(draft));
    publish(draft, path);
  } catch (error) {
    // The user knows nothing of drafts.
    const failure = error as NodeJS.ErrnoException;
    if (failure.path === draft) failure.path = path;
    throw error;
  } finally {
    if (existsSync(draft)) removeFile(draft);
  }
}
