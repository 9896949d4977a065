import openInBrowser from 'open';
import { say } from '../../../src-shared/message.ts';
import { closeProject, openProject } from '../../store/project.ts';
import { runWindow } from '../electron.ts';
import { serveUntilStopped } from '../serve-until-stopped.ts';
import type { Terminal } from '../terminal.ts';

export async function run([path]: [string?], _: object, terminal: Terminal): Promise<void> {
  if (path) closeProject(openProject(path));
  terminal.job.report({ message: say('cli.openingWindow') });
  const exitCode = await runWindow(path);
  if (exitCode !== undefined) {
    process.exitCode = exitCode;
    return;
  }
  terminal.note(say('cli.noWindow'));
  const url = await serveUntilStopped(path);
  terminal.print(url);
  // The address is printed, so a computer with no browser to start loses nothing.
  if (process.stdout.isTTY) await openInBrowser(url).catch(() => {});
}
