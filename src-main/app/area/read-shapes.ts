import { basename, parse } from 'node:path';
import type { Geometry, Position } from 'geojson';
import type { MessageKey } from '../../../src-shared/messages/index.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import {
  classingOf,
  DATED_KINDS,
  detailsOf,
  type FeatureKind,
  isBarrier,
  isPointKind,
  isWay,
  type NewFeature,
  type Shape,
} from '../../../src-shared/terrain/area.ts';
import { boundsOf } from '../../../src-shared/terrain/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { parseDecimal } from '../../formats/decimal.ts';
import { cleanCell, isMissing } from '../../formats/tables/sheet.ts';
import { hasCutTags, isArea, unpacked } from '../../formats/vectors/osm-tags.ts';
import { readFeatures } from '../../formats/vectors/read-features.ts';
import { type Attributes, detailsIn } from '../../formats/vectors/way-attributes.ts';
import { classFeature, isOsmElement } from './class-feature.ts';

/** The attributes that may hold a name, the likeliest first. */
const NAME_KEYS = [
  /^(name|nombre|nome?|naam|название|имя)$/i,
  /^(trl|trail|full|unit|gnis|area|road)_?name$/i,
  /name|nombre|назв/i,
  /^(label|title|ref)$/i,
];
const RATE_KEY = /rate|hazard|dose|per_?h|tasa|riesgo|dosis|доз|мощн|опасн/i;
const ID_KEY = /^(f?id|objectid|ogc_fid|shape_.*|stroke.*|fill.*)$/i;

/** The shapes of a file as features of one kind, but for those whose attributes name another. */
export async function readShapes(
  path: string,
  layerKind: FeatureKind,
  options: { crs?: string; encoding?: string },
): Promise<{ features: NewFeature[]; warnings: Message[] }> {
  const file = basename(path);
  const use = isWay(layerKind) ? 'way' : 'edge';
  const { features: found, notes } = await readFeatures(path, { ...options, use });
  const classed = found.map((feature, place) => {
    const properties = unpacked(feature.properties);
    const { classing, tags } = classFeature({ ...feature, properties }, layerKind);
    const isRing = tags && isBarrier(classing.kind) && !isArea(tags) && !tags.waterway;
    // A fence or a cliff that is saved as a polygon has open ground inside.
    const shapes = shapesOf(feature.geometry, isRing ? 'trail' : classing.kind);
    return { classing, tags, shapes, properties, at: { file, number: place + 1 } };
  });
  const isExtract = isWay(layerKind) && classed.some(({ tags }) => tags?.highway);
  const usable = classed.filter(({ classing, shapes, tags, properties }) => {
    const isStray = isExtract && !tags && isWay(classing.kind) && isOsmElement(properties);
    return shapes.length > 0 && !isStray;
  });
  if (usable.length === 0) throw new Refusal(lackOf(layerKind), { file });
  const rateKey = layerKind === 'hazard' ? findRateKey(usable[0]!.properties, file) : undefined;
  const features = usable.flatMap(({ classing: tagged, tags, shapes, properties, at }, index) => {
    const { kind } = tagged;
    const stated = DATED_KINDS.includes(kind) && detailsIn(properties, at, kind === 'road');
    const classing = classingOf({ ...tagged, ...detailsOf({ kind, ...stated }) });
    const details = { ...classing, ...(tags && { mapped: { tags, classing } }) };
    return shapes.map((geometry) => {
      // Seasons refer to closed areas by name, so each gets one.
      const needsName =
        kind === 'closure' || (kind === 'barrier' && geometry.type === 'Polygon' && !tags);
      const given = nameIn(properties) || (needsName ? `${parse(file).name} ${index + 1}` : '');
      const name = given.slice(0, LIMITS.nameLength);
      const ratePerHour = rateKey ? rateIn(properties, rateKey, file, index + 1) : null;
      return { name, geometry, ratePerHour, source: file, ...details };
    });
  });
  const shapeless = classed.filter(({ shapes }) => shapes.length === 0).length;
  const moved = usable.filter(({ classing: { kind } }) => kind !== layerKind && !isPointKind(kind));
  const counts: [MessageKey, number][] = [
    [isPointKind(layerKind) ? 'vector.linesLeftOut' : 'vector.leftOut', shapeless],
    ['ways.notWays', found.length - usable.length - shapeless],
    [
      'ways.cutTags',
      usable.filter(({ tags, properties }) => tags && hasCutTags(properties)).length,
    ],
    ['ways.otherLayers', moved.length],
  ];
  const told = counts.flatMap(([key, count]) => (count > 0 ? say(key, { file, count }) : []));
  return { features, warnings: [...notes, ...told] };
}

function lackOf(kind: FeatureKind): MessageKey {
  if (kind === 'hazard') return 'vector.noPolygons';
  if (kind === 'noFly') return 'vector.noFlyPolygons';
  return isPointKind(kind) ? 'vector.noPoints' : 'vector.noShapes';
}

function nameIn(properties: Attributes): string {
  const texts = Object.entries(properties).filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === 'string' && !isMissing(entry[1].trim()),
  );
  const found = NAME_KEYS.flatMap((pattern) => texts.filter(([key]) => pattern.test(key)));
  return cleanCell(found[0]?.[1] ?? '').replace(/[\t\r\n]+/g, ' ');
}

/** An attribute named like a rate, or else the only one that holds a number. */
function findRateKey(properties: Attributes, file: string): string {
  const numeric = Object.keys(properties).filter(
    (key) => !ID_KEY.test(key) && Number.isFinite(asNumber(properties[key])),
  );
  const named = numeric.filter((key) => RATE_KEY.test(key));
  const exact = Object.keys(properties).find((key) => key.toLowerCase() === 'rate');
  const key = exact ?? [named, numeric].find((keys) => keys.length === 1)?.[0];
  if (key === undefined) throw new Refusal('vector.noRate', { file });
  return key;
}

function asNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? parseDecimal(value) : NaN;
}

function rateIn(properties: Attributes, key: string, file: string, number: number): number {
  const rate = asNumber(properties[key]);
  if (Number.isFinite(rate) && rate >= 0) return rate;
  throw new Refusal('vector.badRate', { file, number, key, value: String(properties[key] ?? '') });
}

/** The parts of a geometry that can serve as `kind`. A trail drawn as a polygon is a loop, and a car park its middle. */
export function shapesOf(geometry: Geometry, kind: FeatureKind): Shape[] {
  switch (geometry.type) {
    case 'GeometryCollection':
      return geometry.geometries.flatMap((part) => shapesOf(part, kind));
    case 'LineString':
      return lines([geometry.coordinates], kind);
    case 'MultiLineString':
      return lines(geometry.coordinates, kind);
    case 'Polygon':
      return polygon(geometry.coordinates, kind);
    case 'MultiPolygon':
      return geometry.coordinates.flatMap((rings) => polygon(rings, kind));
    case 'Point':
      return points([geometry.coordinates], kind);
    case 'MultiPoint':
      return points(geometry.coordinates, kind);
  }
}

function points(positions: Position[], kind: FeatureKind): Shape[] {
  if (!isPointKind(kind)) return [];
  return tidy(positions).map((coordinates) => ({ type: 'Point', coordinates }));
}

function lines(parts: Position[][], kind: FeatureKind): Shape[] {
  if (kind === 'hazard' || kind === 'noFly' || isPointKind(kind)) return [];
  const tidied = parts.map(tidy).filter((line) => line.length >= 2);
  return tidied.map((coordinates) => ({ type: 'LineString', coordinates }));
}

function polygon(rings: Position[][], kind: FeatureKind): Shape[] {
  if (isPointKind(kind)) {
    const { west, south, east, north } = boundsOf(
      rings[0]!.map(([lon, lat]) => ({ lon: lon!, lat: lat! })),
    )!;
    return points([[(west + east) / 2, (south + north) / 2]], kind);
  }
  const closed = rings.map((ring) => tidy([...ring, ring[0]!]));
  if (isWay(kind)) return lines(closed, kind);
  const coordinates = closed.filter((ring) => ring.length >= 4);
  return coordinates[0] === closed[0] ? [{ type: 'Polygon', coordinates }] : [];
}

/** To the centimetre, with no position repeated. */
function tidy(line: Position[]): [number, number][] {
  const round = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;
  return line
    .map(([lon, lat]): [number, number] => [round(lon!), round(lat!)])
    .filter(([lon, lat], index, all) => lon !== all[index - 1]?.[0] || lat !== all[index - 1]?.[1]);
}
