import { type InputFile, readBeside } from '../input-file.ts';
import { type StatedSystem, statedSystem } from './stated.ts';

/** EPSG's codes for degrees and for UTM zone 0 north, and its last zone, by ArcInfo's name. */
const ARCINFO_DATUMS = new Map([
  ['WGS84', { degrees: 4326, utm: 32600, lastZone: 60 }],
  ['NAD83', { degrees: 4269, utm: 26900, lastZone: 23 }],
  ['NAD27', { degrees: 4267, utm: 26700, lastZone: 22 }],
]);
const SOUTHERN_SHIFT_METRES = 10_000_000;

/** What the .prj beside a file says, if there is one. */
export async function readPrj(file: InputFile): Promise<StatedSystem> {
  const text = (await readBeside(file, '.prj')) ?? '';
  // ArcGIS still writes a list of keywords beside ASCII grids, in place of WKT.
  const field = (name: string): string =>
    new RegExp(`^[ \\t]*${name}[ \\t]+(\\S+)`, 'im').exec(text)?.[1]?.toUpperCase() ?? '';
  if (!field('Projection')) return statedSystem(text);
  return { ...statedSystem(arcInfoCode(field) ?? text), heightUnit: field('Zunits') || undefined };
}

function arcInfoCode(field: (name: string) => string): string | undefined {
  const codes = ARCINFO_DATUMS.get(field('Datum'));
  const [zone, xShift, yShift] = [+field('Zone'), +field('Xshift'), +field('Yshift')];
  if (!codes || xShift !== 0) return undefined;
  if (field('Projection') === 'GEOGRAPHIC') {
    return ['', 'DD'].includes(field('Units')) && yShift === 0 ? String(codes.degrees) : undefined;
  }
  if (field('Projection') !== 'UTM' || field('Units') !== 'METERS') return undefined;
  const isSouth = zone < 0 || yShift === SOUTHERN_SHIFT_METRES;
  const isPlain = yShift === 0 || (yShift === SOUTHERN_SHIFT_METRES && zone > 0);
  const isZone = Math.abs(zone) >= 1 && Math.abs(zone) <= codes.lastZone;
  if (!isPlain || !isZone || (isSouth && field('Datum') !== 'WGS84')) return undefined;
  return String(codes.utm + (isSouth ? 100 : 0) + Math.abs(zone));
}
