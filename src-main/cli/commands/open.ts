import { say } from '../../../src-shared/text/message.ts';
import { runWindow } from '../electron.ts';
import { serveUntilStopped } from '../serve-until-stopped.ts';
import type { Terminal } from '../terminal.ts';

/** The address is printed, so a computer with no browser to start loses nothing. */
async function openInBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url).catch(() => {});
}

export async function run([path]: [string?], _: object, terminal: Terminal): Promise<void> {
  if (path) (await import('../../app/workspace/workspace.ts')).refuseIfUnreadable(path);
  terminal.job.report({ message: say('cli.openingWindow') });
  const exitCode = await runWindow(path);
  if (exitCode !== undefined) {
    process.exitCode = exitCode;
    return;
  }
  terminal.note(say('cli.noWindow'));
  const url = await serveUntilStopped(path);
  terminal.print(url);
  if (process.stdout.isTTY) await openInBrowser(url);
}
