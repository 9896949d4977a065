import { DayClock } from '../model/day-clock.ts';
import { nextNight, type Night } from '../model/nights.ts';
import { BASE, entriesOf, isTask, parkAt, parkedPlace } from '../model/orders.ts';
import { endAt, isBedClosed, startAfter, stopDose } from '../model/shifts.ts';
import { excessOf, isAsLight, join, LOADING, NO_STOPS, type Stretch } from '../model/stretch.ts';
import type { WeekTask } from '../model/week.ts';
import { type Fleet, type Legs, type Shift, storeOf } from './fleet.ts';
import { keep } from './pareto.ts';
import type { DayPlan } from './route.ts';

/** In place of an entry, for a step that has just woken. */
const WOKEN = -Infinity;
/** In place of the day on which a trip loaded up, for a team that was found in the field. */
const NEVER_LOADED = -1;

/** The work of making a step, and of setting it against another. */
const STEP_WORK = 150;
const RIVAL_WORK = 10;

/** A team's days up to some point. */
export interface ItineraryStep {
  /** Today, as an index into the shifts, and the night before it. */
  rank: number;
  night: Night;
  place: number;
  parked: number;
  /** Today's so far. */
  seconds: number;
  restSeconds: number;
  /** Of the days before. */
  pastSeconds: number;
  travelSeconds: number;
  /** The price of the rules that it has bent. */
  penalty: number;
  dose: number;
  /** For each cargo, the stops since the last base, which it left on day `since`. */
  trips: Stretch[];
  since: number;
  /** By store and then by day, how much its finished trips keep from other teams. The last day is for good. */
  claims: number[];
  entry: number;
  previous: ItineraryStep | undefined;
}

export interface ItineraryRules {
  /** Days of one team, in a row. */
  shifts: Shift[];
  /** Lets days run over by a share, and loads be wrong, at a price for each second and each camera. */
  leniency?: { leeway: number; overtimePrice: number; faultPrice: number };
  /** How much of a store the team can have on a day. */
  stockOn(store: number, day: number): number;
  /** The days for which claims are kept apart; 0 if only their total matters. */
  claimDays: number;
  /** If not, a step may give way to one that has drawn otherwise on the stores. */
  isExact: boolean;
  /** Is told of the work done. Once it returns false, no more steps are kept. */
  spend(work: number): boolean;
}

/**
 * Takes a team's days one stop further, under the rules of time, load, stock and nights. The search
 * chooses beds with it for tasks in a given order, and the proof for every order.
 */
export class ItineraryBuilder {
  readonly rules: ItineraryRules;
  readonly noClaims: number[];
  private readonly fleet: Fleet;
  private readonly leniency: NonNullable<ItineraryRules['leniency']>;
  private readonly loaded: Stretch[];

  constructor(fleet: Fleet, rules: ItineraryRules) {
    this.fleet = fleet;
    this.rules = rules;
    this.leniency = rules.leniency ?? { leeway: 0, overtimePrice: 0, faultPrice: Infinity };
    this.noClaims = Array<number>(
      fleet.canRunShort ? fleet.stores.length * (rules.claimDays + 1) : 0,
    ).fill(0);
    this.loaded = fleet.hasLoads ? fleet.cargoes.map(() => LOADING) : [];
  }

  /** By staying in for a day: for a better one, or for what other teams bring in. */
  get mayGainByWaiting(): boolean {
    const { areDaysUnlike, canRunShort, teamShifts } = this.fleet;
    return areDaysUnlike[this.rules.shifts[0]!.team]! || (canRunShort && teamShifts.length > 1);
  }

  /** `night` is at a base, or else the one before day 0. */
  begin(night: Night): ItineraryStep {
    const shift = this.rules.shifts[0]!;
    return {
      rank: 0,
      night,
      place: startAfter(shift, night),
      parked: night.parked,
      seconds: 0,
      restSeconds: 0,
      pastSeconds: 0,
      travelSeconds: 0,
      penalty: 0,
      dose: 0,
      trips: this.loaded.map((_, cargo) => shift.packs[cargo]!.opening),
      since: night.isAfield ? NEVER_LOADED : shift.day,
      claims: this.noClaims,
      entry: WOKEN,
      previous: undefined,
    };
  }

  costOf({ travelSeconds, penalty }: ItineraryStep): number {
    return travelSeconds + penalty;
  }

  visit(step: ItineraryStep, task: number): ItineraryStep | undefined {
    const { places, stopSeconds, cargoes, problem, canRunShort } = this.fleet;
    const shift = this.rules.shifts[step.rank]!;
    if (!shift.isOpen[task] && !shift.pinned) return undefined;
    const next = this.moved(
      step,
      shift.walk,
      places[task]!,
      stopSeconds[task]!,
      problem.tasks[task]!.hours,
    );
    if (!next) return undefined;
    next.entry = task;
    for (let cargo = 0; cargo < step.trips.length; cargo++) {
      const stretch = cargoes[cargo]!.stretches[task]!;
      if (stretch === NO_STOPS) continue;
      const trip = join(step.trips[cargo]!, stretch);
      next.trips = step.trips.with(cargo, trip);
      const store = storeOf(this.fleet, cargo, step.night.base);
      let left = Infinity;
      if (step.since === NEVER_LOADED) left = 0;
      else if (canRunShort)
        left = this.rules.stockOn(store, step.since) - this.netOf(step.claims, store);
      const { room } = shift.packs[cargo]!;
      const faultsOf = (each: Stretch): number =>
        excessOf(each, room) + Math.max(0, each.wanted - Math.max(0, left));
      const added = faultsOf(trip) - faultsOf(step.trips[cargo]!);
      if (added > 0) next.penalty += added * this.leniency.faultPrice;
      if (next.penalty === Infinity) return undefined;
    }
    return next;
  }

  /** Walks back to the vehicle, and drives it to a place. */
  park(step: ItineraryStep, place: number, stay = 0): ItineraryStep | undefined {
    const { walk, drive } = this.rules.shifts[step.rank]!;
    const back = drive ? this.moved(step, walk, step.parked, 0) : step;
    const next = back && this.moved(back, drive ?? walk, place, stay);
    return (
      next &&
      Object.assign(next, {
        parked: drive ? place : step.parked,
        entry: parkAt(place),
        previous: step,
      })
    );
  }

  call(step: ItineraryStep): ItineraryStep | undefined {
    const next = this.park(step, step.night.base, this.fleet.problem.baseCallSeconds);
    if (!next) return undefined;
    next.entry = BASE;
    return this.unload(next, step.night.base, this.rules.shifts[step.rank]!.day);
  }

  sleep(step: ItineraryStep, bed: number): ItineraryStep | undefined {
    const { bases, problem } = this.fleet;
    const [shift, tomorrow] = [this.rules.shifts[step.rank]!, this.rules.shifts[step.rank + 1]];
    const isBase = bases.includes(bed);
    const mayStayOut =
      step.night.away < (problem.nights?.most ?? 0) && tomorrow?.day === shift.day + 1;
    if (isBase ? step.entry === BASE && bed === step.night.base : !mayStayOut) return undefined;
    if (!isBase && !shift.pinned && isBedClosed(problem.teams[shift.team]!, shift.day, bed))
      return undefined;
    if (tomorrow?.pinned && (tomorrow.pinned.wakesAt ?? shift.home) !== bed) return undefined;

    let next: ItineraryStep | undefined;
    if (!isBase) next = this.moved(step, shift.walk, bed, 0);
    else if (this.isResting(step) && bed === step.night.place) next = { ...step, previous: step };
    else next = this.park(step, endAt(shift, bed));
    if (!next) return undefined;
    const over = shift.pinned ? 0 : Math.max(0, next.seconds + next.restSeconds - shift.daySeconds);
    // A day that is too long is mended by leaving out a task, so it must have one.
    if (over > 0 && !isTask(step.entry)) return undefined;
    if (isBase) this.unload(next, bed, shift.day).since = tomorrow?.day ?? 0;
    next.night = nextNight(bases, step.night, bed, next.parked);
    next.rank++;
    next.place = tomorrow ? startAfter(tomorrow, next.night) : bed;
    next.parked = next.night.parked;
    next.pastSeconds += next.seconds;
    next.penalty += over * this.leniency.overtimePrice;
    next.seconds = next.restSeconds = 0;
    next.entry = WOKEN;
    return next;
  }

  hasJustWoken({ entry }: ItineraryStep): boolean {
    return entry === WOKEN;
  }

  /** Whether the team has woken at a base, and not yet set off. */
  isResting({ entry, night }: ItineraryStep): boolean {
    return entry === WOKEN && !night.isAfield;
  }

  /**
   * The steps that can follow `given` with no task, by calls and by nights, which `sleeps` gives. It
   * keeps those that no other beats, and that are free to take a task. `onNight` is told of each night.
   */
  spread(
    given: ItineraryStep[],
    sleeps: (step: ItineraryStep) => (ItineraryStep | undefined)[],
    onNight?: (step: ItineraryStep) => void,
  ): ItineraryStep[] {
    const { shifts } = this.rules;
    const byRank = shifts.map((): ItineraryStep[] => []);
    const add = (step: ItineraryStep | undefined): void => {
      if (step?.entry === WOKEN) onNight?.(step);
      const front = step && byRank[step.rank];
      if (!front) return;
      this.keepIn(front, step);
    };
    given.forEach(add);
    return byRank.flatMap((front, rank) => {
      if (shifts[rank]!.pinned) {
        for (const step of front) add(this.throughPinned(step));
        return [];
      }
      for (const step of this.fleet.callsHelp ? [...front] : [])
        if (!this.isResting(step)) add(this.call(step));
      for (const step of front) sleeps(step).forEach(add);
      return front;
    });
  }

  /** What `visit` makes of the steps, without those that another beats. */
  visitAll(
    steps: ItineraryStep[],
    visit: (step: ItineraryStep) => ItineraryStep | undefined,
  ): ItineraryStep[] {
    const fronts: ItineraryStep[][] = [];
    for (const step of steps) {
      const next = visit(step);
      if (next) this.keepIn((fronts[next.rank] ??= []), next);
    }
    return fronts.flat();
  }

  /** The days that lead to a step that has just woken, and then idle ones at its bed. */
  daysTo(last: ItineraryStep): DayPlan[] {
    const days = this.rules.shifts.map((shift): DayPlan => ({
      shift,
      entries: [],
      bed: last.night.place,
    }));
    for (let step = last; step.previous; step = step.previous) {
      const day = days[step.previous.rank]!;
      if (step.entry === WOKEN) day.bed = step.night.place;
      else day.entries.unshift(step.entry);
    }
    return days;
  }

  private keepIn(front: ItineraryStep[], step: ItineraryStep): void {
    if (this.rules.spend(STEP_WORK + RIVAL_WORK * front.length)) keep(front, step, this.isAsFar);
  }

  private throughPinned(morning: ItineraryStep): ItineraryStep | undefined {
    const { pinned, home } = this.rules.shifts[morning.rank]!;
    const last = entriesOf(pinned!.visits).reduce<ItineraryStep | undefined>((step, entry) => {
      if (!step || isTask(entry)) return step && this.visit(step, entry);
      return entry === BASE ? this.call(step) : this.park(step, parkedPlace(entry));
    }, morning);
    return last && this.sleep(last, pinned!.bed ?? home);
  }

  /** Undefined if the leg is barred, or leaves no time to get to a bed. */
  private moved(
    step: ItineraryStep,
    legs: Legs,
    place: number,
    stay: number,
    hours?: WeekTask['hours'],
  ): ItineraryStep | undefined {
    const { problem, hasDoses, reach } = this.fleet;
    const { leeway, overtimePrice } = this.leniency;
    const shift = this.rules.shifts[step.rank]!;
    const leg = step.place * problem.placeCount + place;
    const clock = new DayClock(shift, step.seconds, step.restSeconds);
    clock.advance(legs.seconds[leg]!, stay, hours);
    const { seconds, restSeconds, lateSeconds } = clock;
    const least = seconds + restSeconds + reach[shift.team]!.byDay.back[place]!;
    const isLate = least > (1 + leeway) * shift.daySeconds || (lateSeconds > 0 && leeway === 0);
    if ((legs.barred[leg] || isLate) && !shift.pinned) return undefined;
    return {
      rank: step.rank,
      night: step.night,
      place,
      parked: step.parked,
      seconds,
      restSeconds,
      pastSeconds: step.pastSeconds,
      travelSeconds: step.travelSeconds + legs.seconds[leg]!,
      penalty: step.penalty + lateSeconds * overtimePrice,
      dose: hasDoses ? step.dose + (legs.doses[leg] ?? 0) + stopDose(problem, place, stay) : 0,
      trips: step.trips,
      since: step.since,
      claims: step.claims,
      entry: step.entry,
      previous: step,
    };
  }

  /** Ends the trip of a new step at a base. Only now is it known what the trip took. */
  private unload(step: ItineraryStep, base: number, today: number): ItineraryStep {
    const { claimDays } = this.rules;
    const { since, night } = step;
    step.trips.forEach(({ wanted, stock }, cargo) => {
      if (!this.fleet.canRunShort || (wanted === 0 && stock === 0)) return;
      const claims = (step.claims = step.claims.slice());
      const change = (store: number, day: number, amount: number): void => {
        const [first, net] = [store * (claimDays + 1), this.netOf(claims, store) + amount];
        if (day < claimDays) claims[first + day] = Math.max(claims[first + day]!, net);
        claims.fill(net, first + Math.min(day + 1, claimDays), first + claimDays + 1);
      };
      if (wanted > 0) change(storeOf(this.fleet, cargo, night.base), since, wanted);
      change(storeOf(this.fleet, cargo, base), today, -wanted - stock);
    });
    step.trips = this.loaded;
    step.since = today;
    return step;
  }

  private netOf(claims: number[], store: number): number {
    return claims[(store + 1) * (this.rules.claimDays + 1) - 1]!;
  }

  /** For steps of one day with the same tasks done: whether `a` can go on in every way that `b` can, and as cheaply. */
  private readonly isAsFar = (a: ItineraryStep, b: ItineraryStep): boolean => {
    if (a.place !== b.place || a.seconds > b.seconds || this.costOf(a) > this.costOf(b))
      return false;
    const { canRunShort, hasHours } = this.fleet;
    const isAlike =
      a.parked === b.parked &&
      a.night.base === b.night.base &&
      a.night.away <= b.night.away &&
      (a.entry !== BASE || b.entry === BASE) &&
      this.isResting(a) === this.isResting(b) &&
      (a.since === NEVER_LOADED) === (b.since === NEVER_LOADED);
    // A team that is ahead of another may only have to wait the longer.
    const lead = hasHours ? 0 : b.seconds - a.seconds;
    if (!isAlike || a.dose > b.dose || a.pastSeconds > b.pastSeconds + lead) return false;
    if (!a.trips.every((trip, cargo) => isAsLight(trip, b.trips[cargo]!))) return false;
    if (!canRunShort || !this.rules.isExact) return true;
    const takesTheSame = ({ wanted, usable, stock }: Stretch, cargo: number): boolean =>
      wanted === b.trips[cargo]!.wanted &&
      usable === b.trips[cargo]!.usable &&
      stock === b.trips[cargo]!.stock;
    return (
      (a.since === b.since || this.rules.claimDays === 0) &&
      a.trips.every(takesTheSame) &&
      a.claims.every((claim, index) => claim <= b.claims[index]!)
    );
  };
}
