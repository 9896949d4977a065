import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../installation.ts';

const DOWNLOAD_MILLISECONDS = 180_000;
/** A failure after this long is a window that crashed, not one that could not start. */
const START_MILLISECONDS = 20_000;

/** Asking for the path downloads Electron on first use, and offline that fails loudly. */
async function findElectron(): Promise<string> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--print', "require('electron')"],
    {
      cwd: ROOT,
      timeout: DOWNLOAD_MILLISECONDS,
    },
  );
  return stdout.trim().split('\n').at(-1)!;
}

/** Resolves when the window closes, to its exit code; or to undefined if it cannot start. */
export async function runWindow(projectPath?: string): Promise<number | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return undefined;
  try {
    const electron = await findElectron();
    const began = Date.now();
    // Some editors' terminals set this, and it turns Electron into plain Node.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
    const args = projectPath ? [ROOT, resolve(projectPath)] : [ROOT];
    const [code] = (await once(spawn(electron, args, { env, stdio: 'ignore' }), 'exit')) as [
      number | null,
    ];
    return code !== 0 && Date.now() - began < START_MILLISECONDS ? undefined : (code ?? 1);
  } catch {
    return undefined;
  }
}
