import type { DayOrder, WeekProblem } from '../week/problem.ts';
import { hopelessTasks } from '../week/reasons.ts';
import { isPlainTrip, type Trip, tripThrough } from '../week/trip.ts';
import type { Standing } from './standing.ts';

/** The week as one route through all that can be done, if the single-route solver knows its rules. */
export function plainTrip(week: WeekProblem): Trip | undefined {
  if (!isPlainTrip(week)) return undefined;
  const hopeless = new Set(hopelessTasks(week).map(({ task }) => task));
  const possible = [...week.tasks.keys()].filter((task) => !hopeless.has(task));
  return possible.length > 0 ? tripThrough(week, possible) : undefined;
}

export function stopOf({ tasks }: Trip, task: number): number {
  return tasks.indexOf(task) + 1;
}

/** A plan's stops from base to base. Undefined if it leaves out a task of the trip. */
export function routeOf(trip: Trip, { orders, checked }: Standing): number[] | undefined {
  if (checked.undone.some(({ task }) => trip.tasks.includes(task))) return undefined;
  const stopsOf = ({ visits }: DayOrder): number[] =>
    visits.flatMap((visit) => (visit.kind === 'task' ? stopOf(trip, visit.task) : []));
  return [0, ...orders.flatMap(stopsOf), 0];
}
