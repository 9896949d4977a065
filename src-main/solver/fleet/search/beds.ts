import { cheapestOf } from '../../cheapest.ts';
import { type Entries, isTask, parkedPlace } from '../../model/orders.ts';
import { isBedClosed } from '../../model/shifts.ts';
import type { Fleet, Shift } from '../fleet.ts';
import { ItineraryBuilder, type ItineraryStep } from '../itinerary.ts';
import type { Roster } from '../roster.ts';
import type { DayPlan } from '../route.ts';
import type { SearchContext } from './context.ts';

/** Of the ways of getting to a task, so many are followed up on each of its so many earliest days. */
const BEAM_WIDTH = 4;
const BEAM_DAYS = 3;
/** Where overtime has a price, a day may run over by this share. */
const LEEWAY = 0.25;
/** A camera too many or too few is then priced at so many typical legs. */
const FAULT_LEGS = 1.5;

export interface BedChoice {
  /** One team's, from the first up to the last that it may be out on. */
  shifts: Shift[];
  /** The tasks of the days that are not pinned, with parkings but no calls. */
  order: Entries;
  /** For each second over; Infinity allows none, and no wrong load. */
  overtimePrice: number;
  /** For each day up to the last one out. */
  dayPrice: number;
}

/** What a team is making for: its next task, or with none, its own base. */
interface Goal {
  task: number | undefined;
  place: number;
  /** Where the vehicle is to stand for it, and whether the team goes back to it first. */
  parking: number;
  reloads: boolean;
  /** The least time that the rest of the order takes from there. */
  workSeconds: number;
  /** The first day known on which the team wakes within reach of it. Much later ones are not tried. */
  reachedOn?: number;
}

/**
 * Puts the nights and the calls at bases into a team's order of tasks where they cost least, by a
 * labelling pass. Undefined if it finds no way to fit the order into those days.
 */
export function chooseBeds(
  roster: Roster,
  { shifts, order, overtimePrice, dayPrice }: BedChoice,
  { fleet, effort, legSeconds }: SearchContext,
): { days: DayPlan[]; cost: number } | undefined {
  const leniency = { leeway: LEEWAY, overtimePrice, faultPrice: FAULT_LEGS * legSeconds };
  const builder = new ItineraryBuilder(fleet, {
    shifts,
    ...(overtimePrice < Infinity && { leniency }),
    stockOn: roster.stockWithout(shifts),
    claimDays: 0,
    isExact: false,
    // A first plan has to be made even when the time is up.
    spend: (work) => effort.spend(work) || true,
  });
  const finder = new BedFinder(fleet, builder);
  // An hour gained in the day is worth about half an hour of travel.
  const promise = (step: ItineraryStep): number => builder.costOf(step) + step.seconds / 2;
  let steps = [builder.begin(shifts[0]!.morning)];
  let best: { last: ItineraryStep; cost: number } | undefined;
  const noteEnd = (last: ItineraryStep): void => {
    const cost = builder.costOf(last) + dayPrice * (shifts[last.rank - 1]?.day ?? -1);
    if (finder.isHome(last) && cost < (best?.cost ?? Infinity)) best = { last, cost };
  };

  for (const goal of finder.goalsOf(order)) {
    const isLast = goal.task === undefined;
    const ready = builder.spread(
      steps,
      (step) => finder.nightsAfter(step, goal),
      isLast ? noteEnd : undefined,
    );
    if (isLast || ready.length === 0) break;
    const arrivals = builder.visitAll(ready, (step) => finder.reach(step, goal));
    steps = [...Map.groupBy(arrivals, ({ rank }) => rank).values()]
      .slice(0, BEAM_DAYS + finder.hemmedRanks.size)
      .flatMap((rivals) => rivals.sort((a, b) => promise(a) - promise(b)).slice(0, BEAM_WIDTH));
  }
  effort.spend(300 * order.length);
  return best && { days: builder.daysTo(best.last), cost: best.cost };
}

/** Says which nights are worth trying on the way to a goal. */
class BedFinder {
  /** The days from which a trek could run into a closed bed, so that it may be better begun later. */
  readonly hemmedRanks = new Set<number>();
  private readonly fleet: Fleet;
  private readonly builder: ItineraryBuilder;
  private readonly first: Shift;
  private readonly lastPinned: number;
  /** From each shift on, the most time that there is. */
  private readonly timeLeft = [0];

  constructor(fleet: Fleet, builder: ItineraryBuilder) {
    const { shifts, leniency } = builder.rules;
    this.fleet = fleet;
    this.builder = builder;
    this.first = shifts[0]!;
    this.lastPinned = shifts.findLastIndex(({ pinned }) => pinned);
    const { teams, nights } = fleet.problem;
    const crew = teams[this.first.team]!;
    const closedNights = [...(crew.closedPlaces ?? []).keys()].filter((day) =>
      fleet.beds.some((bed) => !fleet.bases.includes(bed) && isBedClosed(crew, day, bed)),
    );
    shifts.forEach(({ day }, rank) => {
      if (closedNights.some((night) => night >= day && night < day + nights!.most))
        this.hemmedRanks.add(rank);
    });
    for (const { pinned, limitSeconds } of shifts.toReversed())
      this.timeLeft.unshift(
        this.timeLeft[0]! + (pinned ? 0 : (1 + (leniency?.leeway ?? 0)) * limitSeconds),
      );
  }

  goalsOf(order: Entries): Goal[] {
    const { places, stopSeconds } = this.fleet;
    const { home, drives, morning } = this.first;
    const goals: Goal[] = [];
    let [parking, reloads] = [morning.parked, false];
    for (const entry of order) {
      if (isTask(entry))
        goals.push({ task: entry, place: places[entry]!, parking, reloads, workSeconds: 0 });
      else parking = parkedPlace(entry);
      reloads = !isTask(entry);
    }
    goals.push({ task: undefined, place: home, parking, reloads: false, workSeconds: 0 });
    const isFetched = this.builder.rules.shifts.some(({ end }) => end !== home);
    goals.reduceRight((next, goal) => {
      const isWalked = !drives && !(isFetched && next.task === undefined);
      goal.workSeconds =
        stopSeconds[goal.task!]! +
        (isWalked ? this.walk(goal.place, next.place) : 0) +
        next.workSeconds;
      return goal;
    });
    return goals;
  }

  /** Whether the team has woken at its own base, with no pinned day ahead. */
  isHome(step: ItineraryStep): boolean {
    return (
      this.builder.isResting(step) &&
      step.night.place === this.first.home &&
      step.rank > this.lastPinned
    );
  }

  /** Undefined if its task cannot be done today. */
  reach(step: ItineraryStep, { task, parking, reloads }: Goal): ItineraryStep | undefined {
    const parks = this.first.drives && (step.parked !== parking || (reloads && isTask(step.entry)));
    const ready = parks ? this.builder.park(step, parking) : step;
    return ready && this.builder.visit(ready, task!);
  }

  nightsAfter(step: ItineraryStep, goal: Goal): (ItineraryStep | undefined)[] {
    const { builder, fleet } = this;
    const { drives, parkingOf } = this.first;
    const isLate = step.rank > Math.max(goal.reachedOn ?? Infinity, this.lastPinned);
    if (isLate || goal.workSeconds > this.timeLeft[step.rank + 1]!) return [];
    return this.bedsAfter(step, goal).flatMap((bed) => {
      if (!drives || fleet.bases.includes(bed)) return builder.sleep(step, bed);
      return [...new Set([step.parked, goal.parking, parkingOf![bed] ?? goal.parking])].map(
        (place) => {
          const parked = place === step.parked ? step : builder.park(step, place);
          return parked && builder.sleep(parked, bed);
        },
      );
    });
  }

  /** A day with no task is worth walking only to a base, or towards what cannot be reached today. */
  private bedsAfter(step: ItineraryStep, goal: Goal): number[] {
    const { builder, fleet, first } = this;
    const { night, place, rank } = step;
    const beds =
      fleet.beds.length > fleet.roofs.length
        ? fleet.roofs.concat(this.tentsAfter(step, goal))
        : fleet.roofs;
    if (!builder.hasJustWoken(step) || rank < this.lastPinned) return beds;
    const mayGoOn =
      goal.task === undefined ? this.isHome(step) : this.reach(step, goal) !== undefined;
    const mayWait = goal.task !== undefined && this.hemmedRanks.has(rank);
    if (mayGoOn && !mayWait) goal.reachedOn ??= rank;
    if (mayGoOn && !night.isAfield) return mayWait ? [night.place] : [];
    return beds.filter((bed) => {
      if (bed === night.place) return builder.mayGainByWaiting && !night.isAfield;
      const isNearer = first.drives || this.walk(bed, goal.place) < this.walk(place, goal.place);
      return fleet.bases.includes(bed) || (isNearer && !mayGoOn);
    });
  }

  /** Where the team is, as far on towards the goal as the day allows, and where a pinned day begins. */
  private tentsAfter({ place, seconds, rank }: ItineraryStep, goal: Goal): number[] {
    const { beds, isTent } = this.fleet;
    const { shifts } = this.builder.rules;
    const isInRange = (site: number): boolean =>
      this.walk(place, site) <= shifts[rank]!.limitSeconds - seconds;
    const onward = (bed: number): number =>
      isInRange(beds[bed]!) ? this.walk(beds[bed]!, goal.place) : Infinity;
    const farthest = isInRange(goal.place)
      ? goal.place
      : beds[cheapestOf(beds.length, 1, onward)[0]!];
    if (farthest !== goal.place) this.builder.rules.spend(10 * beds.length);
    return [place, farthest ?? place, shifts[rank + 1]?.pinned?.wakesAt ?? []]
      .flat()
      .filter((site) => isTent[site]);
  }

  private walk(from: number, to: number): number {
    return this.first.walk.seconds[from * this.fleet.problem.placeCount + to]!;
  }
}
