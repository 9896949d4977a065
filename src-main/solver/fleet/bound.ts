import type { Highs } from 'highs';
import type { Aim } from '../../../src-shared/planning/aim.ts';
import { sum } from '../../../src-shared/sum.ts';
import { type Cover, coverWith, forestBound } from '../bounds/forest-bound.ts';
import { TripBound } from '../bounds/trip-bound.ts';
import type { TripRules } from '../bounds/trip-pricing.ts';
import { least } from '../cheapest.ts';
import type { Effort } from '../effort.ts';
import { tripsIn } from '../model/orders.ts';
import { driveTime, quickestTravel, walkTime } from '../model/shifts.ts';
import { NO_STOPS, type Stretch } from '../model/stretch.ts';
import type { Fleet, Shift } from './fleet.ts';
import { type Incumbent, Roster } from './roster.ts';

/** The work for each pass of the forest bound: two rough ones, and one in earnest. */
const PASSES = [1e5, 1e5, 5e6];
/** Beyond this many ways from a task along two roads' ends, driving is counted as free. */
const MOST_DRIVES = 3e6;
/** Beyond this, trips of several days are too long for their bound to beat the forest's. */
const MOST_NEEDS_ON_TREKS = 60;

/** Legs that may pass through any of `beds`, by Floyd and Warshall's method. */
function byWayOf(
  beds: number[],
  size: number,
  leg: (from: number, to: number) => number,
): typeof leg {
  if (beds.length === 0) return leg;
  const legs = new Float64Array(size ** 2).map((_, at) => leg(Math.floor(at / size), at % size));
  for (const bed of beds)
    for (let from = 0; from < size; from++)
      for (let to = 0, first = legs[from * size + bed]!; to < size; to++)
        legs[from * size + to] = Math.min(legs[from * size + to]!, first + legs[bed * size + to]!);
  return (from, to) => legs[from * size + to]!;
}

/** Some needs, each as one stop, with legs that no team can beat between any of their tasks. */
export function coverOf(fleet: Fleet, needs = fleet.possible): Cover {
  const { places, reach, shifts, beds, bases } = fleet;
  const problem = quickestTravel(fleet.problem);
  const { teams, maxLegSeconds = Infinity } = problem;
  const groups = needs.map((need) => fleet.needs[need]!.tasks);
  const fastest = teams.reduce((a, b) => ((b.pace ?? 1) > (a.pace ?? 1) ? b : a));
  const direct = (from: number, to: number): number => {
    const seconds = walkTime(problem, fastest, from, to);
    return seconds > maxLegSeconds ? Infinity : seconds;
  };
  const walk = byWayOf(beds.slice(bases.length), problem.placeCount, direct);
  const drivers = [
    ...Map.groupBy(
      shifts.filter(({ drives }) => drives),
      ({ team }) => team,
    ).values(),
  ].map(([first]) => first!);
  const depots = drivers.flatMap(({ team, morning, parkingOf }) => [
    ...bases,
    morning.parked,
    teams[team]!.start?.place ?? null,
    ...parkingOf!,
  ]);
  const parkings = [...new Set(depots)].filter((place) => place !== null);
  // A team that drives between two tasks walks at least to a road and from it. On a trek it may drive twice.
  const isFree = places.length * parkings.length ** 2 > MOST_DRIVES || fleet.hasTreks;
  const exits = isFree ? [parkings] : parkings.map((parking) => [parking]);
  const drive = (from: number, [to]: number[]): number =>
    isFree ? 0 : least(drivers, ({ team }) => driveTime(problem, teams[team]!, from, to!));
  const toExits = [...places].map((place) =>
    exits.map((exit) => least(parkings, (from) => walk(place, from) + drive(from, exit))),
  );
  const fromExits = [...places].map((place) =>
    exits.map((exit) => least(exit, (from) => walk(from, place))),
  );
  const leg = (from: number, to: number): number =>
    toExits[from]!.reduce(
      (best, seconds, exit) => Math.min(best, seconds + fromExits[to]![exit]!),
      walk(places[from]!, places[to]!),
    );
  const end = (side: 'out' | 'back', tasks: number[]): number =>
    least(tasks, (task) => least(reach, (ways) => ways[side][places[task]!]!));
  return coverWith(groups.length, (a, b) => {
    const [from, to] = [groups[a], groups[b]];
    if (!from || !to) return from ? end('back', from) : end('out', to!);
    return least(from, (one) => least(to, (other) => leg(one, other)));
  });
}

/** What each need does to the cameras. Undefined if that rests on its spot, or a team begins in the field. */
export function sharedStretches(fleet: Fleet, needs: number[]): Stretch[] | undefined {
  const choices = needs.map((need) =>
    fleet.needs[need]!.tasks.map((task) => fleet.stretches[task]!),
  );
  const isKnown =
    !fleet.shifts.some(({ isAfield, pinned }) => isAfield && !pinned) &&
    choices.every((all) => new Set(all.map((each) => JSON.stringify(each))).size === 1);
  return isKnown ? choices.map(([first]) => first!) : undefined;
}

/** What is proven of the plans that are as good as the best one known on the leading aims. */
export class WeekBound {
  /** The work that the bound by trips has had. */
  work = 0;
  private readonly best: Incumbent;
  private readonly effort: Effort;
  /** The plan of the pinned days alone, and the needs and shifts that it leaves. */
  private readonly given: Roster;
  private readonly needs: number[];
  private readonly shifts: Shift[];
  private readonly cover: Cover;
  private readonly stopSeconds: number[];
  private readonly pinnedSeconds: number;
  /** The travel of those shifts, in any plan that meets those needs and ends no later than the best. */
  private freeSeconds = 0;
  private trips: { bound: TripBound; lastDay: number } | undefined;

  constructor(best: Incumbent, effort: Effort) {
    const { fleet } = best;
    this.best = best;
    this.effort = effort;
    this.given = new Roster(fleet);
    // A pinned day may begin or end in the field, and the rest is then not made of trips between bases.
    const isInParts = fleet.hasTreks && fleet.shifts.some(({ pinned }) => pinned);
    this.needs = isInParts ? [] : this.given.undoneNeeds();
    this.shifts = fleet.shifts.filter(({ pinned }) => !pinned);
    this.pinnedSeconds = sum(this.given.routes, (route) =>
      route.shift.pinned && !isInParts ? route.travelSeconds : 0,
    );
    this.cover = coverOf(fleet, this.needs);
    this.stopSeconds = this.needs.map((need) =>
      least(fleet.needs[need]!.tasks, (task) => fleet.stopSeconds[task]!),
    );
    const known = best.best().score.travelSeconds;
    // More travel calls for more routes, and more routes for more travel.
    for (const work of this.shifts.length > 0 ? PASSES : []) {
      const routes = { fewestRoutes: this.fewestTrips(), mostRoutes: this.mostTrips(Infinity) };
      const share = { ...routes, of: 'total', known, work } as const;
      this.freeSeconds = Math.max(this.freeSeconds, forestBound(this.cover, share, effort));
    }
  }

  /** No plan that meets every need ends on an earlier day. */
  get earliestLastDay(): number {
    const { needs } = this.best.fleet;
    const opens = this.needs.map(
      (need) =>
        this.shifts.find(({ isOpen }) => needs[need]!.tasks.some((task) => isOpen[task]))?.day ?? 0,
    );
    const filled =
      this.needs.length > 0 ? (this.shifts[this.countToHold(this.shifts) - 1]?.day ?? 0) : -1;
    return Math.max(this.given.lastDay(), filled, ...opens);
  }

  get travelSeconds(): number {
    const { isComplete, score } = this.best.best();
    if (score.faults > 0) return 0;
    return this.pinnedSeconds + (isComplete ? this.freeSeconds : this.boundForSome());
  }

  /** Whether `raise` has anything left to do. */
  get canRise(): boolean {
    const { isComplete, score } = this.best.best('least-walking');
    const isOpen = isComplete && score.faults === 0 && this.travelSeconds < score.travelSeconds;
    const isSpent = this.trips?.lastDay === score.lastDay && this.trips.bound.isFinished;
    const isWorthIt = !this.best.fleet.hasTreks || this.needs.length <= MOST_NEEDS_ON_TREKS;
    return isOpen && !isSpent && isWorthIt && this.needs.length > 0;
  }

  /** Whether the bound shows that no plan meets that aim better than the best known. */
  proves(aim: Aim): boolean {
    const { problem, hasDoses } = this.best.fleet;
    const { isComplete, score } = this.best.best(aim);
    if (!isComplete || hasDoses || score.faults > 0 || score.travelSeconds > this.travelSeconds)
      return false;
    const stays =
      sum(this.stopSeconds) +
      sum(this.given.routes, (route) => route.seconds - route.travelSeconds);
    const isEven =
      score.busiestSeconds <= Math.ceil((score.travelSeconds + stays) / problem.teams.length);
    return score.lastDay <= this.earliestLastDay && (aim === 'least-walking' || isEven);
  }

  /** Takes the bound by trips one step on. Returns trips, as tasks, that may make a better plan. */
  raise(highs: Highs): number[][] | undefined {
    const { best, effort, needs } = this;
    const { fleet } = best;
    const { score, routes } = best.best('least-walking');
    const began = effort.work;
    if (this.trips?.lastDay !== score.lastDay) {
      this.dispose();
      const trips = routes.flatMap(({ shift, entries }) => (shift.pinned ? [] : tripsIn(entries)));
      const known = trips.map((tasks) => tasks.map((task) => needs.indexOf(fleet.needOf[task]!)));
      const bound = new TripBound(highs, this.tripRules(score.lastDay), known, effort);
      this.trips = { bound, lastDay: score.lastDay };
    }
    const cutoff = score.travelSeconds - this.pinnedSeconds;
    const cover = this.trips.bound.step(cutoff);
    this.freeSeconds = Math.max(this.freeSeconds, Math.min(cutoff, this.trips.bound.bound));
    this.work += effort.work - began;
    return cover?.map((stops) => stops.map((stop) => fleet.needs[needs[stop]!]!.tasks[0]!));
  }

  dispose(): void {
    this.trips?.bound.dispose();
  }

  /** Every trip is given the longest days and the largest pack of any team. */
  private tripRules(lastDay: number): TripRules {
    const { fleet } = this.best;
    const shifts = this.shifts.filter(({ day }) => day <= lastDay);
    return {
      ...this.cover,
      stopSeconds: this.stopSeconds,
      stretches: sharedStretches(fleet, this.needs) ?? this.needs.map(() => NO_STOPS),
      room: Math.max(...shifts.map(({ room }) => room)),
      limitSeconds:
        this.daysOfTrip(lastDay) * Math.max(...shifts.map(({ limitSeconds }) => limitSeconds)),
      fewest: Math.min(this.fewestTrips(), this.mostTrips(lastDay)),
      most: this.mostTrips(lastDay),
    };
  }

  private fewestTrips(): number {
    const days = this.countToHold(
      this.shifts.toSorted((a, b) => b.limitSeconds - a.limitSeconds || 0),
    );
    return this.best.fleet.hasTreks ? Math.min(1, days) : days;
  }

  private daysOfTrip(lastDay: number): number {
    const { hasTreks, problem } = this.best.fleet;
    return 1 + (hasTreks ? Math.min(lastDay, problem.nights?.most ?? 0) : 0);
  }

  private mostTrips(lastDay: number): number {
    const days = this.shifts.filter(({ day }) => day <= lastDay).length;
    return Math.min(this.needs.length, this.best.fleet.callsHelp ? Infinity : days);
  }

  /** How many of the shifts, taken in turn, hold the work; all of them if they cannot. */
  private countToHold(shifts: Shift[]): number {
    let left = sum(this.stopSeconds) + this.freeSeconds;
    return shifts.findIndex(({ limitSeconds }) => (left -= limitSeconds) <= 0) + 1 || shifts.length;
  }

  /**
   * For when it is not known which needs the best plan meets. It meets at least as many of the
   * weightiest as the best known, and must arrive at each from somewhere, and come home.
   */
  private boundForSome(): number {
    const { cover, needs, best } = this;
    const { weights } = best.fleet;
    const { doneBy } = best.roster();
    const heaviest = Math.max(0, ...needs.map((need) => weights[need]!));
    const count = needs.filter((need) => doneBy[need]! >= 0 && weights[need] === heaviest).length;
    if (count === 0) return 0;
    const places = [...Array(cover.count + 1).keys()];
    const arrivals = places.map((to) =>
      least(places, (from) => cover.legs[from * places.length + to]!),
    );
    const home = arrivals.pop()!;
    return home + sum(arrivals.sort((a, b) => a - b).slice(0, count));
  }
}
