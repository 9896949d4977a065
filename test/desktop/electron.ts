// Stands in for Electron's main process. Each member has its type from electron.d.ts and keeps the
// order of calls that it states; a member or an event that is not here throws.
import assert from 'node:assert';
import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';

type Options = Electron.BrowserWindowConstructorOptions;
type Handler = Parameters<Electron.Protocol['handle']>[1];

/** What the app has asked of Electron, and what the system and the user will answer. */
export const system = {
  documents: '',
  chosenPath: '',
  proxy: 'DIRECT',
  menu: [] as Electron.MenuItemConstructorOptions[],
  boxes: [] as string[],
  linksOpened: [] as string[],
  windows: [] as { options: Options; loads: Promise<Response>[] }[],
  children: [] as ChildProcess[],
  exit: Promise.withResolvers<number>(),
};

const ready = Promise.withResolvers<void>();
const schemes = new Map<string, { privileges?: Electron.Privileges; handler?: Handler }>();
let isReady = false;

export function becomeReady(): void {
  isReady = true;
  ready.resolve();
}

/** A request from the page. */
export async function pageFetch(url: string, init?: RequestInit): Promise<Response> {
  const { privileges, handler } = schemes.get(new URL(url).protocol.slice(0, -1)) ?? {};
  assert(handler && privileges?.standard && privileges.supportFetchAPI, `nothing serves ${url}`);
  return handler(new Request(url, init));
}

function strict<Real>(members: Partial<Real>, events: string[] = []): Real & EventEmitter {
  const emitter = new EventEmitter();
  emitter.on('newListener', (event: string) => assert(events.includes(event), `no event ${event}`));
  const { on, once, emit } = emitter;
  const all = {
    on: on.bind(emitter),
    once: once.bind(emitter),
    emit: emit.bind(emitter),
    ...members,
  };
  const proxy = new Proxy(all, {
    get(target, name) {
      assert(name in target, `the stand-in has no ${String(name)}`);
      return Reflect.get(target, name) as unknown;
    },
    set(target, name, value) {
      assert(name in target, `the stand-in has no ${String(name)}`);
      return Reflect.set(target, name, value);
    },
  });
  return proxy as unknown as Real & EventEmitter;
}

export const app = strict<Electron.App>(
  {
    userAgentFallback: '',
    requestSingleInstanceLock: () => true,
    whenReady: () => ready.promise,
    getPath(name) {
      assert.equal(name, 'documents');
      return system.documents;
    },
    exit: (code = 0) => system.exit.resolve(code),
  },
  ['second-instance', 'open-file', 'will-quit'],
);

export const protocol = strict<Electron.Protocol>({
  registerSchemesAsPrivileged(list) {
    assert(!isReady && schemes.size === 0, 'schemes are registered once, before ready');
    for (const { scheme, privileges } of list) schemes.set(scheme, { privileges });
  },
  handle(scheme, handler) {
    assert(isReady && !schemes.get(scheme)?.handler, 'a scheme is handled once, after ready');
    schemes.set(scheme, { ...schemes.get(scheme), handler });
  },
});

export const utilityProcess = strict<typeof Electron.utilityProcess>({
  fork(modulePath, args) {
    assert(isReady, 'a utility process is forked after ready');
    const execArgv = ['--import', import.meta.resolve('./parent-port.ts')];
    const child = fork(modulePath, args, { execArgv, serialization: 'advanced' });
    system.children.push(child);
    const utility = strict<Electron.UtilityProcess>(
      { postMessage: (message) => void child.send(message, () => {}), kill: () => child.kill() },
      ['message', 'exit'],
    );
    child.on('message', (message) => utility.emit('message', message));
    child.on('exit', (code) => utility.emit('exit', code ?? 1));
    return utility;
  },
});

export const ownSession = strict<Electron.Session>(
  { setPermissionRequestHandler() {}, resolveProxy: async () => system.proxy },
  ['will-download'],
);

export const ownPage = strict<Electron.WebContents>(
  { session: ownSession, setWindowOpenHandler() {} },
  ['will-navigate'],
);

export function BrowserWindow(options: Options): Electron.BrowserWindow {
  assert(isReady, 'a window is made after ready');
  const loads: Promise<Response>[] = [];
  let address = '';
  system.windows.push({ options, loads });
  return strict<Electron.BrowserWindow>({
    webContents: ownPage,
    loadURL: async (url) => void loads.push(pageFetch((address = url))),
    reload: () => void loads.push(pageFetch(address)),
    isDestroyed: () => false,
    isMinimized: () => false,
    focus() {},
  });
}

/** The page starts a download, and the user picks `path` in the dialog. */
export function download(name: string, path: string) {
  const told: { dialog?: Electron.SaveDialogOptions } = {};
  let isStarting = true;
  const item: Electron.DownloadItem = strict<Electron.DownloadItem>(
    {
      getFilename: () => name,
      getSavePath: () => (isStarting ? '' : path),
      setSaveDialogOptions(options) {
        assert(isStarting, 'the dialog is set only within will-download');
        told.dialog = options;
      },
      cancel: () => void item.emit('done', {}, 'cancelled'),
    },
    ['updated', 'done'],
  );
  ownSession.emit('will-download', {}, item, ownPage);
  isStarting = false;
  return { item, ...told };
}

export const dialog = strict<Electron.Dialog>({
  showOpenDialog: async () => ({
    canceled: !system.chosenPath,
    filePaths: system.chosenPath ? [system.chosenPath] : [],
  }),
  showSaveDialog: async () => ({ canceled: !system.chosenPath, filePath: system.chosenPath }),
  async showMessageBox(_window: unknown, options?: Electron.MessageBoxOptions) {
    system.boxes.push(options!.message);
    return { response: 0, checkboxChecked: false };
  },
  showErrorBox: (_title, content) => void system.boxes.push(content),
});

export const Menu = strict<typeof Electron.Menu>({
  buildFromTemplate(template) {
    system.menu = template as typeof system.menu;
    return strict<Electron.Menu>({});
  },
  setApplicationMenu() {},
});

export const shell = strict<Electron.Shell>({
  openExternal: async (url) => void system.linksOpened.push(url),
});
