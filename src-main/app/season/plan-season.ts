import { dayCount } from '../../../src-shared/planning/round.ts';
import {
  lastDayOf,
  type Schedule,
  type ScheduledRound,
  scheduleTravel,
} from '../../../src-shared/season/season.ts';
import { nightsWanted, roleOf } from '../../../src-shared/season/site-rules.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import { addDays } from '../../../src-shared/time/calendar.ts';
import { isBetter } from '../../solver/model/aims.ts';
import { type Project, transact } from '../../store/project.ts';
import { recordsRevision } from '../../store/records/records.ts';
import type { SeasonPlan, SeasonProblem } from '../../survey/season/problem.ts';
import { deploymentsSince, nightsWorked } from '../../survey/season/progress.ts';
import { type Job, quietJob, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { currentRound } from '../planning/current-round.ts';
import { todayIn } from '../survey/field-state.ts';
import { explainChanges } from './explain-changes.ts';
import { otherMeans } from './other-means.ts';
import { type RestOfSeason, restOfSeason, type SeasonRequest } from './rest-of-season.ts';
import {
  currentSchedule,
  saveSchedule,
  saveSeasonSettings,
  seasonSettings,
} from './saved-season.ts';
import { scheduledRounds } from './scheduled-rounds.ts';
import { asWalked, hasMissed, pastOf, roundsLeft } from './season-account.ts';
import { seasonBasis, seasonFacts, seasonSites, workingAt } from './season-facts.ts';
import { seasonProblem } from './season-problem.ts';

/** A site that had its nights within so many days before a season may be in it by mistake. */
const RECENT_DAYS = 180;

function refuseImpossible(project: Project, { settings, round }: SeasonRequest): void {
  const { cameras, batteryDays, everyDays, start, until } = settings;
  const sites = seasonSites(project, settings, round);
  const kept = sites.filter(({ id }) => roleOf(settings, id) === 'permanent').length;
  const needed = kept + (kept < sites.length ? 1 : 0);
  const backwards = settings.closures.find(({ from, to }) => to < from);
  if (sites.length === 0) throw new Refusal('season.noSites');
  if (cameras < needed) throw new Refusal('season.tooFewCameras', { cameras, needed, kept });
  if (dayCount(round) > everyDays)
    throw new Refusal('season.roundsOverlap', { days: round.days, everyDays });
  if (batteryDays !== null && batteryDays < everyDays)
    throw new Refusal('season.checksTooOften', { batteryDays, everyDays });
  if (until !== null && until < start)
    throw new Refusal('season.backwards', { from: start, to: until });
  if (backwards) throw new Refusal('season.backwards', { from: backwards.from, to: backwards.to });
}

function surveyedLately({ settings, facts }: RestOfSeason, siteIds: number[]): number[] {
  const recent = deploymentsSince(facts.survey.deployments, addDays(facts.since, -RECENT_DAYS));
  const before = Map.groupBy(
    recent.filter(({ start }) => start < facts.since),
    ({ siteId }) => siteId,
  );
  return siteIds.filter(
    (id) =>
      !facts.deploymentsAt.has(id) &&
      nightsWorked(before.get(id) ?? [], facts.since) >= nightsWanted(settings, id),
  );
}

function checkedLate(
  { settings, facts, pending }: RestOfSeason,
  rounds: ScheduledRound[],
): number[] {
  const { batteryDays } = settings;
  if (batteryDays === null) return [];
  const visits = [...(pending ? [pending] : []), ...rounds].flatMap(({ date, tasks }) =>
    tasks.map(({ siteId }) => [siteId, date] as const),
  );
  return [...new Map(visits.reverse())].flatMap(([siteId, date]) =>
    workingAt(facts, siteId).some(({ servicedOn }) => addDays(servicedOn, batteryDays) < date)
      ? siteId
      : [],
  );
}

/** Plans what the records leave of a season. Nothing is saved. */
export async function planSeason(
  project: Project,
  request: SeasonRequest,
  job: Job,
): Promise<Schedule> {
  refuseImpossible(project, request);
  const { settings, round, seed = 1, before, notBefore, firstStart = settings.start } = request;
  const revision = recordsRevision(project);
  const rest = restOfSeason(project, request);
  const { facts, cadence, kept, pending, cameras, writtenOff } = rest;

  const posed = await seasonProblem(project, rest, job);
  const { problem, sites } = posed;
  const { plan, compactSeconds } = await searchSeason(
    problem,
    { timeLimit: settings.searchSeconds, seed },
    job,
  );
  const rounds = await scheduledRounds(project, rest, posed, plan.rounds, job);
  const last = rounds.at(-1);
  const planned = {
    request: { ...request, seed },
    rest,
    problem,
    plan,
    lastDay: last && lastDayOf(last),
  };
  const outlook = await otherMeans(project, planned, job);
  throwIfCancelled(job);
  const againIds = surveyedLately(
    rest,
    sites.map(({ id }) => id),
  );
  const lateCheckIds = checkedLate(rest, rounds);
  const plannedFrom = pending?.date ?? cadence.start;
  const schedule: Schedule = {
    start: settings.start,
    everyDays: settings.everyDays,
    ...(facts.since < settings.start && { since: facts.since }),
    ...(notBefore && { postponedOn: notBefore }),
    ...(againIds.length > 0 && { againIds }),
    ...(lateCheckIds.length > 0 && { lateCheckIds }),
    ...outlook,
    firstStart,
    plannedFrom,
    past: pastOf(facts, plannedFrom),
    rounds: [...kept, ...rounds],
    unserved: plan.unserved.map(({ site, reason }) => ({ siteId: sites[site]!.id, reason })),
    cameras,
    writtenOff,
    compactSeconds: null,
    changes: before && request.keep ? explainChanges(rest, before, rounds) : [],
    basis: seasonBasis(project, settings, round),
    recordsRevision: revision,
    seed,
  };
  const walkedSeconds = scheduleTravel(asWalked(project, schedule, facts)) - plan.travelSeconds;
  return { ...schedule, compactSeconds: compactSeconds && compactSeconds + walkedSeconds };
}

/**
 * What the Season screen asks for as it stands. A season that has begun goes on whatever its first round
 * is changed to, until it is finished or its schedule is discarded.
 */
export function savedSeasonRequest(
  project: Project,
  { keep = false, fromToday = false } = {},
): SeasonRequest {
  const [today, saved, round, last] = [
    todayIn(project),
    seasonSettings(project),
    currentRound(project),
    currentSchedule(project),
  ];
  const settings = { ...saved, start: saved.start ?? today };
  const request = { settings, round, keep, notBefore: fromToday ? today : undefined };
  if (!last) return request;
  const firstStart = last.firstStart ?? last.start;
  if (last.start === settings.start)
    return {
      ...request,
      firstStart,
      before: last,
      notBefore: request.notBefore ?? last.postponedOn,
    };
  const facts = seasonFacts(project, last, round);
  if (!facts.lastDate) return { ...request, firstStart };
  const goesOn =
    settings.start <= facts.lastDate ||
    roundsLeft(project, last, facts).length > 0 ||
    hasMissed(project, last, facts);
  return goesOn ? { ...request, firstStart, before: last } : request;
}

/** Plans the season of the Season screen, and saves it. */
export async function planSavedSeason(
  project: Project,
  how: { keep: boolean; fromToday: boolean },
  job: Job,
): Promise<Schedule> {
  const schedule = await planSeason(project, savedSeasonRequest(project, how), job);
  transact(project, () => {
    saveSeasonSettings(project, { ...seasonSettings(project), start: schedule.start });
    saveSchedule(project, schedule);
  });
  return schedule;
}

/**
 * Two searches side by side: from two seeds, or for a spread season, one of them without the
 * spreading, whose travel shows what it costs.
 */
async function searchSeason(
  problem: SeasonProblem,
  { timeLimit, seed }: { timeLimit: number; seed: number },
  job: Job,
): Promise<{ plan: SeasonPlan; compactSeconds: number | null }> {
  job.report({ message: say('season.searching'), fraction: 0 });
  const [first, second] = await Promise.all([
    runTask('season', 'searchSeason', { problem, seed, timeLimit }, job),
    runTask(
      'season',
      'searchSeason',
      { problem: { ...problem, spread: false }, seed: seed + 1, timeLimit },
      quietJob(job),
    ),
  ]);
  throwIfCancelled(job);
  if (problem.spread) return { plan: first, compactSeconds: second.travelSeconds };
  return {
    plan: isBetter(second.aims, first.aims) ? second : first,
    compactSeconds: null,
  };
}
