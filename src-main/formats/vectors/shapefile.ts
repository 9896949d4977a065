import { isUtf8 } from 'node:buffer';
import type { GeoJsonProperties, Geometry } from 'geojson';
import { parseDbf, parseShp } from 'shpjs';
import { type Message, Refusal } from '../../../src-shared/message.ts';
import { readPrj } from '../crs/prj.ts';
import { decodeCodePage } from '../decode-text.ts';
import { type InputFile, readBeside, readWhole } from '../input-file.ts';
import type { VectorLayer } from './layer.ts';

/** Where the header gives the length of the file, in 16-bit words. */
const LENGTH_OFFSET = 24;
/** By the language byte of a .dbf, for those that come without a .cpg. */
const CODE_PAGES: Record<number, string> = { 0x26: 'ibm866', 0x65: 'ibm866', 0xc9: 'windows-1251' };
/** For those that state nothing at all. */
const LIKELY_CODE_PAGES = ['windows-1252', 'windows-1251', 'ibm866'];

export async function readShapefile(file: InputFile, encoding?: string): Promise<VectorLayer[]> {
  const { buffer } = await readWhole(file);
  if (2 * new DataView(buffer).getInt32(LENGTH_OFFSET) > file.size) {
    throw new Refusal('geofile.damaged', { file: file.name });
  }
  const geometries = (parseShp as (shp: ArrayBuffer) => (Geometry | null)[])(buffer);
  const { rows, warnings } = await readAttributes(file, encoding);
  const features = geometries.map((geometry, index) => ({
    type: 'Feature' as const,
    geometry,
    properties: rows[index] ?? {},
  }));
  return [{ features, system: await readPrj(file), warnings }];
}

async function readAttributes(
  shp: InputFile,
  given: string | undefined,
): Promise<{ rows: GeoJsonProperties[]; warnings: Message[] }> {
  const dbf = shp.beside('.dbf');
  if (!dbf) return { rows: [], warnings: [] };
  const bytes = await readWhole(dbf);
  const header = new DataView(bytes.buffer);
  const [count, start] = [header.getUint32(4, true), header.getUint16(8, true)];
  if (start + count * Math.max(1, header.getUint16(10, true)) > bytes.length) {
    throw new Refusal('geofile.damaged', { file: dbf.name });
  }
  const cells = bytes.subarray(start);
  const stated =
    (await readBeside(shp, '.cpg'))?.trim() ||
    (isUtf8(cells) ? 'utf-8' : (given ?? CODE_PAGES[header.getUint8(29)]));
  const { encoding, warnings } = stated
    ? { encoding: stated, warnings: [] }
    : decodeCodePage(dbf.name, cells, LIKELY_CODE_PAGES);
  const parse = parseDbf as unknown as (dbf: ArrayBuffer, cpg: string) => GeoJsonProperties[];
  return { rows: parse(bytes.buffer, encoding), warnings };
}
