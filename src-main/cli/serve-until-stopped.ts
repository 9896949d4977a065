import { Engine } from '../api/engine.ts';
import { forkEngine } from '../api/fork-engine.ts';
import { startServer } from '../server.ts';

/** Starts the server, which runs until the process is told to end, and returns its address. */
export async function serveUntilStopped(path: string | undefined, port?: number): Promise<string> {
  const engine = new Engine(forkEngine);
  // The page loads meanwhile, and its first call is told of any failure.
  engine.start(path).catch(() => {});
  const server = await startServer(engine, port);
  // One Ctrl+C may come twice, from the terminal and from a launcher, and must not cut the closing short.
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void (closing ??= server.close()));
  }
  return server.url;
}
