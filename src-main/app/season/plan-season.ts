import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import {
  type Cadence,
  dateOfRound,
  roundOn,
  type Schedule,
  scheduleTravel,
  type SeasonSettings,
} from '../../../src-shared/season/season.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import { addDays, daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { isBetter } from '../../solver/model/aims.ts';
import { type Project, transact } from '../../store/project.ts';
import { recordsRevision } from '../../store/records/records.ts';
import { seasonAims } from '../../survey/season/plan-season.ts';
import type { SeasonPlan, SeasonProblem } from '../../survey/season/problem.ts';
import { type Job, quietJob, throwIfCancelled } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { currentRound } from '../planning/current-round.ts';
import { todayIn } from '../survey/field-state.ts';
import { explainChanges, stillToDo } from './explain-changes.ts';
import {
  currentSchedule,
  saveSchedule,
  saveSeasonSettings,
  seasonSettings,
} from './saved-season.ts';
import { scheduledRounds } from './scheduled-rounds.ts';
import { camerasLeft, seasonBasis, seasonFacts, seasonSites } from './season-facts.ts';
import { type RestOfSeason, seasonProblem } from './season-problem.ts';

export interface SeasonRequest {
  settings: SeasonSettings & { start: IsoDate };
  /** Gives the base, the teams and their days. */
  round: Round;
  walk?: WalkingOverrides;
  seed?: number;
  /** The same season as it was planned before. Its past rounds stay, and with `keep`, all else that can. */
  before?: Schedule | undefined;
  keep?: boolean;
  /** No round is planned that would be over before this date. */
  notBefore?: IsoDate | undefined;
  /** Leaves out what other means would make of the season. */
  isQuick?: boolean;
}

function refuseImpossible(project: Project, { settings, round }: SeasonRequest): void {
  const { cameras, batteryDays, everyDays, start, until } = settings;
  const sites = seasonSites(project, settings, round);
  const permanent = new Set(
    settings.siteRules.filter(({ role }) => role === 'permanent').map(({ siteId }) => siteId),
  );
  const kept = sites.filter(({ id }) => permanent.has(id)).length;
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

async function outlookFor(
  problem: SeasonProblem,
  rest: RestOfSeason,
  lastRound: number,
  job: Job,
): Promise<Pick<Schedule, 'endByCameras' | 'shortfall'>> {
  const {
    cadence,
    settings: { until, everyDays },
  } = rest;
  const end = dateOfRound(cadence, lastRound);
  const isLate = until !== null && end > until;
  job.report({ message: say('season.comparing') });
  const limits = { lateAfter: isLate ? roundOn(cadence, until) : null, mostDays: everyDays };
  const { byCameras, more } = await runTask('season', 'seasonOutlook', { problem, limits }, job);
  const endByCameras = byCameras.map(({ cameras, lastRound: round }) => ({
    cameras: cameras + rest.cameras - problem.cameras,
    end: cameras === problem.cameras ? end : round === null ? null : dateOfRound(cadence, round),
  }));
  return {
    endByCameras,
    shortfall: isLate ? { until, weeks: Math.ceil(daysBetween(until, end) / 7), ...more } : null,
  };
}

/** Plans what the records leave of a season. Nothing is saved. */
export async function planSeason(
  project: Project,
  request: SeasonRequest,
  job: Job,
): Promise<Schedule> {
  refuseImpossible(project, request);
  const { settings, round, walk = {}, seed = 1, before, notBefore } = request;
  const whole: Cadence = { start: settings.start, everyDays: settings.everyDays };
  const revision = recordsRevision(project);
  const facts = seasonFacts(project, whole, round);
  const notOver = notBefore ? roundOn(whole, addDays(notBefore, -dayCount(round))) + 1 : 0;
  const cadence = { ...whole, start: dateOfRound(whole, Math.max(facts.nextRound, notOver)) };
  const writtenOff =
    before?.writtenOff.filter((name) => facts.outOfUse.includes(name)) ?? facts.outOfUse;
  const cameras = camerasLeft(settings.cameras, writtenOff, facts);
  const earlier = before && request.keep ? stillToDo(before, facts) : [];
  const rest = { settings, round, cadence, facts, cameras, earlier };

  const posed = await seasonProblem(project, rest, walk, job);
  const { problem, sites } = posed;
  const { plan, compactSeconds } = await searchSeason(
    problem,
    { timeLimit: settings.searchSeconds, seed },
    job,
  );
  const rounds = await scheduledRounds(project, rest, posed, plan.rounds, walk, job);
  const past = before?.rounds.filter(({ date }) => date < cadence.start) ?? [];
  const outlook = request.isQuick
    ? { endByCameras: [], shortfall: null }
    : await outlookFor(problem, rest, plan.rounds.at(-1)?.round ?? 0, job);
  throwIfCancelled(job);
  return {
    ...whole,
    ...outlook,
    plannedFrom: cadence.start,
    rounds: [...past, ...rounds],
    unserved: plan.unserved.map(({ site, reason }) => ({ siteId: sites[site]!.id, reason })),
    cameras,
    writtenOff,
    compactSeconds: compactSeconds && compactSeconds + scheduleTravel({ rounds: past }),
    changes: before && request.keep ? explainChanges(rest, before, rounds) : [],
    basis: seasonBasis(project, settings, round),
    recordsRevision: revision,
    seed,
  };
}

/** What the Season screen asks for as it stands. */
export function savedSeasonRequest(
  project: Project,
  { keep = false, fromToday = false } = {},
): SeasonRequest {
  const today = todayIn(project);
  const saved = seasonSettings(project);
  const settings = { ...saved, start: saved.start ?? today };
  const last = currentSchedule(project);
  const before =
    last?.start === settings.start && last.everyDays === settings.everyDays ? last : undefined;
  const notBefore = fromToday ? today : before?.plannedFrom;
  return { settings, round: currentRound(project), before, keep, notBefore };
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
    plan: isBetter(seasonAims(second), seasonAims(first)) ? second : first,
    compactSeconds: null,
  };
}
