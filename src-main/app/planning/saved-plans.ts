import { z } from 'zod';
import { Refusal } from '../../../src-shared/message.ts';
import { type Plan, type PlanContent, planIdSchema } from '../../../src-shared/plan.ts';
import { findPlan, insertPlan } from '../../store/plans.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';

const shown = defineSetting('plan', z.object({ id: planIdSchema.nullable().default(null) }));

export function savedPlan(project: Project, id: number): Plan {
  const plan = findPlan(project, id);
  if (!plan) throw new Refusal('plan.missing', { id });
  return plan;
}

/** The plan of the Week screen. */
export function currentPlan(project: Project): Plan | null {
  const { id } = shown.read(project);
  return id === null ? null : savedPlan(project, id);
}

export function setCurrentPlan(project: Project, id: number | null): void {
  shown.write(project, { id: id === null ? null : savedPlan(project, id).id });
}

/** Gives a plan its identity. */
export function keepPlan(project: Project, content: PlanContent): Plan {
  return insertPlan(project, content, new Date().toISOString());
}

export function keepAsCurrentPlan(project: Project, content: PlanContent): Plan {
  return transact(project, () => {
    const plan = keepPlan(project, content);
    shown.write(project, { id: plan.id });
    return plan;
  });
}
