import { type PlanContent, siteOrderOf } from '../../../src-shared/plan.ts';
import type { Change, WhatIf } from '../../../src-shared/stability.ts';
import type { DayOrder } from '../../solver/week/problem.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { buildPlan } from '../planning/build-plan.ts';
import { orderOfSites } from '../planning/day-orders.ts';
import type { Found } from '../planning/find-order.ts';
import { USUAL_SEED } from '../planning/plan-round.ts';
import { type PreparedRound, prepareFacts } from '../planning/prepare-round.ts';
import { traceLegs, withPathsOf } from '../planning/trace-legs.ts';
import { changeRound } from './change-round.ts';
import { prepareOld } from './prepare-old.ts';
import { weighChange } from './weigh-change.ts';

/** The old plan in the numbers of the changed round, in which a moved task has another site. */
function oldOrders(plan: PlanContent, after: PreparedRound, change: Change): DayOrder[] {
  const moved =
    change.kind === 'move' && plan.round.tasks.findIndex((task) => task.siteId === change.siteId);
  return plan.days.map(siteOrderOf).map((order) => {
    const visits = order.visits.map((visit) =>
      moved !== false && visit === plan.round.tasks[moved]!.siteId
        ? after.round.tasks[moved]!.siteId
        : visit,
    );
    return orderOfSites(after, { ...order, visits });
  });
}

/** Whether a plan survives a change. Each search takes the round's `searchSeconds` at most. */
export async function whatIf(
  project: Project,
  plan: PlanContent,
  change: Change,
  { seed = USUAL_SEED }: { seed?: number },
  job: Job,
): Promise<WhatIf> {
  const before = await prepareOld(project, plan, job);
  const { facts, edit } = changeRound(project, before, change);
  const after = await prepareFacts(project, facts, job);
  const question = {
    before: before.problem,
    lowerBoundSeconds: plan.lowerBoundSeconds,
    after: after.problem,
    edit,
    orders: oldOrders(plan, after, change),
  };
  const limits = { timeLimit: plan.round.searchSeconds, seed };
  const { patched, best, ...verdicts } = await weighChange(question, limits, job);
  throwIfCancelled(job);

  const planOf = (found: Found, like: PlanContent): Promise<PlanContent> =>
    traceLegs(project, withPathsOf(like, buildPlan(after, found)), job);
  const patchedPlan = patched && (await planOf(patched, plan));
  return { ...verdicts, patched: patchedPlan, best: await planOf(best, patchedPlan ?? plan) };
}
