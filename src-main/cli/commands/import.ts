import { existsSync } from 'node:fs';
import { type ImportAnswers, OWN_EDITS_STAND } from '../../../src-shared/records/import.ts';
import { say } from '../../../src-shared/text/message.ts';
import { importFiles, type ImportRequest } from '../../app/import/import-files.ts';
import { backUpIfDue } from '../../app/project/backups.ts';
import { warnOnceIfSynced } from '../../app/project/synced-folder.ts';
import { withProjectOrNew } from '../../store/open-project.ts';
import type { Terminal } from '../terminal.ts';

interface ImportOptions extends Omit<ImportRequest, 'timeZone' | 'columns'> {
  timezone?: string;
  column?: ImportAnswers['columns'];
}

export async function run(
  [path]: [string],
  { timezone, column, ...options }: ImportOptions,
  terminal: Terminal,
): Promise<void> {
  const request = { ...options, timeZone: timezone, columns: column };
  const backupTrouble = existsSync(path) ? backUpIfDue(path) : undefined;
  const { summary, warnings } = await withProjectOrNew(path, (project) =>
    importFiles(project, request, terminal.job),
  );
  if (backupTrouble) terminal.warn(backupTrouble);
  const synced = warnOnceIfSynced(path);
  if (synced) terminal.warn(synced);
  for (const warning of warnings) terminal.warn(warning);
  if (warnings.some(({ key }) => key === 'import.elsewhere'))
    terminal.note(say('import.howToMove'));
  if (warnings.some(({ key }) => OWN_EDITS_STAND.includes(key)))
    terminal.note(say('reimport.howToOverwrite'));
  for (const line of summary) terminal.print(terminal.wording.tell(line));
}
