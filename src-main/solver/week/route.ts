import type { Visit } from './problem.ts';

/** A day's visits as numbers: a task's index, `BASE`, or `parkAt(place)`. Never changed in place. */
export type Route = number[];

export const BASE = -1;

export function parkAt(place: number): number {
  return -2 - place;
}

export function parkedPlace(entry: number): number {
  return -2 - entry;
}

export function isTask(entry: number): boolean {
  return entry >= 0;
}

export function routeOf(visits: readonly Visit[]): Route {
  return visits.map((visit) => {
    if (visit.kind === 'task') return visit.task;
    return visit.kind === 'base' ? BASE : parkAt(visit.place);
  });
}

export function visitsOf(route: Route): Visit[] {
  return route.map((entry): Visit => {
    if (isTask(entry)) return { kind: 'task', task: entry };
    return entry === BASE ? { kind: 'base' } : { kind: 'park', place: parkedPlace(entry) };
  });
}

/** Drops the parking and base calls that no task follows, or that only repeat another. */
export function tidied(route: Route, beginsAtBase: boolean): Route {
  const end = route.findLastIndex(isTask);
  let isAtBase = beginsAtBase;
  return route.filter((entry, index) => {
    if (index > end) return false;
    const isNeeded = entry === BASE ? !isAtBase : isTask(entry) || isTask(route[index + 1]!);
    if (isNeeded) isAtBase = entry === BASE;
    return isNeeded;
  });
}
