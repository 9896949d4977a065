import { afterSteps } from '../../effort.ts';
import { legCost, type Problem } from '../../model/problem.ts';
import { doesAll, singleRoute, stopOf, type Trip } from '../../model/trip.ts';
import type { CheckedWeek, DayOrder, WeekProblem } from '../../model/week.ts';
import { replan } from '../replan.ts';
import type { ChangedWeek, Edit } from './patch.ts';

/** A few milliseconds of local search. */
const RIVAL_STEPS = 40;

function via(problem: Problem, from: number, stop: number, to: number): number {
  return legCost(problem, from, stop) + legCost(problem, stop, to);
}

function otherStops({ size }: Problem, ...taken: number[]): number[] {
  return [...Array(size).keys()].filter((stop) => !taken.includes(stop));
}

/** The least, over the neighbours that `stop` may have, by which going through it exceeds `old`. */
function leastRise(
  after: Problem,
  stop: number,
  old: (from: number, to: number) => number,
): number {
  let least = Infinity;
  for (const from of otherStops(after, stop)) {
    for (const to of after.size === 2 ? [from] : otherStops(after, stop, from)) {
      const cost = via(after, from, stop, to);
      if (cost < Infinity) least = Math.min(least, cost - old(from, to));
    }
  }
  return least;
}

function isInGroup({ oneOf = [] }: Problem, stop: number): boolean {
  return oneOf.some((group) => group.includes(stop));
}

/** Whether any route stays valid with `stop` taken out, or put in anywhere. */
export function isFree(problem: Problem, stop: number): boolean {
  const { change = [], before = [] } = problem;
  return !change[stop] && !before.flat().includes(stop) && !isInGroup(problem, stop);
}

/** Cutting the new stop out of a new route leaves an old route. */
function riseOnAdding(after: Problem, stop: number): number {
  if (!isFree(after, stop)) return -Infinity;
  return leastRise(after, stop, (from, to) => legCost(after, from, to));
}

/** Putting the stop back where it was turns a new route into an old one. */
function riseOnMoving(before: Problem, after: Problem, stop: number): number {
  const rise = leastRise(after, stop, (from, to) => via(before, from, stop, to));
  return isInGroup(after, stop) ? Math.min(0, rise) : rise;
}

/** A new route becomes an old one with the stop put in after any stop that is sure to be on it. */
function riseOnRemoving(before: Problem, stop: number): number {
  if (!isFree(before, stop)) return -Infinity;
  const worstDetourAfter = (from: number): number => {
    const detours = otherStops(before, stop, from)
      .filter((to) => legCost(before, from, to) < Infinity)
      .map((to) => via(before, from, stop, to) - legCost(before, from, to));
    return Math.max(0, ...detours);
  };
  const certain = otherStops(before, stop).filter((from) => !isInGroup(before, from));
  return -Math.min(...certain.map(worstDetourAfter));
}

/** The least by which the edit lengthens the best route. −Infinity where that is not known. */
function leastRiseFrom(before: Trip, after: Trip, { kind, task }: Edit): number {
  const kept = before.tasks.filter((each) => each !== task);
  const expected = {
    add: [...kept, task],
    move: before.tasks,
    remove: kept.map((each) => (each > task ? each - 1 : each)),
  }[kind];
  const stop = stopOf(kind === 'add' ? after : before, task);
  if (stop === 0 || expected.join() !== after.tasks.join()) return -Infinity;
  if (kind === 'add') return riseOnAdding(after.problem, stop);
  if (kind === 'move') return riseOnMoving(before.problem, after.problem, stop);
  return riseOnRemoving(before.problem, stop);
}

/** A week before any change. */
export interface OldWeek {
  week: WeekProblem;
  /** No plan of the week travels less. */
  lowerBoundSeconds: number;
}

export interface PlannedWeek extends OldWeek {
  orders: DayOrder[];
}

/**
 * For one route. No plan travels less than `bound`, so a patch that meets it is the best. Failing
 * that, a short local search may find a `rival`, which shows that it is not.
 */
export function cheapTests(
  old: OldWeek,
  { week, edit }: ChangedWeek,
  patched: CheckedWeek,
  seed: number,
): { bound: number; rival?: CheckedWeek } {
  const [before, after] = [singleRoute(old.week), singleRoute(week)];
  if (!after || !doesAll(after, patched)) return { bound: -Infinity };
  const bound = before ? old.lowerBoundSeconds + leastRiseFrom(before, after, edit) : -Infinity;
  if (patched.travelSeconds <= bound) return { bound };
  const rival = replan(week, patched.days, { seed, stop: afterSteps(RIVAL_STEPS), prove: false });
  return rival.travelSeconds < patched.travelSeconds ? { bound, rival } : { bound };
}
