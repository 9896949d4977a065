import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { preferencesSchema } from '../../src-shared/project/preferences.ts';
import { writeWhole } from './durable-file.ts';

const userFileSchema = z.object({
  preferences: preferencesSchema.catch(() => preferencesSchema.parse({})),
  recent: z.array(z.string()).catch([]),
  /** The synced folders of which the user has been warned. */
  knownSynced: z.array(z.string()).catch([]),
});

/** What the app remembers between starts. */
export type UserFile = z.infer<typeof userFileSchema>;

/** `home` takes the place of the user's settings folder. */
export function userFilePath(home = process.env.TRAPLINE_HOME): string {
  return join(home || envPaths('trapline', { suffix: '' }).config, 'settings.json');
}

/** A missing or unreadable file means a first start: it holds nothing that cannot be chosen again. */
export function readUserFile(path: string): UserFile {
  try {
    return userFileSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return userFileSchema.parse({});
  }
}

export function writeUserFile(path: string, content: UserFile): void {
  mkdirSync(dirname(path), { recursive: true });
  writeWhole(path, (draft) => writeFileSync(draft, JSON.stringify(content, null, 2)));
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // In a container, a user may have no name.
    return '';
  }
}

/** Who is changing the project, and when. */
export function signature(): { madeAt: string; madeBy: string } {
  const madeBy = readUserFile(userFilePath()).preferences.userName || accountName();
  return { madeAt: new Date().toISOString(), madeBy };
}
