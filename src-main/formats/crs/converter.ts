import type { LonLat } from '../../../src-shared/geo.ts';
import type { Message } from '../../../src-shared/message.ts';
import { projectionOf } from '../../terrain/projection.ts';
import { type CoordinateSystem, datumWarnings, definitionAt, readSystem } from './system.ts';

/** `x` is always the easting or longitude. Both directions give NaN where there is no answer. */
export interface CrsConverter {
  inDegrees: boolean;
  /** Says so if the datum's shift is not known there. */
  warningsAt(place: LonLat): Message[];
  toLonLat(x: number, y: number): LonLat;
  fromLonLat(place: LonLat): { x: number; y: number };
}

/** Takes an EPSG code, WKT or a PROJ string, and refuses one that it does not know. */
export function crsConverter(crs: string | CoordinateSystem): CrsConverter {
  const system = typeof crs === 'string' ? readSystem(crs) : crs;
  const unshifted = projectionOf(system.definition);
  return {
    inDegrees: unshifted.metresPerUnit === undefined,
    warningsAt: (place) => datumWarnings(system, place),
    toLonLat: (x, y) => projectionOf(definitionAt(system, x, y)).toLonLat(x, y),
    fromLonLat(place) {
      const { x, y } = unshifted.fromLonLat(place);
      return projectionOf(definitionAt(system, x, y)).fromLonLat(place);
    },
  };
}
