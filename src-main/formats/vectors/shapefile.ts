import { isUtf8 } from 'node:buffer';
import type { GeoJsonProperties, Geometry } from 'geojson';
import { parseDbf, parseShp } from 'shpjs';
import { Refusal } from '../../../src-shared/message.ts';
import { readPrj } from '../crs/prj.ts';
import { type InputFile, readBeside, readWhole } from '../input-file.ts';
import type { VectorLayer } from './layer.ts';

/** Where the header gives the length of the file, in 16-bit words. */
const LENGTH_OFFSET = 24;
/** By the language byte of a .dbf, for those that come without a .cpg. */
const CODE_PAGES: Record<number, string> = { 0x26: 'ibm866', 0x65: 'ibm866', 0xc9: 'windows-1251' };

export async function readShapefile(file: InputFile): Promise<VectorLayer[]> {
  const { buffer } = await readWhole(file);
  if (2 * new DataView(buffer).getInt32(LENGTH_OFFSET) > file.size) {
    throw new Refusal('geofile.damaged', { file: file.name });
  }
  const geometries = (parseShp as (shp: ArrayBuffer) => (Geometry | null)[])(buffer);
  const rows = await readAttributes(file);
  const features = geometries.map((geometry, index) => ({
    type: 'Feature' as const,
    geometry,
    properties: rows[index] ?? {},
  }));
  return [{ features, system: await readPrj(file) }];
}

async function readAttributes(shp: InputFile): Promise<GeoJsonProperties[]> {
  const dbf = shp.beside('.dbf');
  if (!dbf) return [];
  const bytes = await readWhole(dbf);
  const header = new DataView(bytes.buffer);
  const [count, start] = [header.getUint32(4, true), header.getUint16(8, true)];
  if (start + count * Math.max(1, header.getUint16(10, true)) > bytes.length) {
    throw new Refusal('geofile.damaged', { file: dbf.name });
  }
  const guessed = isUtf8(bytes.subarray(start)) ? 'utf-8' : CODE_PAGES[header.getUint8(29)];
  const encoding = (await readBeside(shp, '.cpg'))?.trim() || guessed || 'windows-1252';
  const parse = parseDbf as unknown as (dbf: ArrayBuffer, cpg: string) => GeoJsonProperties[];
  return parse(bytes.buffer, encoding);
}
