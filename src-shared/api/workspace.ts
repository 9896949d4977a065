import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import type { Backups } from '../project/backup.ts';
import { type Preferences, preferencesSchema } from '../project/preferences.ts';
import type { Message } from '../text/message.ts';
import { command, query } from './endpoint.ts';

export interface WorkspaceState {
  /** The path of the open project. */
  open: string | null;
  /** The most recently opened first. */
  projects: { path: string; name: string }[];
  /** Recent projects whose files are gone, and of which there are backups. */
  missing: { path: string; name: string }[];
  /** Where new projects go when there is no dialog to ask. */
  folder: string;
  hasDialogs: boolean;
  preferences: Preferences;
  /** Why the project that was last asked for did not open. */
  trouble: { path: string; reason: Message; backups: Backups } | null;
  /** That the open project could not be backed up, or lies in a folder that is synced. */
  warning: Message | null;
}

const exampleSchema = z.enum(['hills', 'treks']);
export type ExampleName = z.infer<typeof exampleSchema>;

const nothing = z.object({});
const projectName = z.string().trim().min(1).max(LIMITS.fileNameLength);

export const workspaceApi = {
  state: query<WorkspaceState>()('workspace/state', nothing),
  /** Only a path from `projects` or `missing`. */
  open: command()('workspace/open', z.object({ path: z.string() })),
  openExample: command()(
    'workspace/openExample',
    z.object({ example: exampleSchema.default('hills') }),
  ),
  openWithDialog: command()('workspace/openWithDialog', nothing),
  openUpload: command()('workspace/openUpload', z.object({ upload: z.string().max(400) })),
  create: command()('workspace/create', z.object({ name: projectName })),
  /** For the project in `trouble`. */
  restore: command()('workspace/restore', z.object({ name: z.string() })),
  close: command()('workspace/close', nothing),
  setPreferences: command()('workspace/setPreferences', preferencesSchema),
};
