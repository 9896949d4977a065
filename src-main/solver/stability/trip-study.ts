import { legCost } from '../problem.ts';
import type { WeekProblem } from '../week/problem.ts';
import { type Trip, tripThrough } from '../week/trip.ts';
import { isFree } from './cheap-tests.ts';
import { type Floating, freeWeek, slotIn, standingsFrom } from './floating.ts';
import { type ForcedLeg, type FreeTrip, isOpen } from './forced-leg.ts';
import { dayWith, leaveOut } from './patch.ts';
import { plainTrip, routeOf, stopOf, stopsOf } from './plain-trip.ts';
import { Envelope, type Evidence, type KeptSlot, type Slot, type Spots } from './slots.ts';

/**
 * The forced-leg method for one route. With the floating stop at z, the best route costs the least
 * D(x, y) + t(x, z) + t(z, y). The study keeps bounds on each D, and says which still matter.
 */
export class TripStudy {
  readonly trip: FreeTrip;
  private readonly week: WeekProblem;
  private readonly places: number[];
  private readonly kept: KeptSlot[];
  private readonly rivals = new Map<number, Slot>();
  private readonly best: Envelope;
  private open: ForcedLeg[];

  /** Undefined unless the week is a single route, and the floating task is on it. */
  static of(floating: Floating, spots: Spots): TripStudy | undefined {
    const free = freeWeek(floating);
    // A route is judged by its travel alone.
    const week = { ...free, tasks: free.tasks.map((task) => ({ ...task, seconds: 0 })) };
    const trip = plainTrip(week);
    return trip?.tasks.includes(floating.task)
      ? new TripStudy(floating, week, trip, spots)
      : undefined;
  }

  private constructor(floating: Floating, week: WeekProblem, trip: Trip, spots: Spots) {
    const { task, orders } = floating;
    const order = stopsOf(trip, leaveOut(orders, task));
    this.trip = { problem: trip.problem, stop: stopOf(trip, task), order };
    this.week = week;
    this.places = [week.base, ...trip.tasks.map((each) => week.tasks[each]!.place)];
    this.kept = [...standingsFrom(week, orders, task)]
      .filter((standing) => routeOf(trip, standing))
      .map((standing) => slotIn(week, standing, task)!);
    this.best = new Envelope(spots);
    for (const slot of this.kept) this.best.add(slot);
    this.open = this.allLegs(firstBounds(floating, trip));
  }

  /** The legs that could still lower the best cost at some spot, the likeliest first. */
  openLegs(): ForcedLeg[] {
    for (const leg of this.open) leg.cutoff = this.best.cutoffFor(this.slotOf(leg, 0));
    this.open = this.open.filter(isOpen);
    return this.open;
  }

  /** Takes what `tighten` has found for some of the open legs. */
  learn(tightened: readonly ForcedLeg[]): void {
    const byKey = new Map(tightened.map((leg) => [this.keyOf(leg), leg]));
    for (const [key, leg] of byKey) {
      if (leg.cost >= (this.rivals.get(key)?.ownSeconds ?? Infinity)) continue;
      this.rivals.set(key, this.slotOf(leg, leg.cost));
      this.best.add(this.rivals.get(key)!);
    }
    this.open = this.open.map((leg) => byKey.get(this.keyOf(leg)) ?? leg).filter(isOpen);
  }

  evidence(): Evidence {
    const bounds = this.open.map((leg) => this.slotOf(leg, leg.lowerBound));
    return { keeps: 'order', kept: this.kept, rivals: [...this.rivals.values()], bounds };
  }

  private allLegs(boundOf: (from: number, to: number) => number): ForcedLeg[] {
    const { problem, stop } = this.trip;
    const others = [...this.places.keys()].filter((other) => other !== stop);
    const length = ({ from, to }: ForcedLeg): number =>
      Math.min(Number.MAX_VALUE, legCost(problem, from, to));
    return others
      .flatMap((from) => others.map((to) => ({ from, to })))
      .filter(({ from, to }) => from !== to || others.length === 1)
      .map(({ from, to }) => ({
        from,
        to,
        lowerBound: boundOf(from, to),
        cost: Infinity,
        cutoff: Infinity,
      }))
      .sort((a, b) => length(a) - length(b));
  }

  private keyOf({ from, to }: ForcedLeg): number {
    return from * this.places.length + to;
  }

  private slotOf({ from, to }: ForcedLeg, ownSeconds: number): Slot {
    const { teams, maxLegSeconds = Infinity } = this.week;
    const ends = { from: this.places[from]!, to: this.places[to]! };
    const { pace = 1 } = teams[0]!;
    return { ...ends, pace, maxLegSeconds, roomSeconds: Infinity, ownSeconds, otherSeconds: 0 };
  }
}

/** With its free legs paid for, or a new `check` cut out, a forced route is one of the old round. */
function firstBounds(
  { week, task, orders, lowerBoundSeconds }: Floating,
  trip: Trip,
): (from: number, to: number) => number {
  const old = tripThrough(week, trip.tasks).problem;
  const stop = stopOf(trip, task);
  const less = (seconds: number): number => Math.max(0, lowerBoundSeconds - seconds);
  if (dayWith(orders, task))
    return (from, to) => less(legCost(old, from, stop) + legCost(old, stop, to));
  return isFree(old, stop) ? (from, to) => less(legCost(old, from, to)) : () => 0;
}
