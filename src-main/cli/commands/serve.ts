import { say } from '../../../src-shared/message.ts';
import { serveUntilStopped } from '../serve-until-stopped.ts';
import type { Terminal } from '../terminal.ts';

export async function run(
  [path]: [string],
  { port }: { port?: number },
  terminal: Terminal,
): Promise<void> {
  terminal.print(await serveUntilStopped(path, port));
  terminal.note(say('cli.serving'));
}
