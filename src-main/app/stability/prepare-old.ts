import { Refusal } from '../../../src-shared/message.ts';
import type { PlanContent, PlanDay } from '../../../src-shared/plan.ts';
import { teamName } from '../../../src-shared/team.ts';
import { dayWith } from '../../solver/stability/patch.ts';
import type { DayOrder } from '../../solver/week/problem.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { buildPlan } from '../planning/build-plan.ts';
import { currentBasis } from '../planning/current-round.ts';
import { orderOfDay } from '../planning/day-orders.ts';
import type { Found } from '../planning/find-order.ts';
import { type PreparedRound, prepareFacts } from '../planning/prepare-round.ts';
import { type RoundFacts, roundFacts } from '../planning/round-facts.ts';
import { buildRest, prepareRestOf } from '../repair/prepare-rest.ts';
import { withEditedSheets, withSheetsHeld } from '../repair/sheets-in-hand.ts';

/** What lies ahead of a plan: a whole round, or what a repair left of one. */
export interface Ahead extends PreparedRound {
  /** Of the round alone, without the sites at which a repair finds the teams. */
  facts: RoundFacts;
  /** The days of the round that come before the problem's first. */
  pastDays: number;
  orderOf: (day: PlanDay) => DayOrder;
  planOf: (found: Found) => PlanContent;
}

/** Refuses a plan whose times and bounds are no longer true. */
export function freshFacts(project: Project, plan: PlanContent): RoundFacts {
  if (plan.repair && plan.basis !== currentBasis(project)) throw new Refusal('whatIf.midWeek');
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

/** The round of `facts`, from where `plan` begins. */
export async function prepareAhead(
  project: Project,
  plan: PlanContent,
  facts: RoundFacts,
  job: Job,
): Promise<Ahead> {
  const { repair } = plan;
  if (!repair) {
    const whole = await prepareFacts(project, facts, job);
    const orderOf = (day: PlanDay): DayOrder => orderOfDay(whole, day);
    return { ...whole, facts, pastDays: 0, orderOf, planOf: (found) => buildPlan(whole, found) };
  }
  const rest = await prepareRestOf(project, facts, repair, job);
  const pastDays = repair.day - 1;
  const orderOf = (day: PlanDay): DayOrder => orderOfDay(rest, { ...day, day: day.day - pastDays });
  function planOf(found: Found): PlanContent {
    const built = buildRest(rest, { ...found, clusters: [] });
    return { ...built, repair: withEditedSheets(rest.repair, plan, built) };
  }
  const problem = withSheetsHeld(rest, plan.days.map(orderOf));
  return { ...rest, problem, facts, pastDays, orderOf, planOf };
}

/** The round of a plan that is to be changed. */
export function prepareOld(project: Project, plan: PlanContent, job: Job): Promise<Ahead> {
  return prepareAhead(project, plan, soundFacts(project, plan), job);
}

/** Whether a task is on the sheet of a team that cannot be told of a change. */
export function isOutOfReach({ problem }: Ahead, task: number): boolean {
  return dayWith(problem.pinnedDays ?? [], task) !== undefined;
}

export function refuseOutOfReach({ problem, round, places }: Ahead, task: number): void {
  const held = dayWith(problem.pinnedDays ?? [], task);
  if (!held) return;
  const team = teamName(round.teams, held.team + 1);
  throw new Refusal('whatIf.outOfReach', { site: places[task + 1]!.site, team });
}
