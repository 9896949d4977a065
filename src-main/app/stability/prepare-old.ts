import { Refusal } from '../../../src-shared/message.ts';
import type { PlanContent } from '../../../src-shared/plan.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import type { PreparedRound } from '../planning/prepare-round.ts';
import { prepareFacts } from './prepare-facts.ts';
import { roundFacts } from '../planning/round-facts.ts';

/** The round of a plan that is to be changed. A plan's times and bounds must still be true. */
export function prepareOld(project: Project, plan: PlanContent, job: Job): Promise<PreparedRound> {
  const facts = roundFacts(project, plan.round, plan.walk);
  if (facts.basis !== plan.basis) throw new Refusal('whatIf.outOfDate');
  if (plan.violations.length > 0) throw new Refusal('whatIf.breaksRules');
  return prepareFacts(project, facts, job);
}
