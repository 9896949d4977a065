import { type InputFile, readBeside } from '../input-file.ts';
import { type CoordinateSystem, findSystem } from './system.ts';

/** EPSG's codes for degrees, and for UTM zone 0 north, by ArcInfo's name of the datum. */
const ARCINFO_DATUMS: Record<string, { degrees: number; utm: number }> = {
  WGS84: { degrees: 4326, utm: 32600 },
  NAD83: { degrees: 4269, utm: 26900 },
  NAD27: { degrees: 4267, utm: 26700 },
};

/** The system in the .prj beside a file, if there is one that can be used. */
export async function readPrj(file: InputFile): Promise<CoordinateSystem | undefined> {
  const text = await readBeside(file, '.prj');
  return text === undefined ? undefined : findSystem(arcInfoCode(text) ?? text);
}

/** ArcGIS still writes a list of keywords beside ASCII grids, in place of WKT. */
function arcInfoCode(text: string): string | undefined {
  const field = (name: string): string =>
    new RegExp(`^${name}\\s+(\\S+)`, 'im').exec(text)?.[1]?.toUpperCase() ?? '';
  const codes = ARCINFO_DATUMS[field('Datum')];
  if (codes && field('Projection') === 'GEOGRAPHIC') return String(codes.degrees);
  if (!codes || field('Projection') !== 'UTM' || field('Units') !== 'METERS') return undefined;
  const zone = Number(field('Zone'));
  const isSouth = zone < 0 || Number(field('Yshift')) > 0;
  if (isSouth && field('Datum') !== 'WGS84') return undefined;
  return String(codes.utm + (isSouth ? 100 : 0) + Math.abs(zone));
}
