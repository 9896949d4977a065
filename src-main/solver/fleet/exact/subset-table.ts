import { BASE, type Entries, parkAt } from '../../model/orders.ts';
import { stopDose } from '../../model/shifts.ts';
import { isAsLight } from '../../model/stretch.ts';
import type { Fleet, Legs, Shift } from '../fleet.ts';
import { Load } from '../load.ts';
import { keep } from '../pareto.ts';
import type { RestBound } from './rest-bound.ts';

/** The work of taking a route one step further. */
const STEP_WORK = 25;

/** Where a team is when it is at no task: back from a walk, leaving the base, or about to walk. */
const [BACK, LOADED, READY] = [0, 1, 2];
const STAGES = 3;
const NO_COST = { seconds: 0, travelSeconds: 0, dose: 0 };

/** Some tasks, numbered as the bits of a set. */
export interface TaskSets {
  tasks: number[];
  /** For each, itself and the other members of its group for which its bit stands. */
  members: number[][];
  /** For each, the tasks that it cannot follow: itself, its group, and those that wait for it. */
  notAfter: number[];
  /** The tasks of a set with the rest of their groups. */
  met(set: number): number;
  /** Whether what a set waits for is in it, or in `before`. */
  isInTurn(set: number, before: number): boolean;
  weightOf(set: number): number;
}

export function taskSetsOf(
  { needs, needOf, weights }: Fleet,
  tasks: number[],
  members = tasks.map((task) => [task]),
): TaskSets {
  const bitsOf = (some: number[]): number =>
    tasks.reduce((set, task, bit) => (some.includes(needOf[task]!) ? set | (1 << bit) : set), 0);
  const table = (own: number[], isSum = false): Float64Array => {
    const values = new Float64Array(2 ** tasks.length);
    for (let set = 1; set < values.length; set++) {
      const [rest, lowest] = [values[set & (set - 1)]!, own[31 - Math.clz32(set & -set)]!];
      values[set] = isSum ? rest + lowest : rest | lowest;
    }
    return values;
  };
  const own = tasks.map((task) => needOf[task]!);
  const met = table(own.map((need) => bitsOf([need])));
  const awaited = table(own.map((need) => bitsOf(needs[need]!.earlier)));
  const setWeights = table(
    Array.from(own, (need) => weights[need]!),
    true,
  );
  return {
    tasks,
    members,
    notAfter: own.map((need) => bitsOf([need, ...needs[need]!.later])),
    met: (set) => met[set]!,
    isInTurn: (set, before) => (awaited[set]! & ~met[set | before]!) === 0,
    weightOf: (set) => setWeights[set]!,
  };
}

/** The beginning of a route, or a whole one. */
export interface Label {
  seconds: number;
  travelSeconds: number;
  dose: number;
  load: Load;
  place: number;
  /** Where the vehicle stands, as an index into the depots. */
  depot: number;
  /** Its last entry, which goes on from `previous`. */
  entry: number;
  previous: Label | undefined;
}

/** Routes are of no interest if every plan with them travels more than `seconds`. */
export interface TravelLimit {
  seconds: number;
  rests: RestBound;
}

export function entriesTo({ previous, entry }: Label): Entries {
  return previous ? [...entriesTo(previous), entry] : [];
}

/**
 * Held and Karp's programme, with the pack and the vehicle in the state. It is the one table behind
 * the proofs of small weeks, of `solve` with teams, and of the stability of a split.
 */
export class SubsetTable {
  /** For each set of tasks, the valid routes that no other beats in time, travel, dose and peak. */
  readonly routes: (Label[] | undefined)[];
  /** By set of tasks done. Within that, by a stage or, after those, the last task, and then by depot. */
  private readonly buckets: ((Label[] | undefined)[] | undefined)[];
  /** Where a walk can end: the base, which comes first, and wherever the vehicle can stand. */
  private readonly depots: number[];
  private readonly mostPeak: number;
  private readonly fleet: Fleet;
  private readonly sets: TaskSets;
  private readonly shift: Shift;
  private readonly limit: TravelLimit | undefined;
  /** For the set at hand: the most travel with which each task may be reached next. */
  private readonly budgets: Float64Array;
  private work = 0;

  constructor(fleet: Fleet, sets: TaskSets, shift: Shift, limit?: TravelLimit) {
    const { base, spares, teams } = fleet.problem;
    const found = teams[shift.team]!.start?.place ?? base;
    const parkings = shift.parkingOf?.filter((place) => place !== null) ?? [];
    this.fleet = fleet;
    this.sets = sets;
    this.shift = shift;
    this.limit = limit;
    this.budgets = new Float64Array(sets.tasks.length);
    this.depots = shift.drives ? [...new Set([base, found, ...parkings])] : [base];
    this.mostPeak = fleet.shifts.at(-1)!.day === 0 || limit?.rests.isOneDay ? spares : Infinity;
    this.routes = Array<undefined>(2 ** sets.tasks.length).fill(undefined);
    this.buckets = Array<undefined>(this.routes.length).fill(undefined);
  }

  /**
   * Returns false if `spend` cuts it short. `onPath` is told of each way from the start to a task, by
   * the set done and the bit of the last.
   */
  fill(
    spend: (work: number) => boolean,
    onPath?: (set: number, last: number, label: Label) => void,
  ): boolean {
    const { shift, sets } = this;
    const [place, load] = [shift.start, Load.atStart(shift)];
    const depot = Math.max(0, this.depots.indexOf(place));
    const morning = { ...NO_COST, load, place, depot, entry: BASE, previous: undefined };
    if (shift.isAfield) this.walkBack(0, morning);
    if (!shift.drives) this.offer(0, READY, morning);
    else if (!shift.isAfield) this.offer(0, LOADED, morning);

    for (let set = 0; set < this.routes.length; set++) {
      if (!this.buckets[set]) continue;
      this.budgetFor(set);
      for (let last = 0; last < sets.tasks.length; last++) {
        for (const label of this.take(set, STAGES + last)) {
          onPath?.(set, last, label);
          this.walkBack(set, label);
          this.walkOn(set, label);
        }
      }
      const back = this.take(set, BACK);
      for (const label of back) this.goHome(set, label);
      if (shift.drives)
        for (const label of [...back, ...this.take(set, LOADED)]) this.park(set, label);
      for (const label of this.take(set, READY)) this.walkOn(set, label);
      this.buckets[set] = undefined;
      if (!spend(this.work + 5 * sets.tasks.length)) return false;
      this.work = 0;
    }
    return true;
  }

  private budgetFor(set: number): void {
    const { limit, budgets } = this;
    this.sets.notAfter.forEach((barring, next) => {
      if (set & barring) budgets[next] = -Infinity;
      else
        budgets[next] = limit
          ? limit.seconds - limit.rests.fromNeed(set | (1 << next), next)
          : Infinity;
    });
  }

  /** The bits of the tasks that may come next on foot. Most are ruled out before a label is made. */
  private openFrom(place: number, travelSeconds: number): number {
    const { budgets, fleet } = this;
    const { members } = this.sets;
    const [walks, row] = [this.shift.walk.seconds, place * fleet.problem.placeCount];
    let open = 0;
    for (let next = 0; next < members.length; next++) {
      if (travelSeconds > budgets[next]!) continue;
      for (const task of members[next]!)
        if (travelSeconds + walks[row + fleet.places[task]!]! <= budgets[next]!) open |= 1 << next;
    }
    this.work += 2 * members.length;
    return open;
  }

  private walkOn(set: number, label: Label): void {
    const { fleet, shift, limit } = this;
    const { members } = this.sets;
    const open = this.openFrom(label.place, label.travelSeconds);
    for (let next = 0; next < members.length; next++) {
      if (!((open >> next) & 1)) continue;
      for (const task of members[next]!) {
        const there = this.moved(label, shift.walk, fleet.places[task]!, fleet.stopSeconds[task]!);
        if (!there) continue;
        if (fleet.hasLoads) there.load = label.load.thenTask(shift, fleet.stretches[task]!);
        const rest = limit?.rests.onTrip(set | (1 << next), next, there.load.trip) ?? 0;
        if (limit && there.travelSeconds + rest > limit.seconds) continue;
        there.entry = task;
        there.previous = label;
        this.offer(set | (1 << next), STAGES + next, there);
      }
    }
  }

  /** A team on foot has no vehicle to go back to, and goes home from where it is. */
  private walkBack(set: number, label: Label): void {
    if (!this.shift.drives) return this.goHome(set, label);
    const back = this.moved(label, this.shift.walk, this.depots[label.depot]!, 0);
    if (back) this.offer(set, BACK, { ...back, load: label.load.thenDepot(this.shift) });
  }

  /** For good, or for a call. */
  private goHome(set: number, label: Label): void {
    const { shift, fleet } = this;
    const { base, baseCallSeconds = 0 } = fleet.problem;
    const legs = shift.drive ?? shift.walk;
    const home = this.moved(label, legs, shift.end, 0);
    if (home && fleet.hasLoads) home.load = label.load.thenRest(shift, Load.atEnd(shift));
    if (home && this.isValid(home.load)) keep((this.routes[set] ??= []), home, this.isAsCheap);
    const call = fleet.callsHelp && this.moved(label, legs, base, baseCallSeconds);
    if (!call) return;
    const loaded = { ...call, load: label.load.thenBase(shift), depot: 0 };
    this.offer(set, shift.drives ? LOADED : READY, { ...loaded, entry: BASE, previous: label });
  }

  private park(set: number, previous: Label): void {
    const [drive, row] = [this.shift.drive!, previous.place * this.fleet.problem.placeCount];
    this.depots.forEach((place, depot) => {
      if (!this.openFrom(place, previous.travelSeconds + drive.seconds[row + place]!)) return;
      const parked = this.moved(previous, drive, place, 0);
      if (parked) this.offer(set, READY, { ...parked, depot, entry: parkAt(place), previous });
    });
  }

  /** Undefined if the leg is barred, or leaves no time to get home. */
  private moved(label: Label, legs: Legs, place: number, stay: number): Label | undefined {
    const { problem, hasDoses, reach } = this.fleet;
    const leg = label.place * problem.placeCount + place;
    const seconds = label.seconds + legs.seconds[leg]! + stay;
    this.work += STEP_WORK;
    const isLate = seconds + reach[this.shift.team]!.back[place]! > this.shift.limitSeconds;
    if (legs.barred[leg] || isLate) return undefined;
    const travelSeconds = label.travelSeconds + legs.seconds[leg]!;
    const dose = hasDoses
      ? label.dose + (legs.doses[leg] ?? 0) + stopDose(problem, place, stay)
      : 0;
    const { load, depot, entry, previous } = label;
    return { seconds, travelSeconds, dose, load, place, depot, entry, previous };
  }

  private isValid(load: Load): boolean {
    return !this.fleet.hasLoads || (load.allFaults(this.shift) === 0 && load.peak <= this.mostPeak);
  }

  private readonly isAsCheap = (a: Label, b: Label): boolean =>
    a.seconds <= b.seconds &&
    a.travelSeconds <= b.travelSeconds &&
    a.dose <= b.dose &&
    (!this.fleet.canRunShort || a.load.peak <= b.load.peak);

  /** For labels with the same tasks done: whether `a` can go on as well as `b`. */
  private readonly isAsFit = (a: Label, b: Label): boolean => {
    const [one, other] = [a.load, b.load];
    if (a.place !== b.place || !this.isAsCheap(a, b)) return false;
    return (
      one === other ||
      (one.isAfield === other.isAfield &&
        isAsLight(one.trip, other.trip) &&
        isAsLight(one.loop, other.loop) &&
        one.store.usable + one.trip.usable >= other.store.usable + other.trip.usable)
    );
  };

  private offer(set: number, stage: number, label: Label): void {
    if (!this.isValid(label.load)) return;
    const { length } = this.depots;
    const buckets = (this.buckets[set] ??= Array<undefined>(
      (STAGES + this.sets.tasks.length) * length,
    ));
    const index = stage * length + label.depot;
    const bucket = buckets[index];
    if (bucket) keep(bucket, label, this.isAsFit);
    else buckets[index] = [label];
    this.work += 5 * (bucket?.length ?? 10);
  }

  /** Empties the buckets, so that only the labels which lead somewhere stay in memory. */
  private take(set: number, stage: number): Label[] {
    const [buckets, first] = [this.buckets[set]!, stage * this.depots.length];
    let labels: Label[] = [];
    for (let index = first; index < first + this.depots.length; index++) {
      const bucket = buckets[index];
      if (bucket) labels = labels.length > 0 ? labels.concat(bucket) : bucket;
      buckets[index] = undefined;
    }
    return labels;
  }
}
