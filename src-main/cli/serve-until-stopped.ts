import { Workspace } from '../app/project/workspace.ts';
import { startServer } from '../server.ts';
import { closeProject, openProject } from '../store/project.ts';

/** Starts the server, which runs until the process is told to end, and returns its address. */
export async function serveUntilStopped(path: string | undefined, port?: number): Promise<string> {
  // On a command line a project that does not open is a refusal, not a start screen.
  if (path) closeProject(openProject(path));
  const workspace = new Workspace();
  await workspace.start(path);
  const server = await startServer(workspace, port);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => void server.close());
  }
  return server.url;
}
