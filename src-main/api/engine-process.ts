// The process that does all the work. `engine.ts` starts it, under Electron or under Node.
import { Workspace } from '../app/workspace/workspace.ts';
import { type CallPort, exchangeCalls, type Remote } from '../workers/calls.ts';
import { type Api, createApi } from './create-api.ts';
import type { EngineCalls, HostCalls } from './engine-calls.ts';

let workspace: Workspace;
let api: Api | undefined;
let closing: Promise<void> | undefined;
const close = async (): Promise<void> => (closing ??= api?.close());

function electronParent({ parentPort }: NodeJS.Process): CallPort {
  return {
    postMessage: (message) => parentPort.postMessage(message),
    on: (event, listener) => parentPort.on(event, ({ data }) => listener(data as never)),
  };
}

function nodeParent(): CallPort {
  // Ctrl+C reaches both processes. The parent leads the closing, unless it is gone.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => void close().finally(() => process.exit()));
  return {
    postMessage: (message) => process.send!(message, () => {}),
    on: (event, listener) => process.on(event, (message) => listener(message as never)),
  };
}

const host: Remote<HostCalls> = exchangeCalls<HostCalls>(
  process.parentPort ? electronParent(process) : nodeParent(),
  {
    async start({ path, home, uploadFolder, hasDesktop }) {
      workspace = new Workspace(home);
      api = createApi(workspace, uploadFolder, hasDesktop ? host : undefined);
      if (path !== null) await workspace.start(path);
      await host.changed(workspace.state());
      workspace.on('change', () => void host.changed(workspace.state()));
    },
    async answer({ url, method, body }) {
      const response = await api!.fetch(new Request(url, { method, body }));
      const { status, headers } = response;
      return { status, headers: Object.fromEntries(headers), body: await response.bytes() };
    },
    open: (path) => (path === null ? workspace.close() : workspace.open(path)),
    close,
  } satisfies EngineCalls,
);
