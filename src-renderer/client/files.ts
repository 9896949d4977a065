import type { FileContent } from '../../src-shared/api/endpoint.ts';
import { request } from './request.ts';

/** Sends files into one folder, so that a grid finds its .prj, and returns their upload names. */
export function upload(files: readonly File[]): Promise<string[]> {
  const batch = crypto.randomUUID();
  const send = (file: File): Promise<string> =>
    request('POST', `uploads/${batch}/${encodeURIComponent(file.name)}`, file);
  return Promise.all(files.map(send));
}

/** Resolves to no files if the user cancels. `accept` lists extensions: ".csv,.xlsx". */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** The caller revokes the address. */
export function objectUrl({ bytes, mediaType }: FileContent): string {
  return URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mediaType }));
}

/** A download in a browser; in the desktop window, the system's save dialog. */
export function saveFile(file: FileContent): void {
  const href = objectUrl(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
