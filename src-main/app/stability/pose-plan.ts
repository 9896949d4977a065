import type { PlanContent } from '../../../src-shared/planning/plan.ts';
import { teamName } from '../../../src-shared/planning/team.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { dayWith } from '../../solver/model/orders.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { repairBasis } from '../planning/current-round.ts';
import { type PosedRound, poseRound } from '../planning/pose-round.ts';
import { type RoundFacts, roundFacts } from '../planning/round-facts.ts';
import { pinsOf } from '../planning/saved-plans.ts';

/** Refuses a plan whose times and bounds are no longer true. */
export function freshFacts(project: Project, plan: PlanContent): RoundFacts {
  if (plan.repair && plan.basis !== repairBasis(project, plan.round))
    throw new Refusal('whatIf.midWeek');
  const facts = roundFacts(project, plan.round, plan.walk);
  if (!plan.repair && plan.basis !== facts.basis) throw new Refusal('whatIf.outOfDate');
  return facts;
}

/** Also refuses one that is not valid to begin with. */
export function soundFacts(project: Project, plan: PlanContent): RoundFacts {
  const facts = freshFacts(project, plan);
  if (plan.violations.length > 0) throw new Refusal('whatIf.breaksRules');
  return facts;
}

/** The round of a plan that is to be changed, from where the plan begins and with its pins. */
export function posePlan(project: Project, plan: PlanContent, job: Job): Promise<PosedRound> {
  const kept = { plan, pins: pinsOf(project, plan), repair: plan.repair };
  return poseRound(project, soundFacts(project, plan), kept, job);
}

/** Refuses to change a task on a pinned day, or on the sheet of a team that cannot be told. */
export function refuseHeld(
  { problem, round, places }: PosedRound,
  { repair }: PlanContent,
  task: number,
): void {
  const held = dayWith(problem.pinnedDays ?? [], task);
  if (!held) return;
  const { site } = places[task + 1]!;
  const isOutOfReach = held.day === 0 && repair?.teams[held.team]!.where === 'asPlanned';
  throw isOutOfReach
    ? new Refusal('whatIf.outOfReach', { site, team: teamName(round.teams, held.team + 1) })
    : new Refusal('whatIf.onPinnedDay', { site });
}
