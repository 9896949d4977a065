import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import type { Change, WhatIf } from '../../../src-shared/planning/stability.ts';
import type { Project } from '../../store/project.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import type { Found } from '../planning/find-order.ts';
import { USUAL_SEED } from '../planning/plan-round.ts';
import { traceLegs, withPathsOf } from '../planning/trace-legs.ts';
import { poseChange } from './pose-change.ts';
import { posePlan } from './pose-plan.ts';
import { weighChange } from './weigh-change.ts';

/** Whether a plan survives a change. Each search takes the round's `searchSeconds` at most. */
export async function whatIf(
  project: Project,
  plan: PlanContent,
  change: Change,
  { seed = USUAL_SEED }: { seed?: number },
  job: Job,
): Promise<WhatIf> {
  const before = await posePlan(project, plan, job);
  const { old, changed, planOf } = await poseChange(project, before, plan, change, job);
  const limits = { timeLimit: plan.round.searchSeconds, seed };
  const { patched, best, ...verdicts } = await weighChange(old, changed, limits, job);
  throwIfCancelled(job);

  const traced = (found: Found, like: PlanContent): Promise<PlanContent> =>
    traceLegs(project, withPathsOf(like, planOf(found)), job);
  const built = patched && (await traced(patched, plan));
  const isBeaten = built && verdicts.order === 'breaks';
  return {
    ...verdicts,
    patched: isBeaten ? { ...built, chosenAs: 'patch' } : built,
    best: await traced(best, built ?? plan),
  };
}
