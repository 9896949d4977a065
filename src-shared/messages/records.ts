import { backupMessages } from './records/backups.ts';
import { entryMessages } from './records/entries.ts';

export const recordsMessages = { ...entryMessages, ...backupMessages };
