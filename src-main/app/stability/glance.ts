import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import type { Change, Glance } from '../../../src-shared/planning/stability.ts';
import { fromBase } from '../../solver/analysis/stability/from-base.ts';
import { tuningOf } from '../../solver/analysis/stability/tuned-proof.ts';
import { verdictAlone } from '../../solver/analysis/stability/verdict-alone.ts';
import { UNKNOWN, verdictName } from '../../solver/analysis/stability/verdicts.ts';
import type { Stop } from '../../solver/effort.ts';
import { checkWeek } from '../../solver/model/check-week.ts';
import { dayWith } from '../../solver/model/orders.ts';
import { forbidWrites, type Project } from '../../store/project.ts';
import { type Job, quietJob } from '../../workers/job.ts';
import { until } from '../../workers/tasks/stability.ts';
import { walkerFor } from '../terrain/walker.ts';
import { poseChange } from './pose-change.ts';
import { posePlan } from './pose-plan.ts';
import { answerUntilStopped, ask } from './standing-job.ts';

const TUNING_MILLISECONDS = 500;

interface GlanceQuestion {
  change: Change;
  /** For the search, once the terrain has been timed. */
  milliseconds: number;
}

/**
 * Answers for the spots that a dragged stop passes. Each is posed as `whatIf` would pose it, but on
 * terrain that is already laid out, and without paths or the best plan.
 */
export async function standBy(
  project: Project,
  plan: PlanContent,
  job: Job<string>,
): Promise<void> {
  const quiet = quietJob(job);
  const before = await posePlan(project, plan, quiet);
  // The cache would otherwise keep every spot that the pointer passes.
  forbidWrites(project);
  walkerFor(project, before.walk).map();
  const within = (milliseconds: number): Stop => until(Date.now() + milliseconds, job);
  const { week, orders } = fromBase(before.problem);
  const planned = checkWeek(week, orders(before.orders));
  const tuning = tuningOf(week, planned, within(TUNING_MILLISECONDS));

  async function glance({ change, milliseconds }: GlanceQuestion): Promise<Glance> {
    const { old, changed } = await poseChange(project, before, plan, change, quiet);
    const { verdict, isFinal, patched } = verdictAlone(old, changed, within(milliseconds), tuning);
    const isUndone =
      change.kind !== 'remove' &&
      patched !== undefined &&
      !dayWith(patched.days, changed.edit.task);
    return { order: verdictName(isFinal ? verdict : UNKNOWN), isUndone };
  }
  await answerUntilStopped(glance, job);
}

export async function askForGlance(address: string, question: GlanceQuestion): Promise<Glance> {
  return (await ask<Glance>(address, question)) ?? { order: 'unknown', isUndone: false };
}
