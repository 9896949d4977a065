import { toProj4 } from 'geotiff-geokeys-to-proj4';
import type { LonLat } from '../../../src-shared/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { projectionOf, WGS84 } from '../../terrain/projection.ts';
import {
  correctedCodeNamed,
  correctedDefinition,
  type Datum,
  datumNamed,
  datumOfSystem,
  hasShiftAt,
  shiftAt,
} from './epsg.ts';

export interface CoordinateSystem {
  /** For messages. */
  name: string;
  /** A PROJ string or WKT that proj4 can read. */
  definition: string;
  /** Set where the shift to WGS84 is still to be chosen, by the place. */
  datum?: Datum;
}

export const LON_LAT: CoordinateSystem = { name: 'WGS 84', definition: WGS84 };

const CODE = /^(?:(?:EPSG|ESRI)[:\s]*|urn:ogc:def:crs:EPSG:[\d.]*:|http.*\/EPSG\/0\/)?(\d+)$/i;
/** The authority of a whole WKT, which stands last in it. */
const WKT_CODE = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/;
const WKT_ELLIPSOID = /SPHEROID\[[^[\]]*(?:\[[^[\]]*\]\s*)?\]/;
const SHIFT = / \+(towgs84|nadgrids)=\S+/g;
const WGS84_RADIUS_METRES = 6_378_137;

/** Reads "EPSG:32612", WKT in OGC's or ESRI's spelling, or a PROJ string. */
export function readSystem(text: string): CoordinateSystem {
  const system = findSystem(text);
  if (!system) throw new Refusal('crs.unknown', { crs: text.trim().slice(0, 60) });
  return system;
}

export function findSystem(text: string): CoordinateSystem | undefined {
  const trimmed = text.trim();
  const code = CODE.exec(trimmed)?.[1];
  if (code) return systemWithCode(Number(code));
  if (/^(WGS ?84|.*CRS:?84)$/i.test(trimmed)) return LON_LAT;
  if (trimmed.startsWith('+')) return usable({ name: trimmed, definition: trimmed });
  return systemFromWkt(trimmed);
}

export function systemWithCode(code: number): CoordinateSystem | undefined {
  const proj = correctedDefinition(code) ?? toProj4({ ProjectedCSTypeGeoKey: code }).proj4;
  // For a code that it does not know, the library answers with bare degrees on no ellipsoid.
  if (!/\+(a|ellps|datum)=/.test(proj)) return undefined;
  // Where EPSG has no shift for a datum, the key converter lends it that of some other.
  const own = proj.replace(SHIFT, '');
  return systemFromProj(`EPSG:${code}`, own, datumOfSystem(code));
}

/** The key converter names two axes where proj4 wants three, and knows one shift for each datum. */
export function systemFromProj(
  name: string,
  proj: string,
  datum: Datum | undefined,
): CoordinateSystem | undefined {
  let definition = proj.replace(/ \+axis=(\w\w)\b/, ' +axis=$1u');
  if (datum) definition = definition.replace(/ \+(towgs84|datum|nadgrids)=\S+/g, '');
  return usable({ name, definition, datum });
}

function systemFromWkt(wkt: string): CoordinateSystem | undefined {
  const name = /^\w+\["([^"]*)"/.exec(wkt)?.[1];
  if (name === undefined || wkt.startsWith('LOCAL_CS')) return undefined;
  const code = WKT_CODE.exec(wkt)?.[1] ?? correctedCodeNamed(name);
  const known = code && systemWithCode(Number(code));
  if (known) return known;
  const datumName = /\bDATUM\["([^"]*)"/.exec(wkt)?.[1] ?? '';
  const needsShift = WKT_ELLIPSOID.test(wkt) && !wkt.includes('TOWGS84');
  // ArcGIS appends the vertical system, after a comma.
  const definition = wkt.replace(/^((?:PROJ|GEOG)CS.*\]),\s*VERTCS\[.*$/s, '$1');
  return usable({ name, definition, datum: needsShift ? datumNamed(datumName) : undefined });
}

function usable(system: CoordinateSystem): CoordinateSystem | undefined {
  try {
    projectionOf(system.definition);
    return system.definition.includes('+proj=geocent') ? undefined : system;
  } catch {
    return undefined;
  }
}

/** The definition with the datum shift that suits the ground at (x, y). */
export function definitionAt(
  { definition, datum }: CoordinateSystem,
  x: number,
  y: number,
): string {
  if (!datum) return definition;
  const { towgs84 } = shiftAt(datum, projectionOf(definition).toLonLat(x, y));
  return definition.startsWith('+')
    ? `${definition} +towgs84=${towgs84}`
    : definition.replace(WKT_ELLIPSOID, `$&,TOWGS84[${towgs84}]`);
}

/** Datums on another ellipsoid than that of WGS84 may lie hundreds of metres from it. */
export function datumWarnings(
  { name, definition, datum }: CoordinateSystem,
  place: LonLat,
): Message[] {
  const { radiusMetres, shifted } = projectionOf(definition);
  const agrees = datum
    ? hasShiftAt(datum, place)
    : shifted || Math.abs(radiusMetres - WGS84_RADIUS_METRES) < 3;
  return agrees ? [] : [say('crs.noShift', { crs: name })];
}
