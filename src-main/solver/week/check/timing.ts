import type { DayOrder, TimedDay, TimedStop, Violation, WeekProblem } from '../problem.ts';
import { drives, driveTime, startOn, stopDose, walkDose, walkTime } from '../teams.ts';

type Waypoint = Pick<TimedStop, 'kind' | 'place' | 'task' | 'mode'>;

/** Times a day's order and judges its legs and length. Loads are left at 0. */
export function timeDay(problem: WeekProblem, order: DayOrder, violations: Violation[]): TimedDay {
  const team = problem.teams[order.team]!;
  const limit = team.daySeconds[order.day] ?? 0;
  const waypoints = waypointsOf(problem, order);
  const day: TimedDay = {
    ...order,
    stops: [],
    seconds: 0,
    walkSeconds: 0,
    driveSeconds: 0,
    dose: 0,
  };
  const at = (stop: number): Omit<Violation, 'cause'> => ({
    team: order.team,
    day: order.day,
    stop,
  });

  waypoints.forEach((waypoint, index) => {
    const { kind, place, mode } = waypoint;
    const from = (waypoints[index - 1] ?? waypoint).place;
    const walks = mode === 'walk';
    const leg = walks ? walkTime(problem, team, from, place) : driveTime(problem, from, place);
    const travelSeconds = leg === Infinity ? 0 : leg;
    const isCall = kind === 'base' && index > 0 && index < waypoints.length - 1;
    const stay = isCall ? (problem.baseCallSeconds ?? 0) : secondsAt(problem, waypoint);
    const dose =
      (walks ? walkDose(problem, team, from, place) : 0) + stopDose(problem, place, stay);
    const arriveSeconds = day.seconds + travelSeconds;
    day.seconds = arriveSeconds + stay;
    day[walks ? 'walkSeconds' : 'driveSeconds'] += travelSeconds;
    day.dose += dose;
    const times = { travelSeconds, arriveSeconds, leaveSeconds: day.seconds };
    day.stops.push({ ...waypoint, ...times, load: 0, unusable: 0, vehicleLoad: 0, dose });

    const overSeconds = walks ? travelSeconds - (problem.maxLegSeconds ?? Infinity) : 0;
    if (leg === Infinity) violations.push({ ...at(index), cause: 'noWay' });
    if (overSeconds > 0) violations.push({ ...at(index), cause: 'legTooLong', overSeconds });
    if (isCall && !problem.baseCalls) violations.push({ ...at(index), cause: 'baseCall' });
    if (kind === 'park' && walks) violations.push({ ...at(index), cause: 'noVehicle' });
  });

  if (limit === 0) violations.push({ ...at(0), cause: 'dayOff' });
  else if (day.seconds > limit) {
    const late = day.stops.findIndex((stop) => stop.leaveSeconds > limit);
    violations.push({ ...at(late), cause: 'dayTooLong', overSeconds: day.seconds - limit });
  }
  return day;
}

function secondsAt({ tasks }: WeekProblem, { task }: Waypoint): number {
  return task === undefined ? 0 : tasks[task]!.seconds;
}

/** Spells out an order: the two ends of the day, and each walk back to the vehicle. */
function waypointsOf(problem: WeekProblem, order: DayOrder): Waypoint[] {
  const team = problem.teams[order.team]!;
  const start = startOn(team, order.day);
  const hasVehicle = drives(problem, team);
  let parked = start?.place ?? problem.base;
  const waypoints: Waypoint[] = [{ kind: start ? 'start' : 'base', place: parked, mode: 'walk' }];

  for (const visit of [...order.visits, { kind: 'base' } as const]) {
    if (visit.kind === 'task') {
      const { place } = problem.tasks[visit.task]!;
      waypoints.push({ kind: 'task', place, task: visit.task, mode: 'walk' });
      continue;
    }
    const place = visit.kind === 'park' ? visit.place : problem.base;
    if (!hasVehicle || (visit.kind === 'base' && parked === place)) {
      waypoints.push({ kind: visit.kind, place, mode: 'walk' });
      continue;
    }
    const isAway = waypoints.at(-1)!.kind === 'task';
    if (isAway) waypoints.push({ kind: 'vehicle', place: parked, mode: 'walk' });
    if (place !== parked) waypoints.push({ kind: visit.kind, place, mode: 'drive' });
    parked = place;
  }
  return waypoints;
}
