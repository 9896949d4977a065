import { pose } from '../../model/instance/from-problem.ts';
import { isValid, routeCost } from '../../model/instance/instance.ts';
import { dayWith } from '../../model/orders.ts';
import { legCost } from '../../model/problem.ts';
import {
  doesAll,
  routeOfOrders,
  singleRoute,
  stopOf,
  type Trip,
  tripThrough,
} from '../../model/trip.ts';
import type { WeekProblem } from '../../model/week.ts';
import { isFree } from './cheap-tests.ts';
import { Envelope } from './envelope.ts';
import { type FloatingTask, freeWeek, slotIn } from './floating.ts';
import type { ForcedLeg, FreeTrip, LegGroup, LegResult } from './forced-leg.ts';
import { boundAt, type LegBounds, newLegBounds, tighten } from './leg-bounds.ts';
import { placings } from './patch.ts';
import { type Evidence, type InsertionSlot, slotBetween, type Spots } from './slots.ts';

/**
 * Where less than this share of the spots may hold, as for a moved stop, their verdicts take a
 * fraction of the work that the extra minutes at the others do.
 */
const FEW_SPOTS = 0.2;

/** A group is searched for `rivals` alone, or proven for the `verdicts` or for `all` of the map. */
export type GroupGoal = 'rivals' | 'verdicts' | 'all';

/**
 * The forced-leg method for one route. With the floating stop at z, the best route costs the least
 * D(x, y) + t(x, z) + t(z, y). The study keeps bounds on each D, and says which still matter. Studies
 * in several threads work together if they are given the same bounds.
 */
export class TripStudy {
  readonly trip: FreeTrip;
  readonly bounds: LegBounds;
  /** All but the floating one. */
  readonly stops: number[];
  private readonly week: WeekProblem;
  private readonly spots: Spots;
  private readonly places: number[];
  private readonly kept: InsertionSlot[];
  private readonly route: number[];
  /** By the stop that a group leaves: the last route that its search gave. */
  private readonly hints = new Map<number, number[]>();
  /** `weighed` has the upper bounds that `best` has taken in. */
  private envelopes: { patched: Envelope; best: Envelope; weighed: number[] } | undefined;

  /** Undefined unless the week is a single route, and the floating task is on it. */
  static of(floating: FloatingTask, spots: Spots, bounds?: LegBounds): TripStudy | undefined {
    const free = freeWeek(floating);
    // A route is judged by its travel alone.
    const week = { ...free, tasks: free.tasks.map((task) => ({ ...task, seconds: 0 })) };
    const trip = singleRoute(week);
    return trip?.tasks.includes(floating.task)
      ? new TripStudy(floating, week, trip, spots, bounds)
      : undefined;
  }

  private constructor(
    floating: FloatingTask,
    week: WeekProblem,
    trip: Trip,
    spots: Spots,
    bounds: LegBounds | undefined,
  ) {
    const { task, orders } = floating;
    const { problem } = trip;
    const stop = stopOf(trip, task);
    this.trip = { problem, stop };
    this.bounds = bounds ?? newLegBounds(problem.size);
    this.week = week;
    this.spots = spots;
    this.places = [week.base, ...trip.tasks.map((each) => week.tasks[each]!.place)];
    this.stops = [...this.places.keys()].filter((other) => other !== stop);
    const whole = [...placings(week, orders, task)].filter((plan) => doesAll(trip, plan));
    this.kept = whole.map((plan) => slotIn(week, plan, task)!);
    this.route = routeOfOrders(trip, orders);
    if (bounds) return;

    const boundOf = firstBounds(floating, trip);
    for (const leg of this.bounds.lower.keys()) {
      const [from, to] = this.endsOf(leg);
      const isLeg = from !== stop && to !== stop && (from !== to || this.stops.length === 1);
      tighten(this.bounds, 'lower', leg, isLeg ? boundOf(from, to) : Infinity);
    }
    this.addRivalsLike(this.route);
  }

  /** The legs from a stop that are not closed. */
  openLegs(from: number): { to: number; lowerBound: number }[] {
    return this.stops
      .map((to) => ({ to, lowerBound: boundAt(this.bounds.lower, this.legOf(from, to)) }))
      .filter(({ lowerBound }) => lowerBound < Infinity);
  }

  /** The legs from a stop that still matter to the goal. Undefined if there are none. */
  groupFrom(from: number, goal: GroupGoal): LegGroup | undefined {
    const open = this.openLegs(from);
    if (open.length === 0) return undefined;
    const { patched, best } = this.weighRivals();
    const envelope = goal === 'verdicts' ? best.whereEqualTo(patched) : best;
    if (goal === 'verdicts' && envelope.coverage >= FEW_SPOTS) return undefined;
    const legs = open.flatMap(({ to, lowerBound }) => {
      const cutoff = envelope.cutoffFor(this.slotOf(this.legOf(from, to), 0));
      const leg = { to, lowerBound, cutoff };
      this.raise(from, leg, goal);
      return lowerBound < cutoff ? leg : [];
    });
    return legs.length > 0 ? { from, legs, hint: this.hints.get(from) ?? this.route } : undefined;
  }

  learn({ group: { from, legs }, route }: LegResult, goal: GroupGoal): void {
    if (route) this.addRivalsLike(route);
    if (route) this.hints.set(from, route);
    for (const leg of legs) this.raise(from, leg, goal);
  }

  evidence(): Evidence {
    const slotsOf = (side: Int32Array): InsertionSlot[] =>
      [...side.keys()]
        .map((leg) => this.slotOf(leg, boundAt(side, leg)))
        .filter(({ ownSeconds }) => ownSeconds < Infinity);
    // The bounds are read first, so that no leg is seen closed without the rivals that closed it.
    const [bounds, rivals] = [slotsOf(this.bounds.lower), slotsOf(this.bounds.upper)];
    return { keeps: 'order', kept: this.kept, rivals, bounds };
  }

  /** A leg that reaches its cutoff is closed, unless that was only about some of the spots. */
  private raise(from: number, { to, lowerBound, cutoff }: ForcedLeg, goal: GroupGoal): void {
    const isClosed = lowerBound >= cutoff && goal !== 'verdicts';
    tighten(this.bounds, 'lower', this.legOf(from, to), isClosed ? Infinity : lowerBound);
  }

  /** Takes in what any thread has found since the last time. */
  private weighRivals(): { patched: Envelope; best: Envelope } {
    if (!this.envelopes) {
      const patched = new Envelope(this.spots, this.kept);
      this.envelopes = { patched, best: new Envelope(this.spots, [], patched), weighed: [] };
    }
    const { best, weighed } = this.envelopes;
    for (const leg of this.bounds.upper.keys()) {
      const seconds = boundAt(this.bounds.upper, leg);
      if (seconds < (weighed[leg] ?? Infinity)) best.add(this.slotOf(leg, seconds));
      weighed[leg] = seconds;
    }
    return this.envelopes;
  }

  /** A good order of the other stops is likely to be good with the free stop anywhere in it. */
  private addRivalsLike(route: readonly number[]): void {
    const { problem, stop } = this.trip;
    const posed = pose(problem, 0);
    if ('code' in posed) return;
    const rest = route.filter((other) => other !== stop);
    for (let at = 1; at < rest.length; at++) {
      const nodes = posed.toNodes(rest.toSpliced(at, 0, stop));
      if (!nodes || !isValid(posed.instance, nodes)) continue;
      const leg = this.legOf(rest[at - 1]!, rest[at]!);
      tighten(this.bounds, 'upper', leg, routeCost(posed.instance, nodes));
    }
  }

  private legOf(from: number, to: number): number {
    return from * this.places.length + to;
  }

  private endsOf(leg: number): [from: number, to: number] {
    return [Math.floor(leg / this.places.length), leg % this.places.length];
  }

  private slotOf(leg: number, ownSeconds: number): InsertionSlot {
    const [from, to] = this.endsOf(leg);
    return { ...slotBetween(this.week, 0, this.places[from]!, this.places[to]!), ownSeconds };
  }
}

/** Paying for the free legs, or cutting out a new `check`, gives an old route, which has a bound. */
function firstBounds(
  { week, task, orders, lowerBoundSeconds }: FloatingTask,
  trip: Trip,
): (from: number, to: number) => number {
  const old = tripThrough(week, trip.tasks).problem;
  const stop = stopOf(trip, task);
  const less = (seconds: number): number => Math.max(0, lowerBoundSeconds - seconds);
  if (dayWith(orders, task))
    return (from, to) => less(legCost(old, from, stop) + legCost(old, stop, to));
  return isFree(old, stop) ? (from, to) => less(legCost(old, from, to)) : () => 0;
}
