import type { Alternative } from '../../../src-shared/api/repair.ts';
import { editionOf, type Plan, type PlanContent } from '../../../src-shared/planning/plan.ts';
import { aimOf } from '../../../src-shared/planning/round.ts';
import { WALKING_MODELS, type WalkingModel } from '../../../src-shared/terrain/walking.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import {
  byPlaces,
  robustnessCosts,
  robustnessOf,
} from '../../solver/analysis/alternatives/robustness.ts';
import {
  doesSameWork,
  isNearlyAsGood,
  linesKey,
  routesKey,
  variationsOf,
  withSameWork,
  withTeamsAligned,
} from '../../solver/analysis/alternatives/variations.ts';
import { replan } from '../../solver/analysis/replan.ts';
import { ranked } from '../../solver/model/aims.ts';
import { checkWeek } from '../../solver/model/check-week.ts';
import { orderOn } from '../../solver/model/orders.ts';
import { withParking } from '../../solver/model/parking.ts';
import type { CheckedWeek, WeekProblem } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { unprovenOrder } from '../planning/build-plan.ts';
import { type PosedRound, poseRound } from '../planning/pose-round.ts';
import { pinsOf } from '../planning/saved-plans.ts';
import { traceTogether, withPathsOf } from '../planning/trace-legs.ts';
import { isRecorded, stepsOf } from '../repair/progress.ts';
import { sharedTime } from '../repair/shared-time.ts';
import { freshFacts } from '../stability/pose-plan.ts';
import { telling } from '../stability/share-out.ts';
import { stableAreas } from '../stability/stable-area.ts';

/** As many as fit side by side. */
const MOST_SHOWN = 4;
/** A week needs longer searches than a trip, and so gets fewer. */
const TRIALS = { trip: 20, week: 5 };
/** Of the round's search time. */
const SHARES = { otherModel: 0.3, stableArea: 0.5 };

type Candidate = Omit<Alternative, 'plan' | 'stableArea'> & { week: CheckedWeek };

/** The round by the plan's own walking model, and by the other, which `model` names. */
interface BothModels {
  posed: PosedRound;
  model: WalkingModel;
  other: PosedRound;
}

/** The other model comes first, so that the plan's own ground is built once, and stays in hand. */
async function poseByBothModels(project: Project, plan: Plan, job: Job): Promise<BothModels> {
  const own = plan.walk.model ?? walkingSettings.read(project).model;
  const model = WALKING_MODELS.find((each) => each !== own)!;
  const [facts, kept] = [freshFacts(project, plan), { plan, pins: pinsOf(project, plan) }];
  const other = await poseRound(project, { ...facts, walk: { ...plan.walk, model } }, kept, job);
  return { model, other, posed: await poseRound(project, facts, kept, job) };
}

/** What the other walking model would plan, timed by the plan's own. */
function byOtherModel(
  { model, other, posed }: BothModels,
  plan: Plan,
  job: Job,
): { model: WalkingModel; week: CheckedWeek } {
  const start = checkWeek(other.problem, other.orders);
  const seconds = SHARES.otherModel * plan.round.searchSeconds;
  const stop = sharedTime(seconds, say('alternatives.otherModel'), job)(1);
  const orders = replan(withSameWork(other.problem, start), start.days, {
    seed: plan.seed,
    stop,
  }).days;
  // Each model has its own parking places.
  const reparked = orders.map(
    (order) => orderOn(posed.problem.pinnedDays ?? [], order) ?? withParking(posed.problem, order),
  );
  return { model, week: checkWeek(posed.problem, reparked) };
}

/** The first of each set of plans that have the same key. */
function distinct(weeks: CheckedWeek[], key: (week: CheckedWeek) => string): CheckedWeek[] {
  return [...Map.groupBy(weeks, key).values()].map(([first]) => first!);
}

/** The bound on travel, and the reasons for what is undone, hold for any plan of the same work. */
function contentOf(posed: PosedRound, plan: Plan, week: CheckedWeek): PlanContent {
  const { seed, lowerBoundSeconds, nearestFirstSeconds, clusters, undone } = plan;
  const built = posed.planOf({
    ...unprovenOrder(week.days),
    seed,
    lowerBoundSeconds,
    nearestFirstSeconds,
  });
  return withPathsOf(plan, {
    ...built,
    chosenAs: 'alternative',
    clusters,
    undone,
    ...editionOf(plan),
  });
}

/** A day that is cut to be sure of daylight has room for slow legs: it is late only past its hours or its light. */
function withUncutDays({ problem, days }: PosedRound): WeekProblem {
  const teams = problem.teams.map((team) => ({
    ...team,
    daySeconds: team.daySeconds.map((seconds, day) => days[day]!.unsureSeconds ?? seconds),
  }));
  return { ...problem, teams };
}

/** The plan, the other walking model's, and then the sturdiest of those that are nearly as good. */
function candidatesFor(both: BothModels, plan: Plan, job: Job): Candidate[] {
  const { posed } = both;
  const { round, seed } = plan;
  const { problem, orders } = posed;
  const current = checkWeek(problem, orders);
  const other = byOtherModel(both, plan, job);
  const count = round.dayHours === null ? TRIALS.trip : TRIALS.week;
  const stopAfter = sharedTime(round.searchSeconds, say('alternatives.searching'), job);
  const isValid = (week: CheckedWeek): boolean => doesSameWork(problem, current, week);
  const variations = variationsOf(problem, current, { seed, count, stopAfter });
  const rivals = distinct([other.week, ...variations].filter(isValid), routesKey);

  const judged = (week: CheckedWeek): Candidate => ({
    week: week === current ? week : withTeamsAligned(problem, current, week),
    isCurrent: week === current,
    bestBy: isValid(other.week) && routesKey(week) === routesKey(other.week) ? other.model : null,
    strain: robustnessOf(withUncutDays(posed), week, { seed, count, rivals }),
  });
  const given = distinct([current, ...[other.week].filter(isValid)], routesKey);
  const nearly = ranked(
    aimOf(round),
    rivals.filter((week) => isNearlyAsGood(problem, current, week)),
  );
  const unlike = distinct([...given, ...nearly], linesKey).filter((week) => !given.includes(week));
  const sturdiestFirst = byPlaces(
    unlike.map((week, rank) => ({ ...judged(week), rank })),
    ({ strain }) => robustnessCosts(strain),
    ({ rank }) => [rank],
  );
  return [...given.map(judged), ...sturdiestFirst];
}

/** In whole percent: first where the order is proven to hold, and then where nothing beats it. */
function areaCosts({ stableArea }: Alternative): number[] {
  const { holds, unknown } = stableArea ?? { holds: 0, unknown: 0 };
  return [holds, holds + unknown].map((share) => -Math.round(100 * share));
}

/** Plans to choose from, ranked by stable area and by how they fare with slow legs. Nothing is saved. */
export async function findAlternatives(
  project: Project,
  plan: Plan,
  job: Job,
): Promise<Alternative[]> {
  if (plan.repair || stepsOf(project, plan).some(isRecorded))
    throw new Refusal('alternatives.begun');
  const both = await poseByBothModels(project, plan, job);
  const { posed } = both;
  const candidates = candidatesFor(both, plan, job).slice(0, MOST_SHOWN);
  const shown = ranked(
    aimOf(plan.round),
    candidates.map((each) => ({ ...each, score: each.week.score })),
  );
  throwIfCancelled(job);

  const others = shown.filter(({ isCurrent }) => !isCurrent);
  const contents = others.map(({ week }) => contentOf(posed, plan, week));
  const traced = await traceTogether(project, contents, job);
  const plans = shown.map((each) => traced[others.indexOf(each)] ?? plan);
  const timeLimit = SHARES.stableArea * plan.round.searchSeconds;
  const mapping = telling(job, say('alternatives.mapping'));
  const areas = await stableAreas(project, posed, plans, { timeLimit }, mapping);
  throwIfCancelled(job);
  const alternatives = shown.map(({ isCurrent, bestBy, strain }, index): Alternative => {
    return { plan: plans[index]!, isCurrent, bestBy, strain, stableArea: areas[index]! };
  });
  return byPlaces(alternatives, areaCosts, ({ strain }) => robustnessCosts(strain));
}
