import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { preferencesSchema } from '../../../src-shared/preferences.ts';
import { writeWhole } from '../../store/durable-file.ts';

const userFileSchema = z.object({
  preferences: preferencesSchema.catch(() => preferencesSchema.parse({})),
  recent: z.array(z.string()).catch([]),
});

/** What the app remembers between starts. */
export type UserFile = z.infer<typeof userFileSchema>;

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
