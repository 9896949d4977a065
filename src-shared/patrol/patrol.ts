import { z } from 'zod';
import type { Verdict } from '../planning/stability.ts';
import { FLIGHT_RANGES, LIMITS } from '../project/limits.ts';
import { siteIdSchema, siteSchema } from '../project/site.ts';
import { lonLatSchema } from '../terrain/geo.ts';
import { flightSettingsSchema } from './settings.ts';

/** A site farther than this from the base is left undone, and likely has a slip in its position. */
export const FARTHEST_SITE_METRES = 100_000;
export const MOST_SITES_MAPPED = 60;

const placeSchema = lonLatSchema.extend({ siteId: siteIdSchema, site: siteSchema.shape.name });
export type PatrolPlace = z.infer<typeof placeSchema>;

const metresSchema = z.number().min(0);

const flightSchema = z.object({
  /** Both are counted from 1. `turn` counts the flights of that aircraft. */
  aircraft: z.int().positive(),
  turn: z.int().positive(),
  /** From over the base, or from where it is, to over the base. Take-off and landing are left out. */
  metres: metresSchema,
  seconds: z.number().min(0),
  /** `point` is the index into `path` at which the site is passed. */
  stops: z.array(placeSchema.extend({ point: z.int().min(0) })),
  /** Longitude, latitude and metres above the sea. */
  path: z.array(z.tuple([lonLatSchema.shape.lon, lonLatSchema.shape.lat, z.number()])).min(2),
  /** Under each point of the path, or null where the elevation is missing. */
  ground: z.array(z.number().nullable()),
  /** What the curves are drawn through, in metres east and north of the base. */
  passes: z.array(
    z.object({
      siteId: siteIdSchema.optional(),
      x: z.number(),
      y: z.number(),
      heading: z.number(),
    }),
  ),
  /** Of a flight that goes on from where it is: how long it has been up, and how high it is. */
  airborne: z.object({ seconds: z.number().min(0), altitude: z.number() }).optional(),
  /** Of the tightest circle about its first point, where it would climb: the highest ground, and whether no no-fly area is in it. */
  circle: z.object({ ground: z.number().nullable(), isOpen: z.boolean() }),
  /** The ground at the base, or, where that is missing, what the path takes it to be. */
  homeAltitude: z.number(),
});
export type Flight = z.infer<typeof flightSchema>;

const unflownSchema = placeSchema.extend({
  reason: z.enum(['noFly', 'noWay', 'outOfRange', 'noBattery', 'tooFar']),
  /** Of a site out of range: the time of a flight to it alone. */
  seconds: z.number().optional(),
});
export type Unflown = z.infer<typeof unflownSchema>;

/** A round as flights. It never changes: another plan is another patrol. */
export const patrolSchema = z.object({
  /** Equal for as long as all that it rests on is. */
  basis: z.string().max(100),
  settings: flightSettingsSchema,
  base: placeSchema,
  flights: z.array(flightSchema).max(FLIGHT_RANGES.batteries.max),
  undone: z.array(unflownSchema).max(LIMITS.roundStops),
  /** No plan of so many flights is better on this many evenly spaced headings. Null if that is not proven. */
  provenHeadings: z.int().nullable(),
  /** Whether no plan of so many flights is better at any headings. */
  isOptimal: z.boolean(),
  /** However so many flights share these sites, the longest is no shorter. Null where it was not worked out. */
  lowerBoundMetres: metresSchema.nullable(),
  /** The round has rules that flights do not keep: of order, priority, dates, hours or alternative spots. */
  ignoresRules: z.boolean(),
  hasNoFly: z.boolean(),
  /** These are what is left to fly after an aircraft has dropped out. */
  isRest: z.boolean().default(false),
});
export type Patrol = z.infer<typeof patrolSchema>;

/** The aircraft of flight number `flight` drops out so many minutes into it. */
export const dropOutSchema = z.object({
  flight: z.int().positive(),
  minutes: z.number().min(0).max(FLIGHT_RANGES.enduranceMinutes.max),
});
export type DropOut = z.infer<typeof dropOutSchema>;

export interface PatrolTrial {
  /** What the patch keeps: the order of the other sites, or only the flight of each. */
  keeps: 'order' | 'split';
  patched: Patrol;
  /** The patched plan itself, unless another beats it. */
  best: Patrol;
  verdict: Verdict;
  /** The site that was added or moved, if no flight can take it. */
  unflown?: Unflown | undefined;
  /** The first aim on which the best beats the patched, and by how many sites, turns or metres. */
  gain?: { aim: 'faults' | 'sites' | 'turns' | 'longest' | 'total'; amount: number } | undefined;
}

export const FLIGHT_FILE_KINDS = ['plan', 'waypoints', 'kml', 'gpx'] as const;
export type FlightFileKind = (typeof FLIGHT_FILE_KINDS)[number];

/** With several aircraft, each keeps its colour through a drop-out. */
export const colourOfFlight = ({ flights, settings }: Patrol, index: number): number =>
  settings.aircraft > 1 ? flights[index]!.aircraft : index + 1;

export const longestFlight = ({ flights }: Patrol, measure: 'metres' | 'seconds'): number =>
  Math.max(0, ...flights.map((flight) => flight[measure]));

/** The altitude from which a flight sets off, unless it has to climb first. */
export function startAltitude({ airborne, homeAltitude }: Flight, { settings }: Patrol): number {
  return airborne?.altitude ?? homeAltitude + settings.height;
}

/** The least altitude at which a flight clears the ground while it circles over its first point. */
export const circlingAltitude = ({ circle }: Flight, { settings }: Patrol): number =>
  (circle.ground ?? -Infinity) + settings.height;
