import { replan } from '../../solver/analysis/replan.ts';
import type { Stop } from '../../solver/effort.ts';
import { basesOf, hasTreks, homeOf } from '../../solver/model/nights.ts';
import { tasksOf } from '../../solver/model/orders.ts';
import { dayCountOf, travelOn, walkTime } from '../../solver/model/shifts.ts';
import type { DayOrder, TimedDay, Visit, WeekProblem } from '../../solver/model/week.ts';
import { emptyWeek } from './capacity.ts';
import type { SeasonProblem, SeasonRound, SeasonTask } from './problem.ts';
import { type DraftSeason, packTrips, type Sketch } from './sketch.ts';
import { camerasAt, firstDayOf, type SeasonVisit } from './visits.ts';

/** Whether some camera of a round may not come down on its first day. */
function waitsForNights(
  problem: SeasonProblem,
  tasks: readonly SeasonTask[],
  round: number,
): boolean {
  return tasks.some((task) => firstDayOf(problem, task, round) > 0);
}

/** Whether a round has rules that its sketch knows nothing of: dates, hours, beds, lifts or closed ways. */
export function isBeyondSketch(
  problem: SeasonProblem,
  tasks: readonly SeasonTask[],
  round: number,
): boolean {
  const week = emptyWeek(problem, round);
  return (
    hasTreks(week) ||
    week.otherDays !== undefined ||
    week.teams.some(({ lifts }) => lifts) ||
    tasks.some(({ site }) => problem.sites[site]!.hours) ||
    waitsForNights(problem, tasks, round)
  );
}

/** The ways that are open on each day of a round. */
function travelIn(week: WeekProblem, round: number): Partial<WeekProblem> {
  const count = dayCountOf(week);
  const byDay = Array.from({ length: count }, (_, day) => travelOn(week, round * count + day));
  const [first, ...others] = [
    ...Map.groupBy(byDay.keys(), (day) => byDay[day]!.walkSeconds).values(),
  ].map((days) => {
    const { walkSeconds, roads, exposure } = byDay[days[0]!]!;
    return { walkSeconds, roads, exposure, days };
  });
  return { ...first, otherDays: others };
}

/**
 * For each station, the base first. Cameras can be taken from one to another between rounds, so each
 * gets what the sites nearest to it lack, and the rest go round in turn.
 */
function sharedOut(week: WeekProblem, visits: SeasonVisit[], spares: number): number[] {
  const bases = basesOf(week);
  const manned = [...bases.keys()].filter((base) =>
    week.teams.some((team) => homeOf(week, team) === bases[base]),
  );
  const [lacking, shares] = [bases.map(() => 0), bases.map(() => 0)];
  for (const { place, cameras } of visits) {
    const seconds = (base: number): number => walkTime(week, week.teams[0]!, bases[base]!, place);
    lacking[manned.reduce((a, b) => (seconds(b) < seconds(a) ? b : a))]! -= cameras.stock;
  }
  for (let left = spares; left > 0; left--) {
    const want = (base: number): number => Math.max(0, lacking[base]!) - shares[base]!;
    shares[manned.reduce((a, b) => (want(b) > want(a) ? b : a))]!++;
  }
  return shares;
}

function weekOf(
  problem: SeasonProblem,
  visits: SeasonVisit[],
  round: number,
  spares: number,
): WeekProblem {
  const isDated = waitsForNights(problem, visits, round);
  const tasks = visits.map(({ site, place, kind, seconds }) => {
    const here = problem.sites[site]!;
    const broken = kind === 'collect' && here.standing ? here.broken : 0;
    const takenDown = kind === 'collect' && { cameras: camerasAt(here) + broken, broken };
    const firstDay = firstDayOf(problem, { site, kind }, round);
    // If something has to wait for another round, a battery check cannot.
    const priority = Number(kind === 'check');
    const dated = isDated && { firstDay, priority };
    return { place, kind, seconds, hours: here.hours, ...takenDown, ...dated };
  });
  const week = emptyWeek(problem, round);
  const [atBase = 0, ...atStations] = sharedOut(week, visits, spares);
  return {
    ...week,
    ...(week.otherDays && travelIn(week, round)),
    tasks,
    spares: atBase,
    stations: week.stations?.map(({ place }, index) => ({ place, spares: atStations[index]! })),
    nights: week.nights && {
      ...week.nights,
      tents: week.nights.tents.length > 0 ? tasks.map(({ place }) => place) : [],
    },
  };
}

/** The sketch as days for the week's planner to start from, trips that bring cameras in first. */
function sketchedDays({ teams }: WeekProblem, sketch: Sketch): DayOrder[] {
  const days = teams
    .flatMap(({ daySeconds }, team) => daySeconds.map((seconds, day) => ({ team, day, seconds })))
    .sort((a, b) => b.seconds - a.seconds || a.day - b.day);
  const dayOf = packTrips(
    sketch,
    days.map(({ seconds }) => seconds),
  );
  let task = 0;
  const trips = sketch.map(({ visits, cameras }, index) => ({
    day: dayOf[index],
    taken: cameras.wanted,
    visits: visits.map((): Visit => ({ kind: 'task', task: task++ })),
  }));
  trips.sort((a, b) => a.taken - b.taken);
  return days.flatMap(({ team, day }, index) => {
    const own = trips.filter((trip) => trip.day === index);
    const visits = own.flatMap((trip): Visit[] => [{ kind: 'base' }, ...trip.visits]).slice(1);
    return visits.length > 0 ? { team, day, visits } : [];
  });
}

function renumbered(days: TimedDay[], numberOf: (task: number) => number): TimedDay[] {
  return days.map((day) => ({
    ...day,
    visits: day.visits.map((visit) =>
      visit.kind === 'task' ? { ...visit, task: numberOf(visit.task) } : visit,
    ),
    stops: day.stops.map((stop) =>
      stop.task === undefined ? stop : { ...stop, task: numberOf(stop.task) },
    ),
  }));
}

/** Plans one round of a draft with the same solvers, and under the same rules, as `trapline plan`. */
export function routeRound(
  problem: SeasonProblem,
  draft: DraftSeason,
  round: number,
  options: { seed: number; stop: Stop },
): SeasonRound {
  const [sketch, spares] = [draft.sketches[round]!, draft.spares[round]!];
  const visits = sketch.flatMap((trip) => trip.visits);
  const week = weekOf(problem, visits, round, spares);
  const { days, travelSeconds } = replan(
    week,
    hasTreks(week) ? [] : sketchedDays(week, sketch),
    options,
  );
  const order = days.flatMap(tasksOf);
  const taskAt = (index: number): SeasonTask => ({
    site: visits[index]!.site,
    kind: visits[index]!.kind,
  });
  const unfitted = [...visits.keys()].filter((index) => !order.includes(index)).map(taskAt);
  const stationSpares = week.stations?.map((station) => station.spares) ?? [];
  return {
    round,
    tasks: [...order.map(taskAt), ...unfitted],
    spares,
    stationSpares,
    travelSeconds,
    days: renumbered(days, (task) => visits[task]!.site),
    unfitted,
  };
}
