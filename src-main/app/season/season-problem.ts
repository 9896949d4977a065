import type { PlanPlace } from '../../../src-shared/planning/plan.ts';
import { datesOf, dayCount, newTask, type Round } from '../../../src-shared/planning/round.ts';
import type { TaskKind } from '../../../src-shared/planning/task-kinds.ts';
import { MOST_ROUNDS } from '../../../src-shared/project/limits.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import {
  type Cadence,
  dateOfRound,
  roundOn,
  type ScheduledRound,
  type SeasonSettings,
} from '../../../src-shared/season/season.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { addDays, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { least } from '../../solver/cheapest.ts';
import type { WeekTask } from '../../solver/model/week.ts';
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
import { nightsShort, type SeasonFacts, seasonSites, workingAt } from './season-facts.ts';

/** The part of a season that is still to be planned. Round 0 of `cadence` is its first. */
export interface RestOfSeason {
  settings: SeasonSettings;
  /** Gives the base, the teams and their days. */
  round: Round;
  cadence: Cadence;
  facts: SeasonFacts;
  cameras: number;
  /** What an earlier schedule still had to do, if it is to be kept. */
  earlier: readonly ScheduledRound[];
}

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

function closedRounds({ settings, cadence, round }: RestOfSeason, siteId: number): number[] {
  const closures = settings.closures.filter(
    ({ siteIds }) => siteIds.length === 0 || siteIds.includes(siteId),
  );
  const rounds = closures.flatMap(({ from, to }) => {
    const first = Math.max(0, roundOn(cadence, addDays(from, -dayCount(round))) + 1);
    const last = Math.min(roundOn(cadence, to), MOST_ROUNDS);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  return [...new Set(rounds)];
}

/** With the working `cameras` that stand there. Undefined if it has had its nights and holds none. */
function needsOf(
  rest: RestOfSeason,
  siteId: number,
): (Omit<SeasonSite, 'place' | 'taskSeconds' | 'standing'> & { cameras?: number }) | undefined {
  const { settings, cadence, facts } = rest;
  const working = workingAt(facts, siteId);
  const broken = (facts.standingAt.get(siteId)?.length ?? 0) - working.length;
  const permanent = settings.siteRules.some(
    (rule) => rule.siteId === siteId && rule.role === 'permanent',
  );
  // A camera that went up on a round's third day comes down on a third day too.
  const lastDay = addDays(cadence.start, dayCount(rest.round) - 1);
  const rounds = Math.ceil(nightsShort(settings, facts, siteId, lastDay) / settings.everyDays);
  const needs = { rounds, permanent, broken, closed: closedRounds(rest, siteId) };

  if (working.length > 0) {
    const readyDay = nightsShort(settings, facts, siteId, dateOfRound(cadence, rounds));
    return { ...needs, readyDay, cameras: working.length };
  }
  if (rounds > 0 || permanent) return needs;
  return broken > 0 ? { ...needs, cameras: 0 } : undefined;
}

/** The battery check and the user's own kinds that have an interval, the most frequent first. */
function upkeepOf({ settings, round, cadence, facts }: RestOfSeason, sites: Site[]): Upkeep[] {
  const { batteryDays, everyDays } = settings;
  const job = (days: number, dueOn: (siteId: number) => IsoDate | undefined): Upkeep => ({
    every: Math.max(1, Math.floor(days / everyDays)),
    dueBy: new Map(
      sites.flatMap(({ id }, site) => {
        const date = dueOn(id);
        return date ? [[site, roundOn(cadence, date)]] : [];
      }),
    ),
  });
  const own = (round.ownKinds ?? []).flatMap((kind) => {
    const due = ownTasksDueBy(facts.survey, [kind], dateOfRound(cadence, MOST_ROUNDS));
    const dueOn = new Map(due.map((each) => [each.task.siteId, each.dueOn]));
    return kind.everyDays === null
      ? []
      : { ...job(kind.everyDays, (id) => dueOn.get(id)), ownKind: kind.name };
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
  walk: WalkingOverrides,
  job: Job,
): Promise<PosedSeason> {
  const { settings, round, cadence, facts } = rest;
  const earlier = earlierStays(rest);
  const open = seasonSites(project, settings, round).flatMap((site) => {
    const needs = needsOf(rest, site.id);
    return needs ? { site, needs } : [];
  });
  const everywhere = { ...round, tasks: open.map(({ site }) => newTask(site.id, 'check')) };
  const known = roundFacts(project, everywhere, walk);
  refuseContradictions(known);
  const dates = Array.from({ length: MOST_ROUNDS }, (_, index) =>
    datesOf({ ...round, start: dateOfRound(cadence, index) }),
  );
  const { travel, places } = await roundTravel(project, known, dates.flat(), job);
  const weeks = Array.from({ length: MOST_ROUNDS }, (_, index) => {
    const dated = {
      ...round,
      tasks: [],
      devices: undefined,
      start: round.dayHours === null ? null : dateOfRound(cadence, index),
    };
    const days = workingDays({ ...known, round: dated }, known.sites[0]!, known.timeZone);
    // A round's tasks are not known yet, and any one may move all the cameras.
    const loading = { load: known.load, camerasMoved: settings.cameras };
    return weekProblem({ round: dated, sites: known.sites, ...loading }, travel, days);
  });
  const inSeason = new Set(open.map(({ site }) => site.id));
  const elsewhere = [...facts.standingAt.keys()]
    .filter((id) => !inSeason.has(id))
    .flatMap((id) => workingAt(facts, id));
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
      earlier: earlier.get(site.id),
    })),
    cameras: Math.max(0, rest.cameras - elsewhere.length),
    checkEvery: upkeep[0]?.every ?? null,
    spread: settings.spread,
  };
  return { problem, sites, places, upkeep };
}
