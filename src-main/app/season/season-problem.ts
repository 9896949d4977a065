import { hasTeamDay, type PlanPlace, type SiteOrder } from '../../../src-shared/planning/plan.ts';
import { datesOf, dayCount, newTask, type Round } from '../../../src-shared/planning/round.ts';
import type { TaskKind } from '../../../src-shared/planning/task-kinds.ts';
import { MOST_ROUNDS } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import {
  type Cadence,
  dateOfRound,
  dateOfTask,
  roundOn,
} from '../../../src-shared/season/season.ts';
import { nightsWanted, roleOf } from '../../../src-shared/season/site-rules.ts';
import { sum } from '../../../src-shared/sum.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { least } from '../../solver/cheapest.ts';
import { basesOf } from '../../solver/model/nights.ts';
import { dayCountOf, travelOn, walkTime } from '../../solver/model/shifts.ts';
import type { DayOrder, Visit, WeekProblem, WeekTask } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import { ownTasksDueBy } from '../../survey/own-tasks.ts';
import {
  ALREADY,
  NEVER,
  type SeasonProblem,
  type SeasonSite,
  type Stay,
} from '../../survey/season/problem.ts';
import type { Upkeep } from '../../survey/season/upkeep.ts';
import type { Job } from '../../workers/job.ts';
import { workingDays } from '../planning/daylight.ts';
import { roundFacts } from '../planning/round-facts.ts';
import { refuseContradictions } from '../planning/round-rules.ts';
import { roundTravel } from '../planning/round-travel.ts';
import { weekProblem, weekTask } from '../planning/week-problem.ts';
import type { RestOfSeason } from './rest-of-season.ts';
import { seasonSites, workingAt } from './season-facts.ts';

function earlierStays({ earlier, cadence }: RestOfSeason): Map<number, Stay> {
  const stays = new Map<number, Stay>();
  for (const { date, tasks } of earlier) {
    for (const { siteId, task } of tasks.filter(({ task }) => task !== 'check')) {
      const stay = stays.get(siteId) ?? { place: ALREADY, collect: NEVER };
      stays.set(siteId, {
        ...stay,
        [task === 'collect' ? 'collect' : 'place']: roundOn(cadence, date),
      });
    }
  }
  return stays;
}

/** The earlier schedule's plans, without the sites and the days that the season no longer has. */
function earlierDays(
  { earlier, cadence, round }: RestOfSeason,
  sites: Site[],
  places: PlanPlace[],
): Map<number, DayOrder[]> {
  const numbers = new Map(sites.map(({ id }, site) => [id, site]));
  const orderOf = ({ team, day, visits, bedId }: SiteOrder): DayOrder => {
    const bed = bedId ? places.findLastIndex(({ siteId }) => siteId === bedId) : -1;
    return {
      team: team - 1,
      day: day - 1,
      ...(bed >= 0 && { bed }),
      visits: visits.flatMap((visit): Visit[] => {
        const task = numbers.get(Number(visit));
        return visit === 'base'
          ? [{ kind: 'base' }]
          : task === undefined
            ? []
            : [{ kind: 'task', task }];
      }),
    };
  };
  return new Map(
    earlier.map(({ date, days = [] }) => [
      roundOn(cadence, date),
      days.filter((day) => hasTeamDay(round, day)).map(orderOf),
    ]),
  );
}

/** For each place, the rounds in which it is closed or cut off on every day on which a team works. */
function closedRounds(weeks: readonly WeekProblem[]): number[][] {
  const [first] = weeks as [WeekProblem];
  const dayCount = dayCountOf(first);
  const places = Array.from({ length: first.placeCount }, (_, place) => place);
  const hasWay = (travel: WeekProblem, place: number): boolean =>
    travel.roads !== undefined ||
    basesOf(travel).some((base) => walkTime(travel, travel.teams[0]!, base, place) < Infinity);
  const cutOff = new Map(
    [first, ...(first.otherDays ?? []).map((other) => ({ ...first, ...other }))].map((travel) => [
      travel.walkSeconds,
      new Set(places.filter((place) => !hasWay(travel, place))),
    ]),
  );
  const never = [...cutOff.values()].reduce((a, b) => a.intersection(b));

  const closed = places.map((): number[] => []);
  weeks.forEach(({ teams }, round) => {
    const byDay = Array.from({ length: dayCount }, (_, day) => day)
      .filter((day) => teams.some(({ daySeconds }) => daySeconds[day]! > 0))
      .map((day) => {
        const lost = cutOff.get(travelOn(first, round * dayCount + day).walkSeconds)!;
        return new Set(teams[0]!.closedPlaces?.[day]).union(lost.difference(never));
      });
    const shut = byDay.length > 0 ? byDay.reduce((a, b) => a.intersection(b)) : places;
    for (const place of shut) closed[place]!.push(round);
  });
  return closed;
}

/** With the working `cameras` that stand there. Undefined if it has had its nights and holds none. */
function needsOf(
  { settings, round, cadence, camerasAt }: RestOfSeason,
  siteId: number,
):
  | (Omit<SeasonSite, 'place' | 'taskSeconds' | 'standing' | 'closed'> & { cameras?: number })
  | undefined {
  const { working, broken, nightsBy } = camerasAt(siteId);
  const permanent = roleOf(settings, siteId) === 'permanent';
  const shortOn = (date: IsoDate): number =>
    Math.max(0, nightsWanted(settings, siteId) - nightsBy(date));
  // A camera that went up on a round's third day comes down on a third day too.
  const short = shortOn(addDays(cadence.start, dayCount(round) - 1));
  const rounds = Math.ceil(short / settings.everyDays);
  const needs = { rounds, permanent, broken };

  if (working > 0)
    return { ...needs, readyDay: shortOn(dateOfRound(cadence, rounds)), cameras: working };
  if (rounds > 0 || permanent)
    return { ...needs, spareNights: rounds * settings.everyDays - short };
  return broken > 0 ? { ...needs, cameras: 0 } : undefined;
}

/** The battery check and the user's own kinds that have an interval, the most frequent first. */
function upkeepOf(
  { settings, round, cadence, facts, pending }: RestOfSeason,
  sites: Site[],
): Upkeep[] {
  const { batteryDays, everyDays } = settings;
  const pendingAt = Map.groupBy(pending?.tasks ?? [], ({ siteId }) => siteId);
  const job = (
    days: number,
    dueOn: (siteId: number) => IsoDate | undefined,
    ownKind?: string,
  ): Upkeep => ({
    ownKind,
    every: Math.max(1, Math.floor(days / everyDays)),
    dueBy: new Map(
      sites.flatMap(({ id }, site) => {
        const next = pendingAt
          .get(id)
          ?.find((each) => each.task !== 'check' || each.ownKind === ownKind);
        const date = next ? addDays(dateOfTask(pending!, next), days) : dueOn(id);
        return date ? [[site, roundOn(cadence, date)]] : [];
      }),
    ),
  });
  const own = (round.ownKinds ?? []).flatMap((kind) => {
    const due = ownTasksDueBy(facts.survey, [kind], dateOfRound(cadence, MOST_ROUNDS));
    const dueOn = new Map(due.map((each) => [each.task.siteId, each.dueOn]));
    return kind.everyDays === null ? [] : job(kind.everyDays, (id) => dueOn.get(id), kind.name);
  });
  const battery = (batteryDays === null ? [] : [batteryDays]).map((days) =>
    job(
      days,
      (id) =>
        workingAt(facts, id)
          .map(({ servicedOn }) => addDays(servicedOn, days))
          .sort()[0],
    ),
  );
  return [...battery, ...own].sort((a, b) => a.every - b.every);
}

/** A visit for upkeep is timed as if all of it were due. */
function timesAt(
  round: Round,
  siteId: number,
  upkeep: Upkeep[],
): Pick<SeasonSite, 'taskSeconds' | 'hours'> {
  const posed = (kind: TaskKind, ownKind?: string): WeekTask =>
    weekTask({ ...newTask(siteId, kind), ownKind }, 0, round, new Map());
  const taskSeconds = {
    collect: posed('collect').seconds,
    place: posed('place').seconds,
    replace: posed('replace').seconds,
    check: sum(upkeep, ({ ownKind }) => posed('check', ownKind).seconds),
  };
  return { taskSeconds, hours: posed('place').hours };
}

function dayOfSeason(cadence: Cadence, date: IsoDate): SeasonProblem['endBy'] {
  const round = roundOn(cadence, date);
  return { round, day: daysBetween(dateOfRound(cadence, round), date) };
}

export interface PosedSeason {
  problem: SeasonProblem;
  /** The problem's sites and places, in its order. */
  sites: Site[];
  places: PlanPlace[];
  upkeep: Upkeep[];
}

export async function seasonProblem(
  project: Project,
  rest: RestOfSeason,
  job: Job,
): Promise<PosedSeason> {
  const { settings, round, cadence, facts, walk, keep } = rest;
  const earlier = earlierStays(rest);
  const open = seasonSites(project, settings, round).flatMap((site) => {
    const needs = needsOf(rest, site.id);
    return needs ? { site, needs } : [];
  });
  const everywhere = { ...round, tasks: open.map(({ site }) => newTask(site.id, 'check')) };
  const known = roundFacts(project, everywhere, walk, settings.closures);
  refuseContradictions(known);
  const dates = Array.from({ length: MOST_ROUNDS }, (_, index) =>
    datesOf({ ...round, start: dateOfRound(cadence, index) }),
  );
  const { travel, places } = await roundTravel(project, known, dates.flat(), job);
  const weeks = Array.from({ length: MOST_ROUNDS }, (_, index) => {
    const dated = { ...round, tasks: [], devices: undefined, start: dateOfRound(cadence, index) };
    const days = workingDays({ ...known, round: dated }, known.sites[0]!, known.timeZone);
    // A round's tasks are not known yet, and any one may move all the cameras.
    const loading = { load: known.load, camerasMoved: settings.cameras };
    return weekProblem(
      { round: dated, sites: known.sites, closures: known.closures, ...loading },
      travel,
      days,
    );
  });
  const inSeason = new Set(open.map(({ site }) => site.id));
  const elsewhere = sum([...facts.standingAt.keys()], (id) =>
    inSeason.has(id) ? 0 : rest.camerasAt(id).working,
  );
  const closed = closedRounds(weeks);
  const sites = open.map(({ site }) => site);
  const upkeep = upkeepOf(rest, sites);
  const checkBy = (site: number): number =>
    least(upkeep, ({ dueBy }) => dueBy.get(site) ?? Infinity);

  const { nights } = weeks[0]!;
  const tents = round.tents ? sites.map((_, index) => index + 1) : [];
  const problem: SeasonProblem = {
    travel: { ...weeks[0]!, nights: nights && { ...nights, tents } },
    teams: weeks.map((week) => week.teams),
    sites: open.map(({ site, needs: { cameras, ...needs } }, index) => ({
      ...needs,
      ...timesAt(round, site.id, upkeep),
      standing: cameras === undefined ? undefined : { cameras, checkBy: checkBy(index) },
      place: index + 1,
      closed: closed[index + 1]!,
      earlier: earlier.get(site.id),
    })),
    cameras: Math.max(0, rest.cameras - elsewhere),
    checkEvery: upkeep[0]?.every ?? null,
    spread: settings.spread,
    endBy: settings.until === null ? undefined : dayOfSeason(cadence, settings.until),
    earlierDays: earlierDays(rest, sites, places),
    isAfresh: !keep,
    mayGain: !rest.isUnchanged,
  };
  return { problem, sites, places, upkeep };
}
