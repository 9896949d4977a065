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
import type { FreeTrip, LegGroup, LegResult } from './forced-leg.ts';
import { placings } from './patch.ts';
import { type Evidence, type InsertionSlot, slotBetween, someSpots, type Spots } from './slots.ts';

/**
 * The forced-leg method for one route. With the floating stop at z, the best route costs the least
 * D(x, y) + t(x, z) + t(z, y). The study keeps bounds on each D, and says which still matter.
 */
export class TripStudy {
  readonly trip: FreeTrip;
  private readonly week: WeekProblem;
  private readonly places: number[];
  private readonly kept: InsertionSlot[];
  /** By leg: the best route found through it. */
  private readonly rivals = new Map<number, InsertionSlot>();
  private readonly spots: Spots;
  private readonly patched: Envelope;
  private readonly best: Envelope;
  /** By the stop that they leave. */
  private readonly groups = new Map<number, LegGroup>();

  /** Undefined unless the week is a single route, and the floating task is on it. */
  static of(floating: FloatingTask, spots: Spots): TripStudy | undefined {
    const free = freeWeek(floating);
    // A route is judged by its travel alone.
    const week = { ...free, tasks: free.tasks.map((task) => ({ ...task, seconds: 0 })) };
    const trip = singleRoute(week);
    return trip?.tasks.includes(floating.task)
      ? new TripStudy(floating, week, trip, spots)
      : undefined;
  }

  private constructor(floating: FloatingTask, week: WeekProblem, trip: Trip, spots: Spots) {
    const { task, orders } = floating;
    const stop = stopOf(trip, task);
    this.trip = { problem: trip.problem, stop };
    this.week = week;
    this.places = [week.base, ...trip.tasks.map((each) => week.tasks[each]!.place)];
    const whole = [...placings(week, orders, task)].filter((plan) => doesAll(trip, plan));
    this.kept = whole.map((plan) => slotIn(week, plan, task)!);
    this.spots = spots;
    this.patched = new Envelope(spots, this.kept);
    this.best = new Envelope(spots, [], this.patched);

    const hint = routeOfOrders(trip, orders);
    const boundOf = firstBounds(floating, trip);
    const others = [...this.places.keys()].filter((other) => other !== stop);
    for (const from of others) {
      const legs = others
        .filter((to) => to !== from || others.length === 1)
        .map((to) => ({ to, lowerBound: boundOf(from, to), cutoff: Infinity }));
      this.groups.set(from, { from, legs, hint });
    }
    this.addRivalsLike(hint);
  }

  /** The groups from `stops`, with the legs that could still lower the best cost at some spot. */
  openGroups(stops: readonly number[] = [...this.groups.keys()]): LegGroup[] {
    for (const group of this.groupsFrom(stops)) this.keepOpen(this.withCutoffs(group, this.best));
    return this.groupsFrom(stops);
  }

  /** Likewise, with only the legs that could beat the plan at a spot where no rival has. */
  groupsInDoubt(): LegGroup[] {
    const patched = new Envelope(someSpots(this.spots, this.unbeatenSpots()), this.kept);
    return [...this.groups.values()]
      .map((group) => withOpenLegs(this.withCutoffs(group, patched)))
      .filter(({ legs }) => legs.length > 0);
  }

  get unbeatenShare(): number {
    return this.unbeatenSpots().length / this.spots.count;
  }

  learn(results: readonly LegResult[]): void {
    for (const { group, route } of results) {
      if (route) this.addRivalsLike(route);
      const known = this.groups.get(group.from)!;
      const legs = known.legs.map((leg) => {
        const { lowerBound } = group.legs.find(({ to }) => to === leg.to) ?? leg;
        return { ...leg, lowerBound };
      });
      this.keepOpen({ ...known, legs, hint: route ?? known.hint });
    }
  }

  evidence(): Evidence {
    const bounds = [...this.groups.values()].flatMap(({ from, legs }) =>
      legs.map(({ to, lowerBound }) => this.slotOf(from, to, lowerBound)),
    );
    return { keeps: 'order', kept: this.kept, rivals: [...this.rivals.values()], bounds };
  }

  private groupsFrom(stops: readonly number[]): LegGroup[] {
    return stops.flatMap((from) => this.groups.get(from) ?? []);
  }

  private withCutoffs(group: LegGroup, envelope: Envelope): LegGroup {
    const cutoffOf = (to: number): number => envelope.cutoffFor(this.slotOf(group.from, to, 0));
    return { ...group, legs: group.legs.map((leg) => ({ ...leg, cutoff: cutoffOf(leg.to) })) };
  }

  private keepOpen(group: LegGroup): void {
    const open = withOpenLegs(group);
    if (open.legs.length > 0) this.groups.set(group.from, open);
    else this.groups.delete(group.from);
  }

  private unbeatenSpots(): Int32Array {
    const { best, patched } = this;
    const all = new Int32Array(this.spots.count).map((_, spot) => spot);
    return all.filter((spot) => best.scores[spot] === patched.scores[spot]);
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
      const [from, to] = [rest[at - 1]!, rest[at]!];
      const key = from * problem.size + to;
      const slot = this.slotOf(from, to, routeCost(posed.instance, nodes));
      if (slot.ownSeconds >= (this.rivals.get(key)?.ownSeconds ?? Infinity)) continue;
      this.rivals.set(key, slot);
      this.best.add(slot);
    }
  }

  private slotOf(from: number, to: number, ownSeconds: number): InsertionSlot {
    return { ...slotBetween(this.week, 0, this.places[from]!, this.places[to]!), ownSeconds };
  }
}

function withOpenLegs(group: LegGroup): LegGroup {
  return { ...group, legs: group.legs.filter(({ lowerBound, cutoff }) => lowerBound < cutoff) };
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
