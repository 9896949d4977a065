import { isPinned, NO_PINS } from '../../../src-shared/planning/pins.ts';
import {
  hasTeamDay,
  identityOf,
  isTaskStop,
  keyOf,
  type Pins,
  type PlanContent,
  type PlanDay,
  type TaskInPlan,
  type Repair,
  type TeamDay,
} from '../../../src-shared/planning/plan.ts';
import { type Round, taskFollower, taskKey } from '../../../src-shared/planning/round.ts';
import { dayWith, freeDay, orderOn } from '../../solver/model/orders.ts';
import type { DayOrder, WeekProblem } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { buildPlan } from './build-plan.ts';
import { orderOfDay } from './day-orders.ts';
import type { Found } from './find-order.ts';
import { buildRest, prepareRest } from './prepare-rest.ts';
import { type PreparedRound, prepareRound } from './prepare-round.ts';
import type { RoundFacts } from './round-facts.ts';
import {
  orderOfSheet,
  sheetsInHand,
  tasksBySheet,
  withEditedSheets,
  withSheetsHeld,
} from './sheets-in-hand.ts';

/** What a round is planned around. */
export interface KeptPlan {
  /** The plan that is planned again, changed or repaired. */
  plan?: PlanContent;
  pins?: Pins;
  /** Where the teams are, if only the rest of the round is planned: `plan`'s own, or a new one. */
  repair?: Repair;
}

/** For a new search, which expects the loads of the round as it is now. */
export function afresh({ plan, ...kept }: KeptPlan): KeptPlan {
  return { ...kept, plan: plan && { ...plan, learned: undefined } };
}

/** A round with its pins, as every search and every edit sees it. */
export interface PosedRound extends PreparedRound {
  /** Of the round alone, without the sites at which a repair finds the teams. */
  facts: RoundFacts;
  /** The days of the round that come before the problem's first. */
  pastDays: number;
  /** What lies ahead of the kept plan, in the problem's numbers. */
  orders: DayOrder[];
  /** The round's tasks on each of the kept plan's sheets. One that was missed has a day below 0. */
  sheets: DayOrder[];
  orderOf(day: PlanDay): DayOrder;
  /** Times and judges an order. The plan has no paths yet. */
  planOf(found: Found): PlanContent;
}

/** A plan whose stops name their tasks as `round` has them now. */
function withTasksOf(round: Round, plan: PlanContent): PlanContent {
  const follow = taskFollower(plan.round.tasks, round.tasks);
  const renamed = <Named extends TaskInPlan>(named: Named): Named => {
    const { kind: task, device, ownKind } = follow(identityOf(named));
    return { ...named, task, device, ownKind };
  };
  const days = plan.days.map((day) => ({
    ...day,
    stops: day.stops.map((stop) => (isTaskStop(stop) ? renamed(stop) : stop)),
  }));
  return { ...plan, days, undone: plan.undone.map(renamed) };
}

/** Pins lapse on what the round lacks, and on what is past or beyond a team since a repair. */
function withPins(
  { problem, round }: PreparedRound,
  orders: DayOrder[],
  { plan, pins = NO_PINS, repair }: KeptPlan,
): WeekProblem {
  const firstDay = repair?.day ?? 1;
  const isAhead = ({ team, day }: TeamDay): boolean => {
    const { where, outFromDay } = repair?.teams[team - 1] ?? {};
    const isOver = day < firstDay || (day === firstDay && where === 'finished');
    return hasTeamDay(round, { team, day }) && !isOver && day < (outFromDay ?? Infinity);
  };
  const ahead = (at?: TeamDay): Pick<DayOrder, 'team' | 'day'> | undefined =>
    at && isAhead(at) ? { team: at.team - 1, day: at.day - firstDay } : undefined;

  const held = problem.pinnedDays ?? [];
  const days = pins.days
    .flatMap((day) => ahead(day) ?? [])
    .filter((slot) => !orderOn(held, slot))
    .map((slot) => orderOn(orders, slot) ?? freeDay(orders, slot));
  const tasks = problem.tasks.map((task, index) => {
    const own = round.tasks[index]!;
    if (!isPinned(pins, own)) return task;
    const home = dayWith(orders, index);
    const waiting = plan?.undone.find((each) => keyOf(each) === taskKey(own))?.pin;
    const pin = ahead(home ? { team: home.team + 1, day: home.day + firstDay } : waiting);
    return pin ? { ...task, pin } : task;
  });
  if (days.length === 0 && !tasks.some(({ pin }) => pin)) return problem;
  const earlier = { days: orders, changeSeconds: 0 };
  return { ...problem, tasks, pinnedDays: [...held, ...days], earlier };
}

/** Planning, edits by hand, What if, Repair, Compare plans and camps all begin here. */
export async function poseRound(
  project: Project,
  given: RoundFacts,
  kept: KeptPlan,
  job: Job,
): Promise<PosedRound> {
  const { repair } = kept;
  // Teams keep their pace when a task comes or goes, so that the plan's times and bounds still hold.
  const facts = { ...given, ...kept.plan?.learned };
  const plan = kept.plan && withTasksOf(facts.round, kept.plan);
  const rest = repair && (await prepareRest(project, facts, repair, job));
  const prepared = rest ?? (await prepareRound(project, facts, job));
  const pastDays = (repair?.day ?? 1) - 1;
  const orderOf = (day: PlanDay): DayOrder =>
    orderOfDay(prepared, { ...day, day: day.day - pastDays });

  const isNewRepair = rest && plan && repair !== plan.repair;
  const inHand = isNewRepair ? sheetsInHand(plan, rest.repair) : (plan?.days ?? []);
  const orders = inHand
    .filter((day) => hasTeamDay(facts.round, day))
    .map((day) => (isNewRepair ? orderOfSheet(rest, day) : orderOf(day)));
  const free = rest ? withSheetsHeld(rest, orders) : prepared.problem;
  const problem = withPins({ ...prepared, problem: free }, orders, { ...kept, plan });
  // What was proven around pins says nothing of the round without them.
  const pinned = problem !== free && {
    aroundPins: true,
    status: 'feasible' as const,
    lowerBoundSeconds: 0,
  };

  function planOf(found: Found): PlanContent {
    if (!rest) return { ...buildPlan({ ...prepared, problem }, found), ...pinned };
    const built = buildRest({ ...rest, problem }, { ...found, clusters: [] });
    const edited = withEditedSheets(rest.repair, inHand, built.days);
    return { ...built, ...pinned, repair: edited };
  }
  const sheets = tasksBySheet(facts.round, plan?.days ?? [], pastDays);
  return { ...prepared, problem, facts, pastDays, orders, sheets, orderOf, planOf };
}
