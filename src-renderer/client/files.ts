import { type FileContent, UPLOAD_PART_BYTES } from '../../src-shared/api/endpoint.ts';
import type { EncodedFile } from '../../src-shared/api/sheets.ts';
import { RASTER_SIDE_ENDINGS, VECTOR_SIDE_ENDINGS } from '../../src-shared/terrain/side-files.ts';
import { request } from './request.ts';

export const TABLE_FILES = '.csv,.tsv,.txt,.xlsx,.xls,.ods';
export const VECTOR_FILES = `.geojson,.json,.gpkg,.kml,.kmz,.gpx,.shp,.zip,${lastParts(VECTOR_SIDE_ENDINGS)}`;
export const RASTER_FILES = `.tif,.tiff,.hgt,.asc,.txt,.zip,.gz,${lastParts(RASTER_SIDE_ENDINGS)}`;

/** The file chooser of macOS matches only what follows the last dot. */
function lastParts(endings: readonly string[]): string {
  return endings.map((ending) => ending.slice(ending.lastIndexOf('.'))).join();
}

/** As buffers, since Electron's protocol handler has not always passed on a Blob's content. */
async function send(file: File, batch: string): Promise<string> {
  for (let start = 0; ; start += UPLOAD_PART_BYTES) {
    const part = await file.slice(start, start + UPLOAD_PART_BYTES).arrayBuffer();
    const name = await request<string>(
      'POST',
      `uploads/${batch}/${encodeURIComponent(file.name)}`,
      part,
    );
    if (start + UPLOAD_PART_BYTES >= file.size) return name;
  }
}

/** Sends files into one folder, so that a grid finds its .prj, and returns their upload names. */
export function upload(files: readonly File[]): Promise<string[]> {
  const batch = crypto.randomUUID();
  return Promise.all(files.map((file) => send(file, batch)));
}

function choose(how: {
  accept?: string;
  multiple?: boolean;
  webkitdirectory?: boolean;
}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...how });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Resolves to no files if the user cancels. `accept` lists extensions: ".csv,.xlsx". */
export const chooseFiles = (accept: string, multiple = false): Promise<File[]> =>
  choose({ accept, multiple });

/** The files of a folder at any depth, each with its `webkitRelativePath`. */
export const chooseFolder = (): Promise<File[]> => choose({ webkitdirectory: true });

/** A job that answers with warnings sends its file as text beside them. */
export function decodeBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export function decodeFile({
  base64,
  ...file
}: EncodedFile): FileContent & Pick<EncodedFile, 'warnings'> {
  return { ...file, bytes: decodeBase64(base64) };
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
