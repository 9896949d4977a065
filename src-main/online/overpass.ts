import type { Geometry, Position } from 'geojson';
import { z } from 'zod';
import { type Classing, isPointKind } from '../../src-shared/terrain/area.ts';
import { type Bounds, lonLatSchema } from '../../src-shared/terrain/geo.ts';
import { Refusal } from '../../src-shared/text/message.ts';
import {
  classingIn,
  isArea,
  OSM_VALUES,
  type OsmTags,
  tagsIn,
} from '../formats/vectors/osm-tags.ts';
import { assemble } from '../formats/vectors/rings.ts';
import { type Connection, NOT_FOUND, request } from './http.ts';

const QUERY_SECONDS = 90;
/** A query may wait in a queue and then run its full time, all in silence. */
const SILENCE_FACTOR = 4;

const lineSchema = z.array(lonLatSchema.nullable()).default([]);

const elementSchema = z.object({
  type: z.string().default('way'),
  id: z.number().optional(),
  tags: z.record(z.string(), z.string()).default({}),
  /** Of a node, a way and a relation. */
  ...lonLatSchema.partial().shape,
  geometry: lineSchema,
  members: z.array(z.object({ role: z.string().default(''), geometry: lineSchema })).default([]),
});
type OsmElement = z.infer<typeof elementSchema>;

const answerSchema = z.object({ remark: z.string().optional(), elements: z.array(elementSchema) });

export interface OsmFeature {
  /** Such as `way/42`. */
  id: string | undefined;
  name: string;
  geometry: Geometry;
  tags: OsmTags;
  classing: Classing;
}

/** Rounded outward to a hundredth of a degree, so that no site's position can be worked out. */
function boxesOf(bounds: Bounds): string[] {
  const down = (degrees: number): number => Math.floor(degrees * 100) / 100;
  const up = (degrees: number): number => Math.ceil(degrees * 100) / 100;
  return [-360, 0, 360]
    .map((turn) => [Math.max(-180, bounds.west + turn), Math.min(180, bounds.east + turn)] as const)
    .filter(([west, east]) => west < east)
    .map(([west, east]) => `(${down(bounds.south)},${down(west)},${up(bounds.north)},${up(east)})`);
}

function queryFor(bounds: Bounds): string {
  const { trails, roads, rivers, streams, fences, gates, bars, huts, shelters } = OSM_VALUES;
  const among = (key: string, ...values: string[]): string =>
    `["${key}"~"^(${values.join('|')})$"]`;
  const filters = [
    `way${among('highway', trails, roads)}`,
    'way["route"="ferry"]',
    `way${among('waterway', rivers)}`,
    // A stream with no width is taken to be narrow, and there are too many to fetch for nothing.
    `way${among('waterway', streams)}["width"]`,
    `wr${among('natural', 'water', 'glacier')}`,
    'way["natural"="cliff"]',
    `way${among('barrier', fences)}`,
    `node${among('barrier', gates, bars)}`,
    'node["ford"]',
    'node["bridge"]',
    'nw["amenity"="parking"]',
    'nw["leisure"="slipway"]',
    `nw${among('tourism', huts)}`,
    `nw${among('shelter_type', shelters)}`,
  ];
  const ways = boxesOf(bounds).flatMap((box) => filters.map((filter) => `${filter}${box};`));
  return `[out:json][timeout:${QUERY_SECONDS}];(${ways.join('')});out geom;`;
}

const positionsOf = ({ geometry }: Pick<OsmElement, 'geometry'>): Position[] =>
  geometry.flatMap((node) => (node ? [[node.lon, node.lat]] : []));

function areaOf(element: OsmElement): Geometry {
  const { inner = [], outer = [] } = Object.groupBy([element, ...element.members], (part) =>
    'role' in part && part.role === 'inner' ? 'inner' : 'outer',
  );
  const { polygons, lines } = assemble(outer.map(positionsOf), inner.map(positionsOf));
  const geometries: Geometry[] = [
    { type: 'MultiPolygon', coordinates: polygons },
    { type: 'MultiLineString', coordinates: lines },
  ];
  return { type: 'GeometryCollection', geometries };
}

function featuresOf(element: OsmElement): OsmFeature[] {
  const { type, id, lon, lat, members } = element;
  const line = positionsOf(element);
  const isPoint = lon !== undefined && lat !== undefined;
  const point = isPoint ? [lon, lat] : (line[0] ?? members.flatMap(positionsOf)[0]);
  const tags = tagsIn(element.tags);
  // Rangers are taken to have the key to a gate, unless the map says that it is shut.
  const classing = point && classingIn(tags, { isPoint, latitude: point[1]!, opensGates: true });
  const isCulvert = classing?.passable && (tags.tunnel ?? 'no') !== 'no';
  if (!classing || isCulvert) return [];
  let geometry: Geometry = { type: 'LineString', coordinates: line };
  if (isPointKind(classing.kind)) geometry = { type: 'Point', coordinates: point };
  else if (classing.kind === 'barrier' && isArea(tags)) geometry = areaOf(element);
  const name = element.tags.name ?? element.tags.ref ?? '';
  return [{ id: id === undefined ? id : `${type}/${id}`, name, geometry, tags, classing }];
}

function parseAnswer(bytes: Uint8Array, host: string): z.infer<typeof answerSchema> {
  try {
    return answerSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new Refusal('online.badAnswer', { host });
  }
}

/** OpenStreetMap's ways, obstacles and places to stop, in one query. */
export async function fetchWays(
  bounds: Bounds,
  address: string,
  connection: Connection,
): Promise<OsmFeature[]> {
  const { host } = new URL(address);
  const patience = {
    ...connection.patience,
    silence: SILENCE_FACTOR * connection.patience.silence,
  };
  const post = { form: new URLSearchParams({ data: queryFor(bounds) }) };
  const { status, bytes } = await request(address, post, { ...connection, patience });
  if (status === NOT_FOUND) throw new Refusal('online.refused', { host, status });
  const { remark, elements } = parseAnswer(bytes, host);
  // A query that ran out of time or memory still answers 200, and must not pass for empty ground.
  if (remark) throw new Refusal('online.queryFailed', { host, remark: remark.slice(0, 200) });
  return elements.flatMap(featuresOf);
}
