import type { PlanDraft } from '../../../src-shared/api/planning.ts';
import type { Closure } from '../../../src-shared/planning/closures.ts';
import { NO_PINS, pinCount } from '../../../src-shared/planning/pins.ts';
import {
  type AimCost,
  bedIdAfter,
  hasTeamDay,
  type Plan,
  type PlanContent,
  type SiteOrder,
} from '../../../src-shared/planning/plan.ts';
import { aimsFor, type Round } from '../../../src-shared/planning/round.ts';
import type { WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import { startingFrom } from '../../solver/analysis/replan.ts';
import { leadingAims } from '../../solver/model/aims.ts';
import type { Choice, WeekProblem } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { checkOrders } from './build-plan.ts';
import { currentRound } from './current-round.ts';
import { orderOfSites } from './day-orders.ts';
import { findOrder, type OrderDraft, relayDrafts } from './find-order.ts';
import { afresh, type KeptPlan, poseRound } from './pose-round.ts';
import type { PreparedRound } from './prepare-round.ts';
import { roundFacts } from './round-facts.ts';
import { currentPins, keepAsCurrentPlan } from './saved-plans.ts';
import { traceLegs } from './trace-legs.ts';

export interface PlanOptions {
  walk?: WalkingOverrides;
  seed?: number;
  /** What to keep of an earlier plan. */
  keep?: KeptPlan;
  /** Whether to find what the other aims would cost. They take a share of the search. */
  weighsAims?: boolean;
  /** A plan of this round that the search sets out from, unless pins give it one. */
  from?: readonly SiteOrder[] | undefined;
  /** In place of the saved ones. */
  closures?: readonly Closure[];
}

export const USUAL_SEED = 1;

function planDraft(prepared: PreparedRound, { orders, lowerBoundSeconds }: OrderDraft): PlanDraft {
  const { days, undone, travelSeconds } = checkOrders(prepared, orders);
  const routes = days.map(({ team, stops }) => ({
    team: team + 1,
    points: stops.map(({ place }) => {
      const { lon, lat } = prepared.places[place]!;
      return { lon, lat };
    }),
  }));
  return { travelSeconds, lowerBoundSeconds, undoneCount: undone.length, routes };
}

/** None unless there are several plans, and they do as much by the same day. */
function aimCostsOf(choices: readonly Choice[] = []): AimCost[] {
  const work = new Set(choices.map(({ score }) => leadingAims(score).join()));
  if (choices.length < 2 || work.size > 1) return [];
  return choices.map(({ aim, score: { travelSeconds, busiestSeconds } }) => ({
    aim,
    travelSeconds,
    busiestSeconds,
  }));
}

function withStart(prepared: PreparedRound, from: readonly SiteOrder[] = []): WeekProblem {
  const { problem, round } = prepared;
  const orders = from
    .filter((order) => hasTeamDay(round, order))
    .map((order) =>
      orderOfSites(prepared, order, bedIdAfter(from, { ...order, day: order.day - 1 })),
    );
  return problem.earlier || orders.length === 0 ? problem : startingFrom(problem, orders);
}

/** Searches for the round's `searchSeconds` at most. The plan is not saved: see `keepPlan`. */
export async function planRound(
  project: Project,
  round: Round,
  { walk = {}, seed = USUAL_SEED, keep = {}, weighsAims, from, closures }: PlanOptions,
  job: Job<PlanDraft>,
): Promise<PlanContent> {
  const facts = roundFacts(project, round, walk, closures);
  const posed = await poseRound(project, facts, afresh(keep), job);
  const drafts = relayDrafts(job, (draft: OrderDraft) => planDraft(posed, draft));
  const otherAims = weighsAims ? aimsFor(round).filter((aim) => aim !== posed.problem.aim) : [];
  const limits = { timeLimit: round.searchSeconds, seed, otherAims };
  const found = await findOrder(withStart(posed, from), limits, drafts);
  throwIfCancelled(job);
  const plan = { ...posed.planOf(found), aimCosts: aimCostsOf(found.choices) };
  return traceLegs(project, plan, job, closures);
}

/** Plans the round of the Week screen around its pins, and makes the result the current plan. */
export async function planCurrentRound(
  project: Project,
  job: Job<PlanDraft>,
  from?: PlanOptions['from'],
): Promise<Plan> {
  const keep = currentPins(project);
  // What an aim costs around pins is not what it costs the round.
  const weighsAims = pinCount(keep.pins ?? NO_PINS) === 0;
  const content = await planRound(project, currentRound(project), { keep, weighsAims, from }, job);
  throwIfCancelled(job);
  return keepAsCurrentPlan(project, content);
}
