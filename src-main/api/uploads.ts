import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../src-shared/message.ts';

const LARGEST_UPLOAD_BYTES = 4 * 2 ** 30;

/** An upload is `<batch>/<file name>`. Neither part can climb out of the upload folder. */
const UPLOAD = /^[\w-]{1,64}\/(?!\.+$)[^/\\:\0]{1,255}$/;

function placeOf(folder: string, upload: string): string {
  if (!UPLOAD.test(upload)) throw new Refusal('api.badFileName', { file: upload });
  return join(folder, upload);
}

export function uploadPath(folder: string, upload: string): string {
  const path = placeOf(folder, upload);
  if (!existsSync(path)) throw new Refusal('api.stale');
  return path;
}

export async function saveUpload(
  folder: string,
  upload: string,
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const path = placeOf(folder, upload);

  async function* limited(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const chunk of content) {
      bytes += chunk.length;
      if (bytes > LARGEST_UPLOAD_BYTES)
        throw new Refusal('api.fileTooLarge', { file: basename(path) });
      yield chunk;
    }
  }

  await mkdir(dirname(path), { recursive: true });
  try {
    await pipeline(limited, createWriteStream(path));
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}
