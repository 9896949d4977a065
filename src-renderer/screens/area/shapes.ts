import type { LatLng, Polyline } from 'leaflet';
import { type AreaFeature, linesOf, type Shape } from '../../../src-shared/terrain/area.ts';
import {
  type Bounds,
  boundsOf,
  distanceMetres,
  type LonLat,
} from '../../../src-shared/terrain/geo.ts';
import { Refusal } from '../../../src-shared/text/message.ts';

export type Line = [lon: number, lat: number][];

export const FEWEST_POINTS = { Point: 1, LineString: 2, Polygon: 3 } as const;

const placesOf = (line: Line): LonLat[] => line.map(([lon, lat]) => ({ lon, lat }));

/** A line's points, or those of a polygon's outer ring without the closing one. */
export function outlineOf(shape: Shape): Line {
  return shape.type === 'Polygon' ? shape.coordinates[0]!.slice(0, -1) : linesOf(shape)[0]!;
}

/** `holes` are closed rings. */
export function shapeFrom(type: Shape['type'], outline: Line, holes: Line[] = []): Shape {
  const count = FEWEST_POINTS[type];
  if (outline.length < count) throw new Refusal('area.tooFewPoints', { count });
  if (type === 'Point') {
    if (outline.length > 1) throw new Refusal('area.onePoint');
    return { type, coordinates: outline[0]! };
  }
  return type === 'Polygon'
    ? { type, coordinates: [[...outline, outline[0]!], ...holes] }
    : { type, coordinates: outline };
}

export function lineFrom(points: readonly LatLng[]): Line {
  const round = (degrees: number): number => Number(degrees.toFixed(7));
  return points.map((point) => [round(point.wrap().lng), round(point.lat)]);
}

export function shapeOfLayer(type: Shape['type'], layer: Pick<Polyline, 'getLatLngs'>): Shape {
  if (type === 'LineString') return shapeFrom(type, lineFrom(layer.getLatLngs() as LatLng[]));
  const [outline = [], ...holes] = (layer.getLatLngs() as LatLng[][]).map(lineFrom);
  const closed = holes.filter((hole) => hole.length >= 3).map((hole) => [...hole, hole[0]!]);
  return shapeFrom(type, outline, closed);
}

export function boundsOfFeatures(features: readonly AreaFeature[]): Bounds | undefined {
  return boundsOf(features.flatMap(({ geometry }) => placesOf(outlineOf(geometry))));
}

export function lengthMetres(shape: Shape): number {
  const places = placesOf(outlineOf(shape));
  return places.slice(1).reduce((sum, place, at) => sum + distanceMetres(places[at]!, place), 0);
}

/** Where a line's last point lies from its first. */
export function heading(line: Line): 'north' | 'east' | 'south' | 'west' {
  const [[fromLon, fromLat], [toLon, toLat]] = [line[0]!, line.at(-1)!];
  const [east, north] = [(toLon - fromLon) * Math.cos((fromLat * Math.PI) / 180), toLat - fromLat];
  if (Math.abs(east) > Math.abs(north)) return east > 0 ? 'east' : 'west';
  return north > 0 ? 'north' : 'south';
}

/** Latitude first, as a GPS shows it. */
export function pointsAsText(line: Line): string {
  return line.map(([lon, lat]) => `${lat}, ${lon}`).join('\n');
}
