import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** In Base64, since a console's code page would spoil any name that is not in English. */
const ASK_WINDOWS =
  "[Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes([Environment]::GetFolderPath('MyDocuments')))";

function askWindows(): string {
  const answer = execFileSync('powershell.exe', ['-NoProfile', '-Command', ASK_WINDOWS], {
    encoding: 'ascii',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 10_000,
    windowsHide: true,
  });
  return Buffer.from(answer, 'base64').toString();
}

/** The file in which Linux desktops name the user's folders, in the user's language. */
function askLinux(): string {
  const settings = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  const lines = readFileSync(join(settings, 'user-dirs.dirs'), 'utf8');
  const [, quoted = ''] = /^\s*XDG_DOCUMENTS_DIR="(.*)"/m.exec(lines) ?? [];
  return quoted.replaceAll(/\\(.)/g, '$1').replace(/^\$HOME/, () => homedir());
}

function askSystem(): string {
  try {
    if (process.platform === 'darwin') return '';
    return process.platform === 'win32' ? askWindows() : askLinux();
  } catch {
    return '';
  }
}

/** In the environment, so that the threads and processes that start later need not ask again. */
export function rememberDocumentsFolder(folder: string): string {
  return (process.env.TRAPLINE_DOCUMENTS = folder);
}

/** The user's Documents folder, wherever it has been moved and whatever it is called. */
export function documentsFolder(): string {
  const folder = process.env.TRAPLINE_DOCUMENTS || askSystem();
  return rememberDocumentsFolder(isAbsolute(folder) ? folder : join(homedir(), 'Documents'));
}
