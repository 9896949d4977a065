import { LIMITS } from '../../../src-shared/project/limits.ts';
import { excessOf, join, LOADING, NO_STOPS, type Stretch } from '../../solver/model/stretch.ts';
import { leg, type RoundCapacity } from './capacity.ts';
import { ALREADY, type SeasonProblem, type Stay } from './problem.ts';
import type { SeasonVisit } from './visits.ts';

/** From the base and back. It is never changed, so a rejected move needs no undoing. */
export interface SketchedTrip {
  visits: readonly SeasonVisit[];
  travelSeconds: number;
  /** With the time at stops. */
  seconds: number;
  cameras: Stretch;
}

/** A sketch of one round's routes. */
export type Sketch = readonly SketchedTrip[];

/** What bounds a sketch besides the capacity. */
export interface RoundStart {
  round: number;
  spares: number;
}

/** A camera too many or too few weighs as much as this many seconds over the day. */
const CAMERA_SECONDS = 1_000_000;

function tripOf(capacity: RoundCapacity, visits: readonly SeasonVisit[]): SketchedTrip {
  let [at, travelSeconds, stopSeconds, cameras] = [capacity.base, 0, 0, LOADING];
  for (const visit of visits) {
    travelSeconds += leg(capacity, at, visit.place);
    stopSeconds += visit.seconds;
    at = visit.place;
    cameras = join(cameras, visit.cameras);
  }
  travelSeconds += leg(capacity, at, capacity.base);
  return { visits, travelSeconds, seconds: travelSeconds + stopSeconds, cameras };
}

export function travelOf(sketch: Sketch): number {
  return sketch.reduce((sum, trip) => sum + trip.travelSeconds, 0);
}

export function secondsOf(sketch: Sketch = []): number {
  return sketch.reduce((sum, trip) => sum + trip.seconds, 0);
}

function loadExcess(capacity: RoundCapacity, { spares }: RoundStart, cameras: Stretch): number {
  // Among several trips, an earlier one can bring in the cameras for a later.
  const lacking = capacity.isOneTrip ? Math.max(0, cameras.wanted - spares) : 0;
  return CAMERA_SECONDS * (lacking + excessOf(cameras, capacity.carry));
}

/** First fit, the longest trip first. For each trip, the index of its day, or −1 if none has room. */
export function packTrips(sketch: Sketch, daySeconds: readonly number[]): number[] {
  const left = [...daySeconds];
  const dayOf = sketch.map(() => -1);
  for (const trip of [...sketch.keys()].sort((a, b) => sketch[b]!.seconds - sketch[a]!.seconds)) {
    const day = left.findIndex((seconds) => seconds >= sketch[trip]!.seconds);
    if (day >= 0) left[day]! -= sketch[trip]!.seconds;
    dayOf[trip] = day;
  }
  return dayOf;
}

/** How far a sketch is from possible: 0 if it is. */
export function overfillOf(capacity: RoundCapacity, sketch: Sketch, start: RoundStart): number {
  const days = capacity.days[start.round]!;
  const dayOf = capacity.isOneTrip ? [] : packTrips(sketch, days);
  let [excess, seconds, stops] = [0, 0, 0];
  sketch.forEach((trip, index) => {
    excess += loadExcess(capacity, start, trip.cameras);
    if (dayOf[index] === -1) excess += trip.seconds;
    seconds += trip.seconds;
    stops += trip.visits.length;
  });
  excess += Math.max(0, seconds - (capacity.mostSeconds.get(start.round) ?? Infinity));
  // One trip that fits a day is always allowed, or a far site might never be.
  if (sketch.length > 1 || stops > 2) {
    excess += Math.max(0, seconds - capacity.fill * days.reduce((sum, day) => sum + day, 0));
  }
  return excess + CAMERA_SECONDS * Math.max(0, stops - LIMITS.roundStops);
}

/** The cheapest place for a visit in a trip, counting what would be over the carry or the day. */
function bestInsertion(
  capacity: RoundCapacity,
  start: RoundStart,
  trip: SketchedTrip,
  visit: SeasonVisit,
): { position: number; cost: number } {
  const { visits } = trip;
  const rests = [NO_STOPS];
  for (let at = visits.length - 1; at >= 0; at--)
    rests.push(join(visits[at]!.cameras, rests.at(-1)!));
  const room = (capacity.days[start.round]![0] ?? 0) - trip.seconds - visit.seconds;
  const excessNow = loadExcess(capacity, start, trip.cameras);
  const best = { position: 0, cost: Infinity };
  let [from, head] = [capacity.base, LOADING];
  for (let at = 0; at <= visits.length; at++) {
    const to = visits[at]?.place ?? capacity.base;
    const detour =
      leg(capacity, from, visit.place) + leg(capacity, visit.place, to) - leg(capacity, from, to);
    let cost = detour - excessNow + (detour > room ? CAMERA_SECONDS : 0);
    if (cost < best.cost)
      cost += loadExcess(
        capacity,
        start,
        join(join(head, visit.cameras), rests[visits.length - at]!),
      );
    if (cost < best.cost) [best.position, best.cost] = [at, cost];
    from = to;
    head = join(head, visits[at]?.cameras ?? NO_STOPS);
  }
  return best;
}

export function withVisit(
  capacity: RoundCapacity,
  sketch: Sketch,
  visit: SeasonVisit,
  start: RoundStart,
): Sketch {
  const alone = tripOf(capacity, [visit]);
  const mayGoAlone = !capacity.isOneTrip || sketch.length === 0;
  let best = { trip: -1, position: 0, cost: mayGoAlone ? alone.travelSeconds : Infinity };
  sketch.forEach((trip, index) => {
    const insertion = bestInsertion(capacity, start, trip, visit);
    if (insertion.cost <= best.cost) best = { trip: index, ...insertion };
  });
  if (best.trip < 0) return [...sketch, alone];
  return sketch.with(
    best.trip,
    tripOf(capacity, sketch[best.trip]!.visits.toSpliced(best.position, 0, visit)),
  );
}

/** A site has at most one visit in a round. */
export function withoutSite(capacity: RoundCapacity, sketch: Sketch, site: number): Sketch {
  const index = sketch.findIndex((trip) => trip.visits.some((visit) => visit.site === site));
  if (index < 0) return sketch;
  const rest = sketch[index]!.visits.filter((visit) => visit.site !== site);
  return rest.length > 0 ? sketch.with(index, tripOf(capacity, rest)) : sketch.toSpliced(index, 1);
}

/** Moves each visit to its best place, once. */
export function tidied(capacity: RoundCapacity, sketch: Sketch, start: RoundStart): Sketch {
  let best = sketch;
  for (const visit of sketch.flatMap((trip) => trip.visits)) {
    const tried = withVisit(capacity, withoutSite(capacity, best, visit.site), visit, start);
    const isNoWorse = overfillOf(capacity, tried, start) <= overfillOf(capacity, best, start);
    if (isNoWorse && travelOf(tried) < travelOf(best)) best = tried;
  }
  return best;
}

/** A schedule in the making, with a sketch of each round's routes. Its last round has tasks. */
export interface DraftSeason {
  /** For each site; undefined if it found no place. */
  stays: (Stay | undefined)[];
  sketches: Sketch[];
  /** Working cameras at the base before each round, and after the last. */
  spares: number[];
}

export function copyOf({ stays, sketches, spares }: DraftSeason): DraftSeason {
  return { stays: [...stays], sketches: [...sketches], spares: [...spares] };
}

export function draftTravel({ sketches }: DraftSeason): number {
  return sketches.reduce((sum, sketch) => sum + travelOf(sketch), 0);
}

/** How many of a stay's two dates differ from those of an earlier schedule that is to be kept. */
export function datesMoved(problem: SeasonProblem, site: number, stay: Stay | undefined): number {
  const { earlier } = problem.sites[site]!;
  if (!earlier || !stay || problem.isAfresh) return 0;
  return (
    Number(stay.place !== ALREADY && stay.place !== earlier.place) +
    Number(stay.collect !== earlier.collect)
  );
}

/** The aims that come before any travel, in order; less is better. */
export function draftAims(problem: SeasonProblem, { stays, sketches }: DraftSeason): number[] {
  return [
    stays.filter((stay) => !stay).length,
    sketches.length,
    stays.reduce((sum, stay, site) => sum + datesMoved(problem, site, stay), 0),
  ];
}
