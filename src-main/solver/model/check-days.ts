import { DayClock } from './day-clock.ts';
import { basesOf, firstDayOf, firstNight, homeOf, nextNight, type Night } from './nights.ts';
import {
  driveTime,
  endAt,
  isBedClosed,
  isPlaceClosed,
  shiftOf,
  type ShiftRules,
  startAfter,
  stopDose,
  travelOn,
  walkDose,
  walkTime,
} from './shifts.ts';
import type { DayOrder, Fault, TimedDay, TimedStop, Violation, WeekProblem } from './week.ts';

type Waypoint = Pick<TimedStop, 'kind' | 'place' | 'task' | 'mode'>;

/**
 * Follows each team from bed to bed, and judges its legs, hours and nights. Loads are left at 0. A
 * team that has no order for a day stays where it is, unless it has to come home.
 */
export function timeDays(
  problem: WeekProblem,
  orders: readonly DayOrder[],
  violations: Violation[],
): TimedDay[] {
  const byTeam = Map.groupBy(orders, ({ team }) => team);
  return problem.teams
    .flatMap((_, team) => timeTeam(problem, team, byTeam.get(team) ?? [], violations))
    .sort((a, b) => a.day - b.day || a.team - b.team);
}

function timeTeam(
  problem: WeekProblem,
  team: number,
  orders: DayOrder[],
  violations: Violation[],
): TimedDay[] {
  const crew = problem.teams[team]!;
  const [home, bases] = [homeOf(problem, crew), basesOf(problem)];
  const byDay = Map.groupBy(orders, ({ day }) => day);
  const lastGiven = Math.max(-1, ...byDay.keys());
  const days: TimedDay[] = [];
  const blame = (fault: Fault, { day, stops } = days.at(-1)!): number =>
    violations.push({ ...fault, team, day, stop: stops.length - 1 });
  const afar = (place: number): number | undefined => (place === home ? undefined : place);
  let night = firstNight(problem, crew);

  for (let day = firstDayOf(crew); day <= lastGiven || day < crew.daySeconds.length; day++) {
    const parts = byDay.get(day) ?? [];
    const mayWait = parts.length === 0 && (day < lastGiven || !crew.daySeconds[day]);
    if (mayWait && !night.isAfield) continue;
    const bed = parts.findLast((part) => part.bed !== undefined)?.bed ?? home;
    const given = parts.flatMap(({ visits }) => visits);
    const hasTasks = given.some(({ kind }) => kind === 'task');
    if (!hasTasks && !night.isAfield && bed === night.place) continue;

    const visits = hasTasks || bed !== night.base ? given : [];
    const shift = shiftOf(problem, team, day);
    const wakesAt = shift.isAfield ? undefined : afar(night.place);
    const order = { team, day, visits, bed: afar(bed), wakesAt };
    const { waypoints, parked } = waypointsOf(problem, shift, order, night);
    days.push(timeDay(travelOn(problem, day), shift, order, waypoints, violations));
    night = nextNight(bases, night, bed, parked);
    if (waypoints.at(-1)!.kind === 'tent' && !problem.nights?.tents.includes(bed))
      blame({ cause: 'noBed' });
    if (night.isAfield && isBedClosed(crew, day, bed)) blame({ cause: 'closedBed' });
    const over = night.away - (problem.nights?.most ?? 0);
    if (over > 0) blame({ cause: 'tooManyNights', days: over });
  }
  if (night.place !== home && days.length > 0) blame({ cause: 'notHome' });
  return days;
}

/** Spells out an order: the two ends of the day, and each walk back to the vehicle. */
function waypointsOf(
  problem: WeekProblem,
  shift: ShiftRules,
  { visits, bed = shift.home }: DayOrder,
  night: Night,
): { waypoints: Waypoint[]; parked: number } {
  const bedKind = (place: number): Waypoint['kind'] => {
    if (basesOf(problem).includes(place)) return 'base';
    return problem.nights?.huts.includes(place) ? 'hut' : 'tent';
  };
  const [start, end] = [startAfter(shift, night), endAt(shift, bed)];
  const first = shift.isAfield ? 'start' : start === night.place ? bedKind(start) : 'dropOff';
  const waypoints: Waypoint[] = [{ kind: first, place: start, mode: 'walk' }];
  let { parked } = night;
  const walkTo = (kind: Waypoint['kind'], place: number, task?: number): void =>
    void waypoints.push({ kind, place, mode: 'walk', ...(task !== undefined && { task }) });
  const driveTo = (kind: Waypoint['kind'], place: number): void => {
    if (!shift.drives || (kind === 'base' && parked === place)) return walkTo(kind, place);
    const last = waypoints.at(-1)!;
    if (last.kind === 'task' || last.place !== parked) walkTo('vehicle', parked);
    if (place !== parked) waypoints.push({ kind, place, mode: 'drive' });
    parked = place;
  };

  for (const visit of visits) {
    if (visit.kind === 'task') walkTo('task', problem.tasks[visit.task]!.place, visit.task);
    else driveTo(visit.kind, visit.kind === 'park' ? visit.place : night.base);
  }
  if (bedKind(bed) !== 'base') walkTo(bedKind(bed), bed);
  else driveTo(end === bed || end === problem.end ? 'base' : 'pickUp', end);
  return { waypoints, parked };
}

function timeDay(
  problem: WeekProblem,
  shift: ShiftRules,
  order: DayOrder,
  waypoints: Waypoint[],
  violations: Violation[],
): TimedDay {
  const team = problem.teams[order.team]!;
  const day: TimedDay = {
    ...order,
    stops: [],
    seconds: 0,
    walkSeconds: 0,
    driveSeconds: 0,
    dose: 0,
  };
  const blame = (stop: number, fault: Fault): number =>
    violations.push({ ...fault, team: order.team, day: order.day, stop });
  const clock = new DayClock(shift);

  waypoints.forEach((waypoint, index) => {
    const { kind, place, mode } = waypoint;
    const task = problem.tasks[waypoint.task ?? -1];
    const from = (waypoints[index - 1] ?? waypoint).place;
    const walks = mode === 'walk';
    const leg = (walks ? walkTime : driveTime)(problem, team, from, place);
    const travelSeconds = leg === Infinity ? 0 : leg;
    const isCall = kind === 'base' && index > 0 && index < waypoints.length - 1;
    const stay = (isCall ? problem.baseCallSeconds : task?.seconds) ?? 0;
    const dose =
      (walks ? walkDose(problem, team, from, place) : 0) + stopDose(problem, place, stay);

    const rested = clock.restSeconds;
    clock.advance(travelSeconds, stay, task?.hours);
    const [rest, last] = [clock.restSeconds - rested, day.stops.at(-1)!];
    // Early in the day, the rest is better taken after this task, which ends no later for that.
    const restSeconds =
      rest > 0 && task && !task.hours && last.leaveSeconds < shift.restAfter / 2 ? rest : 0;
    if (rest > restSeconds) {
      // A team does not rest before it has set off, so there the rest is part of the first leg.
      last.restSeconds = rest;
      if (index > 1) last.leaveSeconds += rest;
    }
    const { waitSeconds, lateSeconds } = clock;
    day.seconds = clock.seconds + clock.restSeconds;
    day[walks ? 'walkSeconds' : 'driveSeconds'] += travelSeconds;
    day.dose += dose;
    day.stops.push({
      ...waypoint,
      travelSeconds,
      arriveSeconds: day.seconds - restSeconds - stay - waitSeconds,
      leaveSeconds: day.seconds,
      waitSeconds,
      restSeconds,
      load: 0,
      unusable: 0,
      vehicleLoad: 0,
      deviceLoads: [],
      dose,
    });

    const overSeconds = walks ? travelSeconds - (problem.maxLegSeconds ?? Infinity) : 0;
    if (task && isPlaceClosed(team, order.day, place)) blame(index, { cause: 'closed' });
    if (leg === Infinity) blame(index, { cause: 'noWay' });
    if (overSeconds > 0) blame(index, { cause: 'legTooLong', overSeconds });
    if (lateSeconds > 0) blame(index, { cause: 'afterHours', overSeconds: lateSeconds });
    if (isCall && !problem.baseCalls) blame(index, { cause: 'baseCall' });
    if (kind === 'park' && walks) blame(index, { cause: 'noVehicle' });
  });

  const worksOn = team.isLeaving && waypoints.some(({ kind }) => kind === 'task');
  if (shift.daySeconds === 0 || worksOn) blame(0, { cause: 'dayOff' });
  else if (clock.overSeconds > 0) {
    const late = day.stops.findIndex((stop) => stop.leaveSeconds > shift.daySeconds);
    blame(late, { cause: 'dayTooLong', overSeconds: clock.overSeconds });
  }
  return day;
}
