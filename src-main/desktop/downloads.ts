import { dirname, extname, join } from 'node:path';
import { app, type Session } from 'electron';
import { Refusal } from '../../src-shared/text/message.ts';

/** Asks where each file goes, starting where the last one went. Electron alone tells of no failure. */
export function handleDownloads(session: Session, onFailure: (error: Refusal) => void): void {
  let folder = app.getPath('documents');
  session.on('will-download', (_event, item) => {
    const name = item.getFilename();
    const ending = extname(name).slice(1);
    item.setSaveDialogOptions({
      defaultPath: join(folder, name),
      // Without a filter, a file that is renamed in the dialog loses its ending on Windows.
      filters: ending ? [{ name: ending.toUpperCase(), extensions: [ending] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    const fail = (): void =>
      onFailure(new Refusal('file.notSaved', { file: item.getSavePath() || name }));
    // Nothing here would resume it.
    item.on('updated', (_event, state) => {
      if (state !== 'interrupted') return;
      fail();
      item.cancel();
    });
    item.once('done', (_event, state) => {
      if (state === 'completed') folder = dirname(item.getSavePath());
      if (state === 'interrupted') fail();
    });
  });
}
