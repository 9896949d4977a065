import { Refusal } from '../../../src-shared/message.ts';
import type { PlanContent } from '../../../src-shared/plan.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { type PreparedRound, prepareFacts } from '../planning/prepare-round.ts';
import { type RoundFacts, roundFacts } from '../planning/round-facts.ts';

/** Refuses a plan whose times and bounds are no longer true, or that is not valid to begin with. */
export function soundFacts(project: Project, plan: PlanContent): RoundFacts {
  if (plan.repair) throw new Refusal('whatIf.midWeek');
  const facts = roundFacts(project, plan.round, plan.walk);
  if (facts.basis !== plan.basis) throw new Refusal('whatIf.outOfDate');
  if (plan.violations.length > 0) throw new Refusal('whatIf.breaksRules');
  return facts;
}

/** The round of a plan that is to be changed. */
export function prepareOld(project: Project, plan: PlanContent, job: Job): Promise<PreparedRound> {
  return prepareFacts(project, soundFacts(project, plan), job);
}
