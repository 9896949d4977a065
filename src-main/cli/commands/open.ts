import { serveUntilStopped } from '../serve-until-stopped.ts';
import type { Terminal } from '../terminal.ts';

export async function run([path]: [string?], _: object, terminal: Terminal): Promise<void> {
  terminal.print(await serveUntilStopped(path));
}
