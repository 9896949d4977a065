import type { Feature, Geometry, Position } from 'geojson';
import { wrapLongitude } from '../../../src-shared/antimeridian.ts';
import type { LonLat } from '../../../src-shared/geo.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { filesIn } from '../archives.ts';
import { crsConverter } from '../crs/converter.ts';
import { type CoordinateSystem, LON_LAT, readSystem } from '../crs/system.ts';
import { diskFile, type InputFile, parsing, readOpening } from '../input-file.ts';
import type { VectorLayer } from './layer.ts';

export interface FeatureFile {
  /** In WGS84 and in two dimensions, in the order of the file. */
  features: Feature<Geometry, Record<string, unknown>>[];
  notes: Message[];
}

const VECTOR_ENDINGS = /\.(shp|kml|gpx|gpkg|geojson)$/i;
const LARGEST_UNPACKED_BYTES = 200 * 2 ** 20;

type Reader = (file: InputFile, encoding?: string) => Promise<VectorLayer[]>;

/** Each reader's libraries are loaded only when a file needs them. */
const READERS: [RegExp, () => Promise<Reader>][] = [
  [/^\s*\{/, async () => (await import('./geojson.ts')).readGeoJson],
  [/^\s*</, async () => (await import('./kml-gpx.ts')).readKmlOrGpx],
  [/^SQLite format 3/, async () => (await import('./geopackage.ts')).readGeoPackage],
  [/^\0\0'\n/, async () => (await import('./shapefile.ts')).readShapefile],
];

/**
 * Reads GeoJSON, a shapefile, a GeoPackage, KML or GPX, bare or zipped. `crs` serves a file that
 * states no system and whose coordinates cannot be degrees.
 */
export async function readFeatures(
  path: string,
  { crs, encoding }: { crs?: string; encoding?: string } = {},
): Promise<FeatureFile> {
  const outer = diskFile(path);
  const files = await filesIn(outer, VECTOR_ENDINGS, LARGEST_UNPACKED_BYTES);
  if (files.length === 0) throw new Refusal('vector.unknownFormat', { file: outer.name });
  const parts: FeatureFile[] = [];
  for (const file of files) {
    const opening = await readOpening(file);
    const load = READERS.find(([pattern]) => pattern.test(opening))?.[1];
    if (!load) throw new Refusal('vector.unknownFormat', { file: file.name });
    const read = await load();
    const layers = await parsing(file.name, () => read(file, encoding));
    parts.push(...layers.map((layer) => inLonLat(layer, file.name, crs)));
  }
  return {
    features: parts.flatMap(({ features }) => features),
    notes: parts.flatMap(({ notes }) => notes),
  };
}

function inLonLat(layer: VectorLayer, file: string, crs: string | undefined): FeatureFile {
  const system = layer.system ?? unstatedSystem(layer, file, crs);
  const converter = crsConverter(system);
  let sample: LonLat | undefined;
  const convert =
    system === LON_LAT
      ? asDegrees
      : (x: number, y: number): Position => {
          const place = converter.toLonLat(x, y);
          sample ??= place;
          return [place.lon, place.lat];
        };
  const features: FeatureFile['features'] = [];
  const skipped: string[] = [];
  layer.features.forEach((feature, index) => {
    const geometry = mapGeometry(feature.geometry, convert);
    if (geometry) features.push({ ...feature, geometry, properties: feature.properties ?? {} });
    else skipped.push(String(index + 1));
  });
  const notes = [...(layer.warnings ?? []), ...(sample ? converter.warningsAt(sample) : [])];
  if (skipped.length > 0) notes.push(say('vector.skipped', { file, numbers: skipped }));
  return { features, notes };
}

function asDegrees(x: number, y: number): Position {
  return Math.abs(x) <= 360 && Math.abs(y) <= 90 ? [wrapLongitude(x), y] : [NaN, NaN];
}

/** By the majority, so that one slip in a file of degrees is only a skipped feature. */
function unstatedSystem(layer: VectorLayer, file: string, crs?: string): CoordinateSystem {
  let balance = 0;
  for (const { geometry } of layer.features) {
    mapGeometry(geometry, (x, y) => {
      balance += Math.max(Math.abs(x), Math.abs(y)) <= 360 ? 1 : -1;
      return [x, y];
    });
  }
  if (balance >= 0) return LON_LAT;
  if (crs === undefined) throw new Refusal('crs.needed', { file });
  return readSystem(crs);
}

type Convert = (x: number, y: number) => Position;

/** How many arrays lie around each position. */
const DEPTHS = new Map([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);
const DEEPEST_COLLECTION = 16;

/** Undefined for a geometry that is missing or malformed, or has a position that is nowhere. */
function mapGeometry(geometry: Geometry | null, convert: Convert, level = 0): Geometry | undefined {
  if (!geometry || level > DEEPEST_COLLECTION) return undefined;
  if (geometry.type === 'GeometryCollection') {
    const geometries = mapAll(geometry.geometries, (part) =>
      mapGeometry(part as Geometry, convert, level + 1),
    );
    return geometries && { type: geometry.type, geometries };
  }
  const depth = DEPTHS.get(geometry.type);
  const coordinates = depth !== undefined && mapPositions(geometry.coordinates, depth, convert);
  return coordinates ? ({ type: geometry.type, coordinates } as Geometry) : undefined;
}

function mapPositions(value: unknown, depth: number, convert: Convert): unknown[] | undefined {
  if (depth > 0) return mapAll(value, (item) => mapPositions(item, depth - 1, convert));
  const [x, y] = Array.isArray(value) ? value.map(unquoted) : [];
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  const position = convert(x, y);
  return position.every(Number.isFinite) ? position : undefined;
}

/** Tables turned into GeoJSON by hand often keep their coordinates as text. */
function unquoted(value: unknown): unknown {
  return typeof value === 'string' && value.trim() ? Number(value) : value;
}

function mapAll<Item>(list: unknown, map: (item: unknown) => Item | undefined): Item[] | undefined {
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const items = list.map(map);
  return items.includes(undefined) ? undefined : (items as Item[]);
}
