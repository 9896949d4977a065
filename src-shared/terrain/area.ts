import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import { closedPeriodSchema } from './closed-dates.ts';
import { GRADES } from './grades.ts';
import { kmhSchema, ROAD_CLASSES, TRAVEL_KINDS } from './travel-ways.ts';

/**
 * - `trail`, `road`: walked faster than the ground, and across barriers.
 * - `barrier`: a river, a fence or a lake, crossed only by a trail or a road.
 * - `waterway`: a barrier that boats travel along. Its line runs downstream.
 * - `carPark`, `landing`: a point at which a vehicle or a boat is best left.
 * - `gate`: a point that bars its road to vehicles, and lets walkers through a fence.
 * - `ford`, `bridge`, `ferry`: a point that says how the water there is crossed.
 * - `hut`: a point that is offered as a site to sleep at.
 * - `closure`: a closed area or a washed-out bridge, which stops trails and roads too.
 * - `boundary`: the edge of the reserve. It is drawn, and stops nobody.
 * - `noFly`: an area that patrol flights keep out of. It stops no walker.
 * - `hazard`: a polygon with a rate per hour spent in it.
 */
const POINT_KINDS = ['carPark', 'landing', 'gate', 'ford', 'bridge', 'ferry', 'hut'] as const;
export type PointKind = (typeof POINT_KINDS)[number];
const FEATURE_KINDS = [
  'trail',
  'road',
  'waterway',
  'barrier',
  'closure',
  'boundary',
  'noFly',
  'hazard',
  ...POINT_KINDS,
] as const;
export type FeatureKind = (typeof FEATURE_KINDS)[number];

/** Each kind's sign on a map, around 0, 0: a square, a hull, a crossed bar, a diamond, an arch, a sail, a house. */
// prettier-ignore
export const POINT_SIGNS: Record<PointKind, [x: number, y: number][]> = {
  carPark: [[-2.4, -2.4], [2.4, -2.4], [2.4, 2.4], [-2.4, 2.4]],
  landing: [[-4, -1.8], [4, -1.8], [2, 1.8], [-2, 1.8]],
  gate: [[-3.5, -2.5], [3.5, 2.5], [3.5, -2.5], [-3.5, 2.5]],
  ford: [[0, -4.5], [4.5, 0], [0, 4.5], [-4.5, 0]],
  bridge: [[-4, -2], [4, -2], [4, 2], [2, 2], [1.2, 0], [-1.2, 0], [-2, 2], [-4, 2]],
  ferry: [[0, -4.5], [3, 0.5], [4, 0.5], [2.4, 3], [-2.4, 3], [-4, 0.5], [0, 0.5]],
  hut: [[0, -3.6], [3, -0.6], [3, 3], [-3, 3], [-3, -0.6]],
};

export function isPointKind(kind: FeatureKind): kind is PointKind {
  return POINT_KINDS.some((each) => each === kind);
}

const positionSchema = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]);

/** GeoJSON in WGS84. A feature of several parts is kept as several features with one name. */
const shapeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Point'), coordinates: positionSchema }),
  z.object({ type: z.literal('LineString'), coordinates: z.array(positionSchema).min(2) }),
  z.object({
    type: z.literal('Polygon'),
    /** The outer ring, then the holes. Each ring ends where it starts. */
    coordinates: z.array(z.array(positionSchema).min(4)).min(1),
  }),
]);
export type Shape = z.infer<typeof shapeSchema>;

/** A polygon's rings, a line, or a point as a line of one position. */
export function linesOf({ type, coordinates }: Shape): [lon: number, lat: number][][] {
  if (type === 'Point') return [[coordinates]];
  return type === 'Polygon' ? coordinates : [coordinates];
}

/** How a way gets over water. `ice` is an ice road or a winter road. */
export const CROSSINGS = ['bridge', 'tunnel', 'ford', 'ferry', 'ice'] as const;
export const OBSTACLES = ['water', 'seasonalWater', 'fence', 'cliff', 'glacier'] as const;
export const TRAVELLERS = ['foot', ...TRAVEL_KINDS] as const;
export type Traveller = (typeof TRAVELLERS)[number];

/** What only some features have. */
const featureDetailsSchema = z.object({
  roadClass: z.enum(ROAD_CLASSES).optional(),
  /** Of a road: a vehicle's speed on it, which no other way of travel exceeds. */
  kmh: kmhSchema.optional(),
  /** Of a trail that may only be walked. */
  footOnly: z.boolean().optional(),
  /** When a trail, road or waterway is out of use, or a closure or a gate is shut. */
  closed: closedPeriodSchema.optional(),
  /** Of a way or a gate that may be closed at times, for which no dates are known. */
  restricted: z.boolean().optional(),
  grade: z.enum(GRADES).optional(),
  /** Of a way that is hard to see on the ground. */
  faint: z.boolean().optional(),
  /** Of a trail that is only a team's GPS track, and so hardly quicker than the ground it crosses. */
  fromTrack: z.boolean().optional(),
  /** Of a whole way. A `ford` or `bridge` point speaks for one place on it. */
  crossing: z.enum(CROSSINGS).optional(),
  /** Those who do not use a trail, road or waterway, or walkers who cannot pass a gate. */
  closedTo: z.array(z.enum(TRAVELLERS)).optional(),
  /** What a barrier is, where that is known. */
  obstacle: z.enum(OBSTACLES).optional(),
  /** Of a barrier or a waterway that stops no walker, or a gate that stops no vehicle. */
  passable: z.boolean().optional(),
});
export type FeatureDetails = z.infer<typeof featureDetailsSchema>;

const classingSchema = featureDetailsSchema.extend({ kind: z.enum(FEATURE_KINDS) });
/** All that decides what a feature does. */
export type Classing = z.infer<typeof classingSchema>;

const mappedSchema = z.object({
  /** The OpenStreetMap tags that were read. */
  tags: z.record(z.string(), z.string()),
  /** What they were taken to mean. Where the feature differs, the user has overruled them. */
  classing: classingSchema,
  /** Of a download: the element, such as `way/42`, and a digest of the shape that it came with. */
  id: z.string().optional(),
  shape: z.string().optional(),
});

export const savedDetailsSchema = featureDetailsSchema.extend({ mapped: mappedSchema.optional() });

export const DATED_KINDS: readonly FeatureKind[] = ['trail', 'road', 'waterway', 'closure', 'gate'];
const WAY_KINDS: readonly FeatureKind[] = ['trail', 'road'];

export const isWay = (kind: FeatureKind): boolean => WAY_KINDS.includes(kind);
export const isBarrier = (kind: FeatureKind): boolean => kind === 'barrier' || kind === 'waterway';

const KINDS_WITH: Record<keyof FeatureDetails, readonly FeatureKind[]> = {
  roadClass: ['road'],
  kmh: ['road'],
  footOnly: ['trail'],
  closed: DATED_KINDS,
  restricted: [...WAY_KINDS, 'waterway', 'gate'],
  grade: WAY_KINDS,
  faint: WAY_KINDS,
  fromTrack: ['trail'],
  crossing: WAY_KINDS,
  closedTo: [...WAY_KINDS, 'waterway', 'gate'],
  obstacle: ['barrier'],
  passable: ['barrier', 'waterway', 'gate'],
};
const DETAILS = featureDetailsSchema.keyof().options;

/** The details that apply to a feature's kind, without those that it lacks. */
export function detailsOf(feature: Classing): FeatureDetails {
  const had = DETAILS.filter((key) => {
    const value = feature[key];
    const isSet = Array.isArray(value) ? value.length > 0 : Boolean(value);
    return isSet && KINDS_WITH[key].includes(feature.kind);
  });
  return Object.fromEntries(had.map((key) => [key, feature[key]]));
}

export const classingOf = (feature: Classing): Classing => ({
  kind: feature.kind,
  ...detailsOf(feature),
});

/** What must change in `from` to class it as `to`. A detail that must go is there, as undefined. */
export function changesBetween(from: Classing, to: Classing): Partial<Classing> {
  const [before, after] = [from, to].map((each) => classingSchema.parse(classingOf(each)));
  const changed = (['kind', ...DETAILS] as const).filter(
    (key) => JSON.stringify(before![key]) !== JSON.stringify(after![key]),
  );
  return Object.fromEntries(changed.map((key) => [key, after![key]]));
}

const newFeatureSchema = z.object({
  ...savedDetailsSchema.shape,
  kind: z.enum(FEATURE_KINDS),
  name: z.string().trim().max(LIMITS.nameLength),
  geometry: shapeSchema,
  /** Of a hazard; null for the other kinds. */
  ratePerHour: z.number().min(0).nullable(),
  /** The file or service that it came from; absent if it was drawn. */
  source: z.string().max(400).optional(),
});
export type NewFeature = z.infer<typeof newFeatureSchema>;

export const featureSchema = newFeatureSchema.extend({ id: z.int().positive() });
export type AreaFeature = z.infer<typeof featureSchema>;

/** Whether a way is open, or a closure or a gate shut, while the closed dates of `closedIds` run. */
export function isInForce(
  { id, kind, closed }: AreaFeature,
  closedIds: readonly number[],
): boolean {
  return !closed || closedIds.includes(id) === (kind === 'closure' || kind === 'gate');
}

const ZONE_KINDS: readonly FeatureKind[] = ['boundary', 'closure', 'hazard', 'barrier'];

/** A named polygon, which the season's closed dates can shut. */
export function isZone({ kind, name, geometry }: AreaFeature): boolean {
  return name !== '' && geometry.type === 'Polygon' && ZONE_KINDS.includes(kind);
}

/** Whether a feature is a closed area or line, while the closed dates of `closedIds` run. */
export function keepsOut(feature: AreaFeature, closedIds: readonly number[]): boolean {
  if (feature.kind === 'closure') return isInForce(feature, closedIds);
  return isZone(feature) && closedIds.includes(feature.id);
}

/** The land-cover code of a cell that the layer does not cover. */
export const NO_COVER = 0xffff;

export const RASTER_LAYERS = ['elevation', 'landcover', 'hazard'] as const;
export type RasterLayer = (typeof RASTER_LAYERS)[number];

/** What a file can be imported as. Each is also a flag of `trapline import`. */
export const AREA_LAYERS = [
  'elevation',
  'landcover',
  'trails',
  'roads',
  'waterways',
  'barriers',
  'closures',
  'boundary',
  'noFly',
  'hazard',
  'carParks',
  'landings',
  'gates',
] as const;
export type AreaLayer = (typeof AREA_LAYERS)[number];

export const HEIGHT_UNITS = ['m', 'ft'] as const;
export type HeightUnit = (typeof HEIGHT_UNITS)[number];

/** The kind that features of each layer get. */
export const KIND_OF_LAYER = {
  trails: 'trail',
  roads: 'road',
  waterways: 'waterway',
  barriers: 'barrier',
  closures: 'closure',
  boundary: 'boundary',
  noFly: 'noFly',
  hazard: 'hazard',
  carParks: 'carPark',
  landings: 'landing',
  gates: 'gate',
} as const satisfies Partial<Record<AreaLayer, FeatureKind>>;
export type FeatureLayer = keyof typeof KIND_OF_LAYER;

/** A gate bars the nearest road or trail within this distance. */
export const GATE_REACH_METRES = 50;
/** A marked car park or landing stands for the nearest place to stop within this distance. */
export const MARK_REACH_METRES = 200;

/** The `source` of downloaded features, and the credit that goes with any of them. */
export const OPENSTREETMAP = {
  source: 'OpenStreetMap',
  credit: '© OpenStreetMap contributors, ODbL',
} as const;

/** One undoable change of the area. */
export const areaEditSchema = z.object({
  /** A feature with an id takes the place of the one that has it. */
  put: z.array(featureSchema.partial({ id: true })).default([]),
  /** Ids of features. */
  remove: z.array(z.int()).default([]),
  /** A removed raster can be brought back until its layer is next imported. */
  rasters: z.array(z.object({ layer: z.enum(RASTER_LAYERS), removed: z.boolean() })).default([]),
  /** The ids of the rasters that a layer is to have: those that its last import replaced, or made. */
  versions: z.object({ layer: z.enum(RASTER_LAYERS), ids: z.array(z.int()) }).optional(),
});
export type AreaEdit = z.infer<typeof areaEditSchema>;
