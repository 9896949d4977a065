import { posix } from 'node:path';
import { Refusal } from '../../src-shared/text/message.ts';
import { type InputFile, memoryFile } from '../formats/input-file.ts';
import { type Connection, NOT_FOUND, request } from './http.ts';
import { type Answer, PARTIAL_CONTENT } from './transfer.ts';

/** Enough for the whole directory of a cloud-optimised GeoTIFF. */
const OPENING_BYTES = 2 ** 16;

/**
 * A file on a server, read by range requests, one at a time. From a server that takes no ranges
 * it is downloaded whole. Undefined if the server has no such file.
 */
export async function remoteFile(
  url: string,
  connection: Connection,
): Promise<InputFile | undefined> {
  const { host, pathname } = new URL(url);
  const getRange = (start: number, end: number): Promise<Answer> =>
    request(url, { range: { start, end } }, connection);

  const first = await getRange(0, OPENING_BYTES);
  if (first.status === NOT_FOUND) return undefined;
  const opening = memoryFile(posix.basename(pathname), first.bytes);
  if (first.status !== PARTIAL_CONTENT) return opening;
  const size = Number(first.headers.get('Content-Range')?.split('/')[1]);
  if (!(size > 0)) throw new Refusal('online.badAnswer', { host });

  // Once a request has failed, those that wait behind it fail with it, unsent.
  let last = Promise.resolve(first);
  async function read(offset: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    const end = Math.min(size, offset + length);
    if (end <= opening.size || offset >= end) return opening.read(offset, length);
    const { status, bytes } = await (last = last.then(() => getRange(offset, end)));
    if (status !== PARTIAL_CONTENT || bytes.length !== end - offset) {
      throw new Refusal('online.badAnswer', { host });
    }
    return new Uint8Array(bytes);
  }
  return { ...opening, size, read };
}
