import { sum } from '../../../src-shared/sum.ts';
import { type Cover, forestBound } from '../bounds/forest-bound.ts';
import type { Effort } from '../effort.ts';
import type { Model } from './model.ts';
import type { Schedule } from './schedule.ts';
import { drives, walkTime } from './teams.ts';

/** The work for each pass of the bound: two rough ones, and one in earnest. */
const PASSES = [1e5, 1e5, 5e6];

/** What holds for every plan that meets all the needs that have a chance. */
export interface Bounds {
  travelSeconds: number;
  lastDay: number;
}

/** `knownSeconds` is the travel of some plan. */
export function boundsOf(model: Model, knownSeconds: number, effort: Effort): Bounds {
  const { slots, problem } = model;
  const groups = hopefulGroups(model);
  if (groups.length === 0 || slots.length === 0) return { travelSeconds: 0, lastDay: 0 };
  const cover = coverOf(model, groups);
  const stopSeconds = sum(groups, (tasks) => least(tasks, (task) => model.stopSeconds[task]!));
  const limits = slots.map(({ pinned, limitSeconds }) => (pinned ? Infinity : limitSeconds));
  const longestFirst = limits.toSorted((a, b) => b - a);

  // More travel calls for more routes, and more routes for more travel.
  let travelSeconds = 0;
  for (const work of PASSES) {
    const fewestRoutes = countToHold(longestFirst, stopSeconds + travelSeconds);
    const mostRoutes = problem.baseCalls ? Math.max(fewestRoutes, cover.count) : slots.length;
    const share = { fewestRoutes, mostRoutes, of: 'total', known: knownSeconds, work } as const;
    travelSeconds = Math.max(travelSeconds, forestBound(cover, share, effort));
  }
  const lastSlot = slots[countToHold(limits, stopSeconds + travelSeconds) - 1]!;
  return { travelSeconds, lastDay: lastSlot.day };
}

/**
 * A bound for when it is not known which tasks the best plan does. It does at least as many of the
 * weightiest as `schedule`, and must arrive at each from somewhere, and come home.
 */
export function boundForSome({ model, doneBy }: Schedule): number {
  const heaviest = Math.max(0, ...model.weights);
  const count = doneBy.filter((task, need) => task >= 0 && model.weights[need] === heaviest).length;
  if (count === 0) return 0;
  const cover = coverOf(model, hopefulGroups(model));
  const stops = Array.from({ length: cover.count }, (_, stop) => stop);
  const arrivals = stops.map((to) =>
    least(stops, (from) => (from === to ? cover.out(to) : cover.between(from, to))),
  );
  const home = least(stops, (from) => cover.back(from));
  return sum(arrivals.sort((a, b) => a - b).slice(0, count)) + home;
}

function hopefulGroups({ needs }: Model): number[][] {
  return needs.map(({ tasks }) => tasks).filter((tasks) => tasks.length > 0);
}

/** Legs that no team can beat. One that drives between two tasks walks at least to a road and from it. */
function coverOf({ problem, places, reach }: Model, groups: number[][]): Cover {
  const { teams, roads, base } = problem;
  const fastest = teams.reduce((a, b) => ((b.pace ?? 1) > (a.pace ?? 1) ? b : a));
  const walk = (from: number, to: number): number => walkTime(problem, fastest, from, to);
  const depots = teams.some((team) => drives(problem, team))
    ? [base, ...roads!.parkingOf, ...teams.map(({ start }) => start?.place)]
    : [];
  const parkings = [...new Set(depots)].filter((place) => typeof place === 'number');
  const toRoad = Array.from(places, (place) => least(parkings, (parking) => walk(place, parking)));
  const fromRoad = Array.from(places, (place) =>
    least(parkings, (parking) => walk(parking, place)),
  );
  const leg = (from: number, to: number): number =>
    Math.min(walk(places[from]!, places[to]!), toRoad[from]! + fromRoad[to]!);
  const ends = (group: number, side: 'out' | 'back'): number =>
    least(groups[group]!, (task) => least(reach, (ways) => ways[side][places[task]!]!));
  return {
    count: groups.length,
    between: (a, b) => least(groups[a]!, (from) => least(groups[b]!, (to) => leg(from, to))),
    out: (group) => ends(group, 'out'),
    back: (group) => ends(group, 'back'),
  };
}

/** How many of the limits, taken in turn, hold that much work; all of them if they cannot. */
function countToHold(limits: number[], seconds: number): number {
  let held = 0;
  return limits.findIndex((limit) => (held += limit) >= seconds) + 1 || limits.length;
}

function least<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((smallest, item) => Math.min(smallest, value(item)), Infinity);
}
