import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import { taskKey } from '../../../src-shared/planning/round.ts';
import { type Change, UNSAVED_SITE_ID } from '../../../src-shared/planning/stability.ts';
import type { OldWeek } from '../../solver/analysis/stability/cheap-tests.ts';
import { fromBase } from '../../solver/analysis/stability/from-base.ts';
import { type ChangedWeek, reparked } from '../../solver/analysis/stability/patch.ts';
import { dayWith } from '../../solver/model/orders.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import type { Found } from '../planning/find-order.ts';
import { type KeptPlan, type PosedRound, poseRound } from '../planning/pose-round.ts';
import { pinsOf } from '../planning/saved-plans.ts';
import { refuseShortage } from '../planning/trip-cameras.ts';
import { changeRound, withSiteId } from './change-round.ts';
import { refuseHeld } from './pose-plan.ts';

/** A change in numbers. */
export interface PosedChange extends Pick<PosedRound, 'planOf'> {
  old: OldWeek;
  changed: ChangedWeek;
}

/** A moved stop keeps its place in the order, and its pin. */
function keptAfter(project: Project, plan: PlanContent, change: Change): KeptPlan {
  const kept = { plan, pins: pinsOf(project, plan), repair: plan.repair };
  if (change.kind !== 'move') return kept;
  const newId = typeof change.spot === 'number' ? change.spot : UNSAVED_SITE_ID;
  const siteIds = kept.pins.siteIds.map((id) => (id === change.siteId ? newId : id));
  const taskKeys = kept.pins.taskKeys?.map((key) => {
    const task = plan.round.tasks.find(
      (each) => each.siteId === change.siteId && taskKey(each) === key,
    );
    return task ? taskKey({ ...task, siteId: newId }) : key;
  });
  const pins = { ...kept.pins, siteIds, taskKeys };
  return { ...kept, plan: withSiteId(plan, change.siteId, newId), pins };
}

/** `before` is the round of `plan`, from `posePlan`. */
export async function poseChange(
  project: Project,
  before: PosedRound,
  plan: PlanContent,
  change: Change,
  job: Job,
): Promise<PosedChange> {
  const { facts, edit, tasks } = changeRound(project, before.facts, change);
  for (const task of tasks) refuseHeld(before, plan, task);
  const after = await poseRound(project, facts, keptAfter(project, plan, change), job);
  // In mid-week there is no fetching more cameras first, so what lacks one is left undone.
  if (!plan.repair) refuseShortage(after.problem);

  const orders = reparked(after.problem, after.orders, dayWith(before.orders, edit.task));
  const recast = fromBase(after.problem);
  // The old bound says what a change to one stop can save, and nothing of several.
  const lowerBoundSeconds = tasks.length > 1 ? -Infinity : plan.lowerBoundSeconds;
  return {
    old: { week: fromBase(before.problem).week, lowerBoundSeconds },
    changed: { week: recast.week, edit, orders: recast.orders(orders) },
    planOf: (found: Found) => after.planOf({ ...found, orders: recast.oldOrders(found.orders) }),
  };
}
