import { app, dialog, protocol } from 'electron';
import { projectIn } from './desktop/rules.ts';
import { type ShowProject, startDesktop } from './desktop/start.ts';
import { SCHEME } from './desktop/window.ts';
import { version } from './installation.ts';

let asked = projectIn(process.argv);
/** Until the window is up, a project that the system hands over is the one to start with. */
let show: ShowProject = (path) => void (asked = path ?? asked);

if (app.requestSingleInstanceLock({ path: asked })) {
  // OpenStreetMap's tile policy asks that an app names itself.
  app.userAgentFallback = `Trapline/${version()}`;
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
    },
  ]);
  app.on('second-instance', (_event, _argv, _folder, data) =>
    show((data as { path?: string }).path),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  // Not awaited: Electron becomes ready only after this module has finished loading.
  app
    .whenReady()
    .then(() => (show = startDesktop(asked)))
    .catch((error: unknown) => {
      dialog.showErrorBox('Trapline', String(error));
      app.exit(1);
    });
} else {
  app.quit();
}
