import { existsSync, statSync } from 'node:fs';
import { appendFile, mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../../src-shared/text/message.ts';
import { removeFile } from '../store/durable-file.ts';

const LARGEST_UPLOAD_BYTES = 4 * 2 ** 30;

/** An upload is `<batch>/<file name>`. Neither part can climb out of the upload folder. */
const UPLOAD = /^[\w-]{1,64}\/(?!\.+$)[^/\\\0]+$/;
const LONGEST_NAME = 255;

/** Windows takes a colon for a stream within a file, and counts characters where others count bytes. */
function fitsThisSystem(name: string): boolean {
  if (process.platform === 'win32') return !name.includes(':') && name.length <= LONGEST_NAME;
  return Buffer.byteLength(name) <= LONGEST_NAME;
}

function placeOf(folder: string, upload: string): string {
  if (!UPLOAD.test(upload) || !fitsThisSystem(basename(upload))) {
    throw new Refusal('api.badFileName', { file: upload });
  }
  return join(folder, upload);
}

export function uploadPath(folder: string, upload: string): string {
  const path = placeOf(folder, upload);
  if (!existsSync(path)) throw new Refusal('api.stale');
  return path;
}

/** Files come in parts, each of which fits in a request. */
export async function appendToUpload(
  folder: string,
  upload: string,
  part: Uint8Array,
): Promise<void> {
  const path = placeOf(folder, upload);
  const bytes = part.length + (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  if (bytes > LARGEST_UPLOAD_BYTES) {
    removeFile(path);
    throw new Refusal('api.fileTooLarge', { file: basename(path) });
  }
  await mkdir(dirname(path), { recursive: true });
  await appendFile(path, part);
}
