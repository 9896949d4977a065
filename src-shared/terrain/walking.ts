import { z } from 'zod';
import type { LonLat } from './geo.ts';
import { GRADES } from './grades.ts';
import { MOST_TRAVEL_WAYS, travelWaySchema } from './travel-ways.ts';

export const WALKING_MODELS = ['tobler', 'langmuir'] as const;
export type WalkingModel = (typeof WALKING_MODELS)[number];

export const LEGENDS = ['worldcover', 'nlcd', 'own'] as const;
export type Legend = (typeof LEGENDS)[number];

export const FACTOR_RANGE = { min: 0.1, max: 200 } as const;
export const PACE_RANGE = { min: 0.2, max: 3 } as const;
export const DRIVING_KMH_RANGE = { min: 2, max: 130 } as const;
export const HAZARD_DETOUR = { min: 0, max: 10, usual: 3 } as const;

const groundFactorSchema = z.object({
  code: z.int(),
  /** Multiplies the time on a path, in place of the off-path factor. Null is impassable. */
  factor: z.number().min(FACTOR_RANGE.min).max(FACTOR_RANGE.max).nullable(),
  /** What it was before it was made impassable, for when that is taken back. */
  lastFactor: z.number().min(FACTOR_RANGE.min).max(FACTOR_RANGE.max).optional(),
  /** Empty stands for the legend's own name of the class. */
  label: z.string().max(200).default(''),
});
export type GroundFactor = z.infer<typeof groundFactorSchema>;

export const walkingSettingsSchema = z.object({
  model: z.enum(WALKING_MODELS).default('tobler'),
  /** Degrees. Steeper ground is crossed only on a trail. */
  maxSlope: z.number().min(0).max(90).default(40),
  /** Speed, as a multiple of the model's: 0.8 is a fifth slower. */
  pace: z.number().min(PACE_RANGE.min).max(PACE_RANGE.max).default(1),
  drivingKmh: z.number().min(DRIVING_KMH_RANGE.min).max(DRIVING_KMH_RANGE.max).default(25),
  legend: z.enum(LEGENDS).default('own'),
  /** A land-cover code that is not listed counts as plain ground off a path. */
  factors: z.array(groundFactorSchema).default([]),
  /** The minutes of walking that are worth one minute less at the area's highest hazard rate. */
  hazardDetour: z.number().min(HAZARD_DETOUR.min).max(HAZARD_DETOUR.max).optional(),
  /** Harder ways are not walked. Absent, it is `USUAL_HARDEST_GRADE`. */
  hardestGrade: z.enum(GRADES).optional(),
  /** Those that the user changed or added; see `travelWaysIn`. Absent, it outdates no older plan. */
  travelWays: z
    .array(travelWaySchema)
    .max(MOST_TRAVEL_WAYS)
    .refine((ways) => new Set(ways.map(({ id }) => id)).size === ways.length, 'an id is repeated')
    .optional(),
});
export type WalkingSettings = z.infer<typeof walkingSettingsSchema>;

/** What one command changes, without saving it. */
export interface WalkingOverrides {
  model?: WalkingModel | undefined;
  maxSlope?: number | undefined;
  /** The features whose closed dates apply; none unless stated. */
  closedIds?: readonly number[];
}

/** In place of a time, where no path exists. */
export const NO_WAY = -1;

/** Why a place cannot be walked to like any other. */
export interface PlaceTrouble {
  cause: 'offTerrain' | 'noHeight' | 'barrier' | 'steep' | 'closed';
  /** Set if the place is reached all the same, from walkable ground this far away. */
  offsetMetres?: number;
}

export interface PathPoint extends LonLat {
  heightMetres: number;
}

export interface LegPath {
  /** From the first place itself to the second. */
  points: PathPoint[];
  seconds: number;
  /** Measured on the map. */
  metres: number;
  climbMetres: number;
  descentMetres: number;
}
