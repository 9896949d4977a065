import type { Aim } from '../../../../src-shared/planning/aim.ts';
import { sum } from '../../../../src-shared/sum.ts';
import { least } from '../../cheapest.ts';
import type { Effort } from '../../effort.ts';
import { tasksOf } from '../../model/orders.ts';
import { hasTimeFor } from '../../model/reasons.ts';
import { kindOf } from '../../model/shifts.ts';
import type { Fleet, Shift } from '../fleet.ts';
import { keep } from '../pareto.ts';
import { type Incumbent, Roster } from '../roster.ts';
import type { Route } from '../route.ts';
import { RestBound } from './rest-bound.ts';
import {
  entriesTo,
  type Label,
  SubsetTable,
  type TaskSets,
  taskSetsOf,
  type TravelLimit,
} from './subset-table.ts';

const MOST_TASKS = 14;
/** A vehicle multiplies the states of a day by its parking places. More tasks need a limit on travel. */
const MOST_DRIVEN_FREELY = 10;
/** The first limit on travel is this share over the least that any plan can take. */
const FIRST_SLACK = 0.02;
const MOST_WORK = 3e8;
/** Sets × tasks², where groups have many members. */
const MOST_LEGS = 2e7;

/** Whether a day's route rests on more than its set of tasks and one stock of cameras. */
export function needsItineraries({ hasTreks, hasHours, stores, shifts }: Fleet): boolean {
  return hasTreks || hasHours || stores.length > 1 || shifts.some(({ isOnLoop }) => isOnLoop);
}

/**
 * The tasks off the pinned days, with the members of a group as one where the same days are open to
 * them. Undefined if they are too many, or some rule is beyond the proof.
 */
export function tasksToDeal(fleet: Fleet): number[][] | undefined {
  const { problem, shifts, needs, needOf, possible } = fleet;
  const pinned = new Set(problem.pinnedDays?.flatMap(tasksOf).map((task) => needOf[task]!));
  const tasks = possible.filter((need) => !pinned.has(need)).flatMap((need) => needs[need]!.tasks);
  const alike = Map.groupBy(tasks, (task) => {
    // A task for which a shift lacks the time is in no route that fits it.
    const open = shifts.map(
      (shift) =>
        shift.isOpen[task] === 1 ||
        !hasTimeFor(shift, problem.tasks[task]!, fleet.reach[shift.team]!),
    );
    return [needOf[task], open].join();
  });
  const isTied = [...pinned].some(
    (need) => needs[need]!.earlier.length + needs[need]!.later.length > 0,
  );
  const isBeyond = isTied || needsItineraries(fleet) || problem.earlier?.changeSeconds;
  const isTooLarge = alike.size > MOST_TASKS || 2 ** alike.size * tasks.length ** 2 > MOST_LEGS;
  return isTooLarge || isBeyond ? undefined : [...alike.values()];
}

/** The shifts up to some point, each given a route or left idle. */
interface PartPlan {
  done: number;
  doneBeforeToday: number;
  /** Cameras that teams can still take today, and that the base will have tomorrow. */
  unclaimed: number;
  stock: number;
  teamSeconds: number[];
  teamDoses: number[];
  travelSeconds: number;
  last?: { shift: Shift; label: Label; previous: PartPlan };
  /** What counts of its teams' times and doses, in an order in which rivals can be compared. */
  burdens?: number[];
}

type Toll = Pick<Route, 'seconds' | 'travelSeconds' | 'dose'> & { peak: number; stock: number };

/**
 * Finds the best plan of a small week. It deals sets of tasks to the shifts in turn, and drops a part
 * plan if another with the same tasks is as good in every way, or if it could not beat the best plan
 * known even by doing the rest for nothing.
 */
export class Dealer {
  private readonly best: Incumbent;
  private readonly fleet: Fleet;
  private readonly effort: Effort;
  private readonly sets: TaskSets;
  /** The plan of the pinned days alone. */
  private readonly given: Roster;
  private readonly areTeamsAlike: boolean;
  /** By kind of team. A team's routes serve all its days, and are worked out once for the longest. */
  private readonly tables = new Map<string, SubsetTable>();
  private rests: RestBound | undefined;
  /** On the days that are not pinned. The tables are made for it. */
  private limit: TravelLimit | undefined;
  private aim: Aim = 'fair';
  private lastWork = 0;

  constructor(best: Incumbent, members: number[][], effort: Effort) {
    const { teams, pinnedDays = [] } = best.fleet.problem;
    this.best = best;
    this.fleet = best.fleet;
    this.effort = effort;
    this.sets = taskSetsOf(
      this.fleet,
      members.map(([first]) => first!),
      members,
    );
    this.given = new Roster(this.fleet);
    const hasPins = pinnedDays.length > 0 || this.fleet.problem.tasks.some(({ pin }) => pin);
    this.areTeamsAlike = new Set(teams.map(kindOf)).size === 1 && !hasPins;
  }

  /** Returns whether the best plan for that aim is now proven. `balanced` needs the least walking first. */
  prove(aim: Aim): boolean {
    const { best, fleet, sets } = this;
    this.aim = aim;
    this.lastWork = this.effort.work + MOST_WORK;
    if (this.travelToBeat() === Infinity) {
      const drives = fleet.shifts.some((shift) => shift.drives);
      if (drives && sets.tasks.length > MOST_DRIVEN_FREELY) return false;
      return this.dealAll(undefined) && best.best(aim).score.faults === 0;
    }
    const needs = sets.tasks.map((task) => fleet.needOf[task]!);
    const isOneDay = best.best(aim).score.lastDay === 0;
    const rests = (this.rests ??= new RestBound(fleet, needs, isOneDay, this.effort));
    // The work grows steeply with the limit, and each better plan that is found lowers the last one.
    for (let slack = FIRST_SLACK; ; slack *= 2) {
      const seconds = Math.min(this.travelToBeat(), (1 + slack) * (1 + rests.fromBase(0)));
      if (!this.dealAll({ seconds, rests })) return false;
      if (seconds >= this.travelToBeat()) return true;
    }
  }

  /**
   * The most that a plan can travel off the pinned days, and still beat the best one known. Infinity
   * unless that does everything, and only its last day and its times can be bettered.
   */
  private travelToBeat(): number {
    const { best, fleet, sets, aim } = this;
    const { isComplete, score } = best.best(aim);
    const needs = new Set(sets.tasks.map((task) => fleet.needOf[task]!));
    if (!isComplete || score.faults + score.dose > 0 || needs.size < sets.tasks.length)
      return Infinity;
    const stays = sum(sets.members, (tasks) => least(tasks, (task) => fleet.stopSeconds[task]!));
    const sooner = sum(fleet.shifts, (shift) =>
      !shift.pinned && shift.day < score.lastDay ? shift.limitSeconds : 0,
    );
    const fairer = fleet.problem.teams.length * score.busiestSeconds - stays;
    const asSoon = Math.max(score.travelSeconds, Math.min(fairer, best.travelAllowed(aim)));
    return Math.max(sooner - stays, asSoon - this.pinnedTravel());
  }

  /** On the pinned days among the first so many shifts. */
  private pinnedTravel(shifts = Infinity): number {
    const routes = this.given.routes.slice(0, shifts);
    return sum(routes, (route) => (route.shift.pinned ? route.travelSeconds : 0));
  }

  /** Returns false if the work runs out first. */
  private dealAll(limit: TravelLimit | undefined): boolean {
    const { shifts, problem } = this.fleet;
    if ((limit?.seconds ?? Infinity) > (this.limit?.seconds ?? Infinity)) this.tables.clear();
    this.limit = limit;
    const zeros = problem.teams.map(() => 0);
    const idle = { teamSeconds: zeros, teamDoses: zeros, travelSeconds: 0 };
    let parts: PartPlan[] = [
      { done: 0, doneBeforeToday: 0, unclaimed: problem.spares, stock: problem.spares, ...idle },
    ];
    for (const shift of shifts) {
      if (!this.isWorthDealing(shift)) break;
      if (shift.day !== shifts[shift.index - 1]?.day) {
        parts = parts.map((part) => ({
          ...part,
          doneBeforeToday: part.done,
          unclaimed: part.stock,
        }));
      }
      parts = shift.pinned
        ? parts.flatMap((part) => this.pass(part, shift))
        : this.deal(parts, shift);
      if (!this.spend(0)) return false;
    }
    return true;
  }

  private readonly spend = (work: number): boolean =>
    this.effort.spend(work) && this.effort.work < this.lastWork;

  /** Once the best plan does everything, none that goes on to a later day can beat it. */
  private isWorthDealing(shift: Shift | undefined): boolean {
    const { isComplete, score } = this.best.best(this.aim);
    return shift !== undefined && (!isComplete || shift.day <= score.lastDay);
  }

  /** Gives a shift no task. It still walks its pinned day, or comes home from the field. */
  private pass(part: PartPlan, shift: Shift): PartPlan[] {
    const route = this.given.routes[shift.index]!;
    if (route.isIdle) return [part];
    const { seconds, travelSeconds, dose, faults } = route;
    const { peak = 0, stock = 0 } = route.loads[0] ?? {};
    if (faults > 0 || peak > part.unclaimed) return [];
    return [extended(part, shift, { seconds, travelSeconds, dose, peak, stock })];
  }

  private routesOf(shift: Shift): SubsetTable['routes'] {
    const { fleet } = this;
    const { isComplete, score } = this.best.best(this.aim);
    // If the best plan does everything on the first day, only time can beat it.
    const isOnlyTime =
      this.aim !== 'least-walking' && isComplete && score.faults + score.lastDay + score.dose === 0;
    const longest = Math.max(...fleet.shifts.map(({ limitSeconds }) => limitSeconds));
    const team = { ...fleet.problem.teams[shift.team]!, daySeconds: [], lifts: [] };
    const ways = fleet.shifts.findIndex(({ walk }) => walk === shift.walk);
    const kind = [
      kindOf(team),
      shift.isAfield,
      shift.start,
      shift.end,
      ways,
      isOnlyTime && this.aim,
    ].join();
    const limitSeconds = isOnlyTime ? Math.min(longest, score.busiestSeconds) : longest;
    const table =
      this.tables.get(kind) ??
      new SubsetTable(fleet, this.sets, { ...shift, limitSeconds }, this.limit);
    if (!this.tables.has(kind) && table.fill(this.spend)) this.tables.set(kind, table);
    return table.routes;
  }

  private deal(parts: PartPlan[], shift: Shift): PartPlan[] {
    const { fleet, sets, best, aim, limit } = this;
    const routes = this.routesOf(shift);
    const open = sets.members.reduce(
      (set, tasks, bit) => set | (Number(tasks.some((task) => shift.isOpen[task])) << bit),
      0,
    );
    const isLast = !this.isWorthDealing(fleet.shifts[shift.index + 1]);
    const [weightLeft, leastWeight] = [this.given.undoneWeight, fleet.hopelessWeight];
    const pinned = this.pinnedTravel(shift.index);
    const fronts = new Map<number, PartPlan[]>();
    const add = (part: PartPlan): void => {
      const key =
        ((fleet.waiting.length > 0 ? part.doneBeforeToday : 0) << sets.tasks.length) | part.done;
      if (!fronts.has(key)) fronts.set(key, []);
      this.spend(5 * fronts.get(key)!.length);
      keep(fronts.get(key)!, { ...part, burdens: this.burdensOf(part, shift) }, isAsGood);
    };
    const beatsBest = (
      { teamDoses, teamSeconds, travelSeconds }: PartPlan,
      undoneWeight: number,
    ): boolean =>
      best.isBeatenBy(aim, {
        teamDoses,
        teamSeconds,
        travelSeconds,
        undoneWeight,
        lastDay: shift.day,
        faults: 0,
        moved: 0,
      });

    for (const previous of parts) {
      if (!this.spend(0)) break;
      this.pass(previous, shift).forEach(add);
      const free = open & ~sets.met(previous.done);
      for (let set = free; set > 0; set = (set - 1) & free) {
        this.effort.work += 3;
        if (!routes[set] || !sets.isInTurn(set, previous.doneBeforeToday)) continue;
        const undone = weightLeft - sets.weightOf(previous.done | set);
        const { faults, undoneWeight } = best.best(aim).score;
        if (isLast && faults === 0 && undone > undoneWeight) continue;
        const mostTravel = limit
          ? limit.seconds -
            (previous.travelSeconds - pinned) -
            limit.rests.fromBase(previous.done | set)
          : Infinity;
        for (const label of routes[set]!) {
          const { wanted: peak, stock } = label.load.store;
          const { seconds, travelSeconds, dose } = label;
          if (seconds > shift.limitSeconds || peak > previous.unclaimed) continue;
          if (travelSeconds > mostTravel) continue;
          this.effort.work += 50;
          const longer = extended(previous, shift, { seconds, travelSeconds, dose, peak, stock });
          longer.done |= set;
          longer.last = { shift, label, previous };
          const mayWin = undone <= undoneWeight || faults > 0;
          if (mayWin && beatsBest(longer, undone)) best.consider(this.rosterOf(longer));
          if (!isLast && undone > leastWeight && beatsBest(longer, leastWeight)) add(longer);
        }
      }
    }
    return [...fronts.values()].flat();
  }

  /** All that tells like teams apart is whether they have had their turn today. */
  private burdensOf({ teamSeconds, teamDoses }: PartPlan, { team }: Shift): number[] {
    const times = this.aim === 'least-walking' ? [] : teamSeconds;
    if (this.fleet.hasDoses) return [...times, ...teamDoses];
    const sorted = (some: number[]): number[] => some.sort((a, b) => b - a);
    return this.areTeamsAlike
      ? sorted(times.slice(0, team + 1)).concat(sorted(times.slice(team + 1)))
      : times;
  }

  private rosterOf(part: PartPlan): Roster {
    const roster = new Roster(this.fleet);
    for (let { last } = part; last; last = last.previous.last)
      roster.set(last.shift, entriesTo(last.label));
    return roster;
  }
}

function extended(previous: PartPlan, { team }: Shift, toll: Toll): PartPlan {
  const plus = (totals: number[], amount: number): number[] =>
    amount === 0 ? totals : totals.with(team, totals[team]! + amount);
  return {
    done: previous.done,
    doneBeforeToday: previous.doneBeforeToday,
    unclaimed: previous.unclaimed - toll.peak,
    stock: previous.stock + toll.stock,
    teamSeconds: plus(previous.teamSeconds, toll.seconds),
    teamDoses: plus(previous.teamDoses, toll.dose),
    travelSeconds: previous.travelSeconds + toll.travelSeconds,
    last: previous.last,
  };
}

/** Only later routes set the last day. */
function isAsGood(a: PartPlan, b: PartPlan): boolean {
  return (
    a.travelSeconds <= b.travelSeconds &&
    a.unclaimed >= b.unclaimed &&
    a.burdens!.every((burden, rank) => burden <= b.burdens![rank]!)
  );
}
