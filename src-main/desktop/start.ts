import { app, dialog, Menu, protocol, utilityProcess } from 'electron';
import { preferencesSchema } from '../../src-shared/project/preferences.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';
import type { EngineState } from '../api/engine-calls.ts';
import { Engine } from '../api/engine.ts';
import { rememberDocumentsFolder } from '../documents-folder.ts';
import { reasonFor } from '../workers/failure.ts';
import { handleDownloads } from './downloads.ts';
import { menuTemplate } from './menu.ts';
import { desktopFor, HOME, openWindow, SCHEME } from './window.ts';

/** Brings the window forward, with another project if one is given, or with null the start screen. */
export type ShowProject = (path?: string | null) => void;

/** Opens the window and starts the engine behind it. Electron must be ready. */
export function startDesktop(firstPath: string | undefined): ShowProject {
  rememberDocumentsFolder(app.getPath('documents'));
  let wording = wordingFor(preferencesSchema.parse({}));
  const window = openWindow();
  const desktop = desktopFor(window);
  const engine = new Engine(
    (program) => utilityProcess.fork(program, [], { serviceName: 'Trapline engine' }),
    { desktop, onChange },
  );

  function showFailure(error: unknown): void {
    if (window.isDestroyed()) return;
    void dialog.showMessageBox(window, { type: 'error', message: wording.tell(reasonFor(error)) });
  }

  const show: ShowProject = (path) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path === undefined) return;
    engine
      .open(path)
      .then(() => window.reload())
      .catch(showFailure);
  };

  function onChange(state: EngineState): void {
    wording = wordingFor(state.preferences);
    const template = menuTemplate(state, {
      open: show,
      choose: () => void desktop.chooseProject(state.folder).then(show),
      close: () => show(null),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  engine.start(firstPath).catch(showFailure);
  protocol.handle(SCHEME, (request) => engine.fetch(request));
  handleDownloads(window.webContents.session, showFailure);
  void window.loadURL(HOME);

  // Unlike window-all-closed, this also comes after Quit in the menu.
  app.once('will-quit', (event) => {
    event.preventDefault();
    void engine.close().finally(() => app.exit());
  });
  return show;
}
