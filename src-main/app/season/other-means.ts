import { dayCount } from '../../../src-shared/planning/round.ts';
import { MOST_CAMERAS, MOST_DAYS } from '../../../src-shared/project/limits.ts';
import { dateOfRound, type Schedule } from '../../../src-shared/season/season.ts';
import { say } from '../../../src-shared/text/message.ts';
import { daysBetween, type IsoDate } from '../../../src-shared/time/calendar.ts';
import { isBetter } from '../../solver/model/aims.ts';
import type { Project } from '../../store/project.ts';
import type { Means, Outlook } from '../../survey/season/outlook.ts';
import type { SeasonPlan, SeasonProblem } from '../../survey/season/problem.ts';
import { endsLate } from '../../survey/season/try-out.ts';
import { type Job, quietJob, shouldStop } from '../../workers/job.ts';
import { runTask } from '../../workers/run-task.ts';
import { type RestOfSeason, restOfSeason, type SeasonRequest } from './rest-of-season.ts';
import { seasonProblem } from './season-problem.ts';

interface PlannedRest {
  request: SeasonRequest & { seed: number };
  rest: RestOfSeason;
  problem: SeasonProblem;
  plan: SeasonPlan;
  /** The last day with work, if any is left. */
  lastDay: IsoDate | undefined;
}

function withMore(
  { settings, round, ...request }: SeasonRequest,
  means: Means,
  count: number,
): SeasonRequest {
  const more = (of: Means): number => (means === of ? count : 0);
  const teams = round.teams.map((team) => ({
    ...team,
    carry: team.carry && team.carry + more('carry'),
  }));
  return {
    ...request,
    settings: { ...settings, cameras: settings.cameras + more('cameras') },
    round: { ...round, teams, carry: round.carry + more('carry'), days: round.days + more('days') },
  };
}

/** Runs the part of Plan the season that settles its length, on the settings as the user would make them. */
async function endsInTime(
  project: Project,
  { request, plan }: PlannedRest,
  means: Means,
  count: number,
  job: Job,
): Promise<boolean> {
  const rest = {
    ...restOfSeason(project, withMore(request, means, count)),
    keep: false,
    earlier: [],
  };
  const { problem } = await seasonProblem(project, rest, job);
  const search = { problem, seed: request.seed, timeLimit: rest.settings.searchSeconds };
  const tried = await runTask('season', 'trySeason', search, job);
  const leavesMoreOut = isBetter(plan.aims.slice(0, 2), tried.aims.slice(0, 2));
  return !shouldStop(job) && !leavesMoreOut && !endsLate(problem, tried.rounds);
}

/** A guess is only a sketch's, so it is tried, and then larger numbers. */
async function remedy(
  project: Project,
  planned: PlannedRest,
  means: Means,
  [guess, most]: [number | null, number],
  job: Job,
): Promise<number | null> {
  if (guess === null) return null;
  for (const count of new Set(
    [guess, guess + 1, 2 * guess + 2, most].filter((each) => each <= most),
  )) {
    if (shouldStop(job)) break;
    if (await endsInTime(project, planned, means, count, job)) return count;
  }
  return null;
}

/** Estimates, held to the one point that is known: no fewer cameras end sooner, and no more end later. */
function endByCameras(
  { rest, problem, plan }: PlannedRest,
  guesses: Outlook['byCameras'],
): Schedule['endByCameras'] {
  const own = plan.rounds.at(-1)?.round ?? 0;
  let soonest = Infinity;
  return guesses.map(({ cameras, lastRound }) => {
    soonest = cameras === problem.cameras ? own : Math.min(soonest, lastRound ?? Infinity);
    const round = cameras < problem.cameras ? Math.max(soonest, own) : soonest;
    return {
      cameras: cameras + rest.cameras - problem.cameras,
      end: round === Infinity ? null : dateOfRound(rest.cadence, round),
    };
  });
}

/** What other numbers of cameras would do, and for a late season, what would end it in time. */
export async function otherMeans(
  project: Project,
  planned: PlannedRest,
  job: Job,
): Promise<Pick<Schedule, 'endByCameras' | 'shortfall'>> {
  const { request, rest, problem, lastDay } = planned;
  const { settings, round } = rest;
  const { until } = settings;
  const weeks = until && lastDay ? Math.ceil(daysBetween(until, lastDay) / 7) : 0;
  const late = weeks > 0 ? { until: until!, weeks, cameras: null, days: null, carry: null } : null;
  if (request.isQuick) return { endByCameras: [], shortfall: late };

  const mostDays = round.dayHours === null ? 1 : Math.min(settings.everyDays, MOST_DAYS);
  const most = {
    cameras: late ? Math.min(problem.sites.length, MOST_CAMERAS - settings.cameras) : 0,
    carry: late
      ? Math.max(0, problem.cameras - Math.min(...problem.teams[0]!.map(({ carry }) => carry)))
      : 0,
    days: late ? mostDays - dayCount(round) : 0,
  };
  job.report({ message: say('season.comparing') });
  const search = { problem, most, seed: request.seed, timeLimit: settings.searchSeconds };
  const { byCameras, more } = await runTask('season', 'seasonOutlook', search, job);
  if (!late) return { endByCameras: endByCameras(planned, byCameras), shortfall: null };

  job.report({ message: say('season.tryingRemedies') });
  const [cameras = null, days = null, carry = null] = await Promise.all(
    (['cameras', 'days', 'carry'] as const).map((means) =>
      remedy(project, planned, means, [more[means], most[means]], quietJob(job)),
    ),
  );
  return {
    endByCameras: endByCameras(planned, byCameras),
    shortfall: { ...late, cameras, days, carry },
  };
}
