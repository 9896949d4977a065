import type { Alternative } from '../../../src-shared/api/repair.ts';
import { Refusal, say } from '../../../src-shared/message.ts';
import { type Plan, type PlanContent, siteOrderOf } from '../../../src-shared/plan.ts';
import { WALKING_MODELS, type WalkingModel } from '../../../src-shared/walking.ts';
import { byPlaces } from '../../solver/alternatives/rank.ts';
import { strainCosts, strainOf } from '../../solver/alternatives/strain.ts';
import {
  bestFrom,
  doesAsMuch,
  isNearlyAsGood,
  routesKey,
  variationsOf,
} from '../../solver/alternatives/variations.ts';
import { checkWeek } from '../../solver/week/check-week.ts';
import { withParking } from '../../solver/week/parking.ts';
import type { CheckedWeek } from '../../solver/week/problem.ts';
import type { Project } from '../../store/project.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { type Job, quietJob, throwIfCancelled } from '../../workers/job.ts';
import { buildPlan, unprovenOrder } from '../planning/build-plan.ts';
import { orderOfDay, orderOfSites } from '../planning/day-orders.ts';
import { type PreparedRound, prepareRound } from '../planning/prepare-round.ts';
import { traceLegs } from '../planning/trace-legs.ts';
import { isRecorded, stepsOf } from '../repair/progress.ts';
import { sharedTime } from '../repair/shared-time.ts';
import { stableArea } from '../stability/stable-area.ts';

/** As many as fit side by side. */
const MOST_SHOWN = 4;
/** A week needs longer searches than a trip, and so gets fewer. */
const TRIALS = { trip: 20, week: 5 };
/** Of the round's search time. */
const SHARES = { otherModel: 0.3, stableArea: 0.5 };

/** What the other walking model would plan, timed by the plan's own. */
async function byOtherModel(
  project: Project,
  prepared: PreparedRound,
  plan: Plan,
  job: Job,
): Promise<{ model: WalkingModel; week: CheckedWeek }> {
  const own = plan.walk.model ?? walkingSettings.read(project).model;
  const model = WALKING_MODELS.find((each) => each !== own)!;
  const other = await prepareRound(project, plan.round, { ...plan.walk, model }, job);
  const start = checkWeek(
    other.problem,
    plan.days.map((day) => orderOfSites(other, siteOrderOf(day))),
  );
  const seconds = SHARES.otherModel * plan.round.searchSeconds;
  const stop = sharedTime(seconds, say('alternatives.otherModel'), job)(1);
  const orders = bestFrom(other.problem, start, plan.seed, stop);
  // Each model has its own parking places.
  const reparked = orders.map((order) => withParking(prepared.problem, order));
  return { model, week: checkWeek(prepared.problem, reparked) };
}

/** The first of each set of plans that walk the same routes. */
function distinct(weeks: CheckedWeek[]): CheckedWeek[] {
  return [...Map.groupBy(weeks, routesKey).values()].map(([first]) => first!);
}

/** A bound on the best plan's travel holds whichever plan is taken in its place. */
function contentOf(prepared: PreparedRound, plan: Plan, week: CheckedWeek): PlanContent {
  const { seed, nearestFirstSeconds, clusters } = plan;
  const isCurrentTerrain = prepared.basis === plan.basis;
  const lowerBoundSeconds = isCurrentTerrain
    ? Math.min(plan.lowerBoundSeconds, week.travelSeconds)
    : 0;
  const found = { ...unprovenOrder(week.days), seed, lowerBoundSeconds };
  return {
    ...buildPlan(prepared, found),
    clusters,
    ...(isCurrentTerrain && { nearestFirstSeconds }),
  };
}

/**
 * A plan, the other walking model's, and the sturdiest of those that are nearly as good, ranked by
 * stable area and by how they fare with slow legs. Nothing is saved.
 */
export async function findAlternatives(
  project: Project,
  plan: Plan,
  job: Job,
): Promise<Alternative[]> {
  if (plan.repair || stepsOf(project, plan).some(isRecorded))
    throw new Refusal('alternatives.begun');
  const { round, seed } = plan;
  const prepared = await prepareRound(project, round, plan.walk, job);
  const { problem } = prepared;
  const current = checkWeek(
    problem,
    plan.days.map((day) => orderOfDay(prepared, day)),
  );
  const other = await byOtherModel(project, prepared, plan, job);

  const count = round.dayHours === null ? TRIALS.trip : TRIALS.week;
  const stopAfter = sharedTime(round.searchSeconds, say('alternatives.searching'), job);
  const isValid = (week: CheckedWeek): boolean => doesAsMuch(problem, current, week);
  const rivals = distinct(
    [other.week, ...variationsOf(problem, current, { seed, count, stopAfter })].filter(isValid),
  );
  const judged = distinct([current, ...rivals]).map((week) => ({
    week,
    isCurrent: week === current,
    bestBy: isValid(other.week) && routesKey(week) === routesKey(other.week) ? other.model : null,
    strain: strainOf(problem, week, { seed, count, rivals }),
  }));
  const nearly = judged.filter(({ week }) => isNearlyAsGood(current, week));
  const shortlist = new Set([
    ...judged.filter(({ isCurrent, bestBy }) => isCurrent || bestBy),
    ...byPlaces(
      nearly,
      ({ strain }) => strainCosts(strain),
      ({ week }) => [week.travelSeconds],
    ),
  ]);

  const shown = [...shortlist].slice(0, MOST_SHOWN);
  const alternatives: Alternative[] = [];
  for (const { week, ...facts } of shown) {
    throwIfCancelled(job);
    job.report({
      message: say('alternatives.mapping'),
      fraction: alternatives.length / shown.length,
    });
    const content = facts.isCurrent
      ? plan
      : await traceLegs(project, contentOf(prepared, plan, week), quietJob(job));
    const timeLimit = SHARES.stableArea * round.searchSeconds;
    const area = await stableArea(project, content, { timeLimit }, quietJob(job));
    alternatives.push({ ...facts, plan: content, stableArea: area });
  }
  throwIfCancelled(job);
  return byPlaces(
    alternatives.sort((a, b) => a.plan.travelSeconds - b.plan.travelSeconds),
    (each) => [-Math.round(100 * (each.stableArea?.holds ?? 0))],
    ({ strain }) => strainCosts(strain),
  );
}
