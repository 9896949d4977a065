import { Workspace } from '../app/project/workspace.ts';
import { startServer } from '../server.ts';

/** Starts the server, which runs until the process is told to end, and returns its address. */
export async function serveUntilStopped(path: string | undefined, port?: number): Promise<string> {
  const workspace = new Workspace();
  await workspace.start(path);
  const server = await startServer(workspace, port);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void server.close());
  }
  return server.url;
}
