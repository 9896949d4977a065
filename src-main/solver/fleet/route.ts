import { DayClock } from '../model/day-clock.ts';
import { nextNight, type Night } from '../model/nights.ts';
import { BASE, type Entries, isTask, parkedPlace } from '../model/orders.ts';
import { endAt, isBedClosed, startAfter, stopDose } from '../model/shifts.ts';
import type { Fleet, Legs, Shift } from './fleet.ts';
import { type Load, RouteLoad, type TrekLoad } from './load.ts';

/** What a shift is given to do, and where its team then sleeps. */
export interface DayPlan {
  shift: Shift;
  entries: Entries;
  bed: number;
}

/** A shift as it is before any search: pinned, or idle. */
export function unplanned(shift: Shift): DayPlan {
  return { shift, entries: shift.given, bed: shift.bed };
}

/** The nights on either side of a shift. */
interface Ends {
  morning: Night;
  bed: number;
  /** For each cargo, where the day is part of a longer trip. */
  trekLoads?: TrekLoad[];
}

const NO_LOADS: RouteLoad[] = [];

/** A shift's entries, with what the search needs to know of them. It never changes. */
export class Route implements DayPlan {
  readonly shift: Shift;
  readonly entries: Entries;
  readonly morning: Night;
  readonly bed: number;
  evening: Night;
  /** With nothing to do and no other bed to go to, a team stays at its base. */
  readonly isIdle: boolean;
  /** Travel, stops and waits, and the waits alone. */
  seconds = 0;
  waitSeconds = 0;
  travelSeconds = 0;
  /** Past the end of the day, and of sites' hours. A pinned day, and one with no task, have none. */
  overtimeSeconds = 0;
  dose = 0;
  /** Tasks that the earlier plan had in another shift. */
  moved = 0;
  /** For each cargo; none if nothing is carried. */
  readonly loads = NO_LOADS;
  /** Barred legs, and cameras too many or too few. */
  faults = 0;
  /** What only other beds can mend. */
  nightFaults = 0;
  /** The position of the first entry that is reached too late, or one past the last. */
  firstLate: number;
  private readonly fleet: Fleet;
  private readonly ends: Ends;
  private firstBarred = -1;

  constructor(fleet: Fleet, shift: Shift, entries: Entries, ends: Ends = shift) {
    const { morning, bed, trekLoads } = ends;
    this.fleet = fleet;
    this.shift = shift;
    this.entries = entries;
    this.ends = ends;
    this.morning = this.evening = morning;
    this.bed = bed;
    this.firstLate = entries.length;
    this.isIdle = entries.length === 0 && !morning.isAfield && bed === morning.place;
    if (!this.isIdle) this.addTravel();
    if (fleet.hasTreks) this.judgeNights();
    if (shift.pinned || (this.overtimeSeconds > 0 && !entries.some(isTask)))
      this.overtimeSeconds = 0;
    if (!fleet.hasLoads) return;
    this.loads = fleet.cargoes.map(
      ({ stretches }, cargo) =>
        new RouteLoad(shift.packs[cargo]!, stretches, this, trekLoads?.[cargo]),
    );
    for (const load of this.loads) this.faults += load.faults;
  }

  /** Whether it begins and ends at one base, so that no other day shares its loads. */
  get isDayTrip(): boolean {
    return this.bed === this.morning.base && (!this.morning.isAfield || this.shift.isAfield);
  }

  /** Between the same nights. */
  with(entries: Entries): Route {
    return new Route(this.fleet, this.shift, entries, this.ends);
  }

  /** The position of the first entry with a fault, or one past the last. */
  firstFault(): number {
    const at = this.entries.findIndex(
      (_, position) =>
        position === this.firstBarred || this.loads.some((load) => load.failsAt(position)),
    );
    return at < 0 ? this.entries.length : at;
  }

  private addTravel(): void {
    const { shift, entries, morning, bed } = this;
    const { problem, places, stopSeconds, earlierShifts, hasDoses, hasHours, bases } = this.fleet;
    const { placeCount, baseCallSeconds = 0 } = problem;
    const clock = hasHours ? new DayClock(shift) : undefined;
    let at = startAfter(shift, morning);
    let { parked } = morning;
    for (let position = 0; position <= entries.length; position++) {
      const entry = position < entries.length ? entries[position]! : BASE;
      let place = morning.base;
      let stay = 0;
      let drive = shift.drive;
      if (isTask(entry)) {
        place = places[entry]!;
        stay = stopSeconds[entry]!;
        drive = undefined;
        if (earlierShifts[entry]! >= 0 && earlierShifts[entry] !== shift.index) this.moved++;
      } else if (entry !== BASE) place = parkedPlace(entry);
      else if (position < entries.length) stay = baseCallSeconds;
      else {
        place = endAt(shift, bed);
        if (drive && !bases.includes(bed)) drive = undefined;
      }

      const walked = at * placeCount + (drive ? parked : place);
      let travel = this.addLeg(shift.walk, walked, position);
      if (drive) {
        clock?.advance(travel, 0);
        travel = this.addLeg(drive, parked * placeCount + place, position);
        parked = place;
      }
      if (clock) this.keepHours(clock, travel, stay, position);
      if (hasDoses) this.dose += shift.walk.doses[walked]! + stopDose(problem, place, stay);
      this.seconds += stay;
      at = place;
    }
    this.seconds += this.travelSeconds + this.waitSeconds;
    this.overtimeSeconds += clock?.overSeconds ?? Math.max(0, this.seconds - shift.limitSeconds);
    if (morning.isAfield || bed !== morning.place)
      this.evening = nextNight(bases, morning, bed, parked);
  }

  private addLeg({ seconds, barred }: Legs, leg: number, position: number): number {
    this.travelSeconds += seconds[leg]!;
    if (barred[leg] && this.faults++ === 0) this.firstBarred = position;
    return seconds[leg]!;
  }

  private keepHours(clock: DayClock, travel: number, stay: number, position: number): void {
    clock.advance(travel, stay, this.fleet.problem.tasks[this.entries[position] ?? -1]?.hours);
    this.waitSeconds += clock.waitSeconds;
    this.overtimeSeconds += clock.lateSeconds;
    if (clock.lateSeconds > 0) this.firstLate = Math.min(this.firstLate, position);
  }

  private judgeNights(): void {
    const { shift, morning, evening, entries } = this;
    const { teamShifts, problem } = this.fleet;
    const next = teamShifts[shift.team]![shift.rank + 1];
    const isStranded = next
      ? evening.isAfield && next.day > shift.day + 1
      : evening.place !== shift.home;
    const missesPin =
      shift.pinned && !shift.isAfield && morning.place !== (shift.pinned.wakesAt ?? shift.home);
    const isTooFar = this.overtimeSeconds > 0 && !shift.pinned && !entries.some(isTask);
    const isShutOut =
      evening.isAfield &&
      !shift.pinned &&
      isBedClosed(problem.teams[shift.team]!, shift.day, this.bed);
    this.nightFaults =
      Number(isShutOut) +
      Number(isStranded) +
      Number(missesPin ?? 0) +
      Number(isTooFar) +
      Number(evening.away > (problem.nights?.most ?? 0));
  }
}

/** The routes of a team's days in a row. Nothing is carried into the first or out of the last. */
export function linkedRoutes(fleet: Fleet, firstMorning: Night, days: DayPlan[]): Route[] {
  const { cargoes, bases, hasLoads } = fleet;
  const ahead: (Load[] | undefined)[] = [];
  for (let index = days.length - 2; hasLoads && index >= 0; index--) {
    const { shift, entries } = days[index + 1]!;
    if (bases.includes(days[index]!.bed)) continue;
    ahead[index] = cargoes.map(({ stretches }, cargo) =>
      RouteLoad.awaiting(shift.packs[cargo]!, stretches, entries, ahead[index + 1]?.[cargo]),
    );
  }
  const routes: Route[] = [];
  for (const [index, { shift, entries, bed }] of days.entries()) {
    const last = routes.at(-1);
    const behind = last?.evening.isAfield ? last.loads : undefined;
    const trekLoads =
      (behind ?? ahead[index]) &&
      cargoes.map((_, cargo) => ({
        behind: behind?.[cargo]?.overnight(),
        ahead: ahead[index]?.[cargo],
      }));
    routes.push(
      new Route(fleet, shift, entries, { morning: last?.evening ?? firstMorning, bed, trekLoads }),
    );
  }
  return routes;
}
