import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import type { Download } from '../../../src-shared/api/records.ts';
import { Refusal } from '../../../src-shared/message.ts';
import type { Export } from '../../formats/exchange/exported.ts';
import { writeWhole } from '../../store/durable-file.ts';

/** Excel takes a table without this mark for the code page of the computer. */
const BYTE_ORDER_MARK = '\uFEFF';
const FOR_SPREADSHEETS = /^(sites|times|effort|daily-effort)\.csv$/;

function writeText(path: string, text: string): void {
  if (path.toLowerCase().endsWith('.trapline'))
    throw new Refusal('export.overProject', { file: path });
  const there = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device can be written to, but not replaced.
  if (there && !there.isFile()) return writeFileSync(path, text);
  mkdirSync(dirname(path), { recursive: true });
  writeWhole(there ? realpathSync(path) : path, (draft) => writeFileSync(draft, text));
}

/** `out` is a folder if there are several files or it is one already, and else the file itself. */
export function saveExport({ files }: Export, out: string): void {
  const isFolder = files.length > 1 || statSync(out, { throwIfNoEntry: false })?.isDirectory();
  if (isFolder) mkdirSync(out, { recursive: true });
  for (const { name, text } of files) writeText(isFolder ? join(out, name) : out, text);
}

/** One file for a screen to save: a zip, if there are several. */
export function asDownload({ files, warnings }: Export, zipName: string): Download {
  if (files.length > 1) {
    const zip = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
    return { name: `${zipName}.zip`, base64: Buffer.from(zip).toString('base64'), warnings };
  }
  const { name, text } = files[0]!;
  const marked = FOR_SPREADSHEETS.test(name) ? BYTE_ORDER_MARK + text : text;
  return { name, base64: Buffer.from(marked).toString('base64'), warnings };
}
