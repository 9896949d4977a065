import { sum } from '../../src-shared/sum.ts';
import { isBetter } from '../solver/model/aims.ts';
import type { Airspace } from '../terrain/flying/airspace.ts';
import type { Pose } from '../terrain/flying/dubins.ts';
import type { Rings } from '../terrain/flying/no-fly.ts';
import type { PlanePoint } from '../terrain/plane.ts';

/** A site, in metres east and north of the base. To pass `within` that far of it is enough. */
export interface Target extends PlanePoint {
  within: number;
}

/** Flights leave it and come back to it at any heading. */
export const BASE_POSE: Pose = { x: 0, y: 0, heading: undefined };

/** A patrol in numbers alone. Sites, aircraft and turns are indexes from 0. */
export interface PatrolProblem {
  turnRadius: number;
  sites: Target[];
  noFly: Rings[];
  aircraft: number;
  /** One of them that has dropped out. */
  grounded?: number;
  /** How many flights may leave the base. */
  batteries: number;
  /** The longest flight that a battery allows. */
  rangeMetres: number;
}

/** A problem laid out for searching. */
export interface PatrolField extends PatrolProblem {
  airspace: Airspace;
  /** For each site that can be done, the pose at which a flight to it alone passes. */
  solos: Map<number, Pose>;
  hopeless: Map<number, Hopeless>;
}

export type Hopeless = { reason: 'noFly' | 'noWay' } | { reason: 'outOfRange'; metres: number };

/** Where a flight passes a site or, with none, rounds a no-fly area. */
export interface Pass {
  site?: number;
  pose: Pose;
}

/** One flight, on one battery. It ends over the base. */
export interface Sortie {
  aircraft: number;
  /** How many flights that aircraft makes before it. */
  turn: number;
  /** Of a flight that is under way. */
  airborne?: { pose: Pose; flownMetres: number };
  passes: Pass[];
  /** With what has been flown. Infinity if some leg has no way. */
  metres: number;
}

export const startOf = ({ airborne }: Sortie): Pose => airborne?.pose ?? BASE_POSE;

export const sitesOf = ({ passes }: Sortie): number[] => passes.flatMap(({ site }) => site ?? []);

export const isFlown = ({ passes, airborne }: Sortie): boolean =>
  passes.length > 0 || airborne !== undefined;

export const turnsOf = (sorties: Sortie[]): number =>
  Math.max(0, ...sorties.filter(isFlown).map(({ turn }) => turn + 1));

export const longestOf = (sorties: Sortie[]): number =>
  Math.max(0, ...sorties.map(({ metres }) => metres));

export const FLIGHT_AIMS = ['faults', 'sites', 'turns', 'longest', 'total'] as const;

/** In the order of `FLIGHT_AIMS`. Less is better. */
export function flightAims(sorties: Sortie[], { rangeMetres }: PatrolProblem): number[] {
  return [
    sorties.filter(({ metres }) => metres === Infinity || metres > rangeMetres).length,
    -sorties.flatMap(sitesOf).length,
    turnsOf(sorties),
    // Whole, so that the rounding of the longest flight does not decide about the others.
    Math.round(longestOf(sorties)),
    sum(sorties, ({ metres }) => metres),
  ];
}

/** The first of equals. */
export function betterFlights(problem: PatrolProblem, a: Sortie[], b: Sortie[]): Sortie[] {
  return isBetter(flightAims(b, problem), flightAims(a, problem)) ? b : a;
}
