import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { projectsFolder } from '../../installation.ts';
import { realPlace } from '../../store/backups.ts';
import { readUserFile, userFilePath, writeUserFile } from '../../store/user-file.ts';

/** By the name that each gives its folder. */
const SERVICES: [RegExp, string][] = [
  [/^OneDrive( ?-.+)?$/, 'OneDrive'],
  [/^(iCloud ?Drive|Mobile Documents)$/, 'iCloud'],
  [/^Dropbox( \(.+\)|-.+)?$/, 'Dropbox'],
  [/^(Google ?Drive(-.+)?|My Drive|Mi unidad|Мой диск)$/, 'Google Drive'],
  [/^Yandex\.?Disk/, 'Yandex Disk'],
  [/^Nextcloud$/, 'Nextcloud'],
];

function serviceOf(folder: string): string | undefined {
  const name = basename(folder);
  // iCloud leaves these two where they are, and lists them among its own.
  const isMirrored =
    ['Documents', 'Desktop'].includes(name) &&
    dirname(folder) === homedir() &&
    existsSync(join(homedir(), 'Library', 'Mobile Documents', 'com~apple~CloudDocs', name));
  return isMirrored ? 'iCloud' : SERVICES.find(([pattern]) => pattern.test(name))?.[1];
}

function syncedAround(folder: string): { root: string; service: string } | undefined {
  const service = serviceOf(folder);
  if (service) return { root: folder, service };
  return dirname(folder) === folder ? undefined : syncedAround(dirname(folder));
}

/** Cameras get stolen, so the user is told of each synced folder that holds their positions. */
export function warnOnceIfSynced(path: string, userFile = userFilePath()): Message | undefined {
  const remembered = readUserFile(userFile);
  const places = [
    ['backup.folderSynced', projectsFolder()],
    ['backup.projectSynced', dirname(resolve(path))],
  ] as const;
  for (const [key, folder] of places) {
    const synced = syncedAround(realPlace(folder));
    if (!synced || remembered.knownSynced.includes(synced.root)) continue;
    try {
      const knownSynced = [...remembered.knownSynced, synced.root];
      writeUserFile(userFile, { ...remembered, knownSynced });
    } catch {
      // Then it is said again next time.
    }
    return say(key, { service: synced.service, folder });
  }
  return undefined;
}
