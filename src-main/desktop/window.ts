import { join } from 'node:path';
import { BrowserWindow, dialog, shell } from 'electron';
import type { Desktop } from '../api/engine-calls.ts';
import { ROOT } from '../installation.ts';
import { isWebLink } from './rules.ts';

export const SCHEME = 'trapline';
export const HOME = `${SCHEME}://app/`;

function openOutside(url: string): void {
  if (isWebLink(url)) void shell.openExternal(url);
}

/**
 * A sandboxed window that shows the app and nothing else. `app.enableSandbox` would leave it blank
 * where an AppImage has to start with --no-sandbox, by taking that switch away halfway.
 */
export function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1360,
    height: 820,
    minWidth: 960,
    minHeight: 600,
    icon: join(ROOT, 'resources', 'icon.png'),
    // The spell checker would download its dictionaries unasked.
    webPreferences: { sandbox: true, contextIsolation: true, spellcheck: false },
  });
  const { webContents } = window;
  webContents.session.setPermissionRequestHandler((_page, _permission, allow) => allow(false));
  webContents.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: 'deny' };
  });
  webContents.on('will-navigate', (event) => {
    if (event.url.startsWith(HOME)) return;
    event.preventDefault();
    openOutside(event.url);
  });
  return window;
}

const filters = [{ name: 'Trapline', extensions: ['trapline'] }];

export function desktopFor(window: BrowserWindow): Desktop {
  return {
    async chooseProject(defaultPath) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath,
        filters,
        properties: ['openFile'],
      });
      return filePaths[0];
    },
    async placeProject(defaultPath) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
      return canceled ? undefined : filePath;
    },
    systemProxy: (url) => window.webContents.session.resolveProxy(url),
  };
}
