import { replan } from '../../solver/analysis/replan.ts';
import type { WeekOptions } from '../../solver/fleet/plan-week.ts';
import { hasTreks } from '../../solver/model/nights.ts';
import { tasksOf } from '../../solver/model/orders.ts';
import { dayCountOf, travelOn } from '../../solver/model/shifts.ts';
import type { DayOrder, TimedDay, Visit, WeekProblem } from '../../solver/model/week.ts';
import { emptyWeek } from './capacity.ts';
import type { SeasonProblem, SeasonRound, SeasonTask } from './problem.ts';
import { type DraftSeason, packTrips, type Sketch } from './sketch.ts';
import { sharedOut, sparesNeeded, withSpares } from './station-spares.ts';
import { camerasAt, type SeasonVisit } from './visits.ts';

/** By site, the days of a round within which its visit must fall. */
export type DueDays = ReadonlyMap<number, { firstDay?: number; lastDay?: number }>;

export interface RoundToRoute {
  round: number;
  dueDays: DueDays;
  /** A plan to start from, with its tasks numbered by site. The sketch stands in for none. */
  from?: DayOrder[] | undefined;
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

function weekOf(
  problem: SeasonProblem,
  visits: SeasonVisit[],
  { round, dueDays }: RoundToRoute,
  spares: number,
): WeekProblem {
  const tasks = visits.map(({ site, place, kind, seconds }) => {
    const here = problem.sites[site]!;
    const broken = kind === 'collect' && here.standing ? here.broken : 0;
    const takenDown = kind === 'collect' && { cameras: camerasAt(here) + broken, broken };
    // If something has to wait for another round, a battery check cannot.
    const priority = Number(kind === 'check');
    return {
      place,
      kind,
      seconds,
      priority,
      hours: here.hours,
      ...takenDown,
      ...dueDays.get(site),
    };
  });
  const week = emptyWeek(problem, round);
  return {
    ...withSpares(week, sharedOut(week, visits, spares)),
    ...(week.otherDays && travelIn(week, round)),
    tasks,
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

function bySite(days: TimedDay[], visits: readonly SeasonVisit[]): TimedDay[] {
  return days.map((day) => ({
    ...day,
    visits: day.visits.map((visit) =>
      visit.kind === 'task' ? { ...visit, task: visits[visit.task]!.site } : visit,
    ),
    stops: day.stops.map((stop) =>
      stop.task === undefined ? stop : { ...stop, task: visits[stop.task]!.site },
    ),
  }));
}

function byTask(days: DayOrder[], visits: readonly SeasonVisit[]): DayOrder[] {
  const taskAt = new Map(visits.map(({ site }, task) => [site, task]));
  return days.map(({ team, day, bed, visits: own }) => ({
    team,
    day,
    bed,
    visits: own.flatMap((visit): Visit[] => {
      if (visit.kind !== 'task') return [visit];
      const task = taskAt.get(visit.task);
      return task === undefined ? [] : [{ kind: 'task', task }];
    }),
  }));
}

/** Plans one round of a draft with the same solvers, rules and aim as `trapline plan`. */
export function routeRound(
  problem: SeasonProblem,
  draft: DraftSeason,
  asked: RoundToRoute,
  options: Pick<WeekOptions, 'seed' | 'stop' | 'highs' | 'bounds'>,
): SeasonRound {
  const { round, from } = asked;
  const [sketch, spares] = [draft.sketches[round]!, draft.spares[round]!];
  const visits = sketch.flatMap((trip) => trip.visits);
  const week = weekOf(problem, visits, asked, spares);
  const start = from ? byTask(from, visits) : hasTreks(week) ? [] : sketchedDays(week, sketch);
  const { days, travelSeconds, steps } = replan(week, start, options);
  const order = days.flatMap(tasksOf);
  const taskAt = (index: number): SeasonTask => ({
    site: visits[index]!.site,
    kind: visits[index]!.kind,
  });
  const unfitted = [...visits.keys()].filter((index) => !order.includes(index)).map(taskAt);
  const stationSpares = week.stations?.length ? sparesNeeded(week, days) : [];
  return {
    round,
    tasks: [...order.map(taskAt), ...unfitted],
    spares,
    stationSpares,
    travelSeconds,
    days: bySite(days, visits),
    unfitted,
    steps,
  };
}
