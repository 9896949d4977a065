import type { Verdict, WhatIf } from '../../../src-shared/planning/stability.ts';
import { say } from '../../../src-shared/text/message.ts';
import { bestOf, startingFrom, withSplitKept } from '../../solver/analysis/replan.ts';
import { cheapTests, type OldWeek } from '../../solver/analysis/stability/cheap-tests.ts';
import { type ChangedWeek, compare, patch } from '../../solver/analysis/stability/patch.ts';
import { decidingAim, travelAllowed } from '../../solver/model/aims.ts';
import { checkWeek } from '../../solver/model/check-week.ts';
import { dayWith, movedTasks, tasksOf } from '../../solver/model/orders.ts';
import { dayCountOf } from '../../solver/model/shifts.ts';
import type { CheckedWeek, WeekProblem } from '../../solver/model/week.ts';
import type { SearchLimits } from '../../workers/deadline.ts';
import type { Job } from '../../workers/job.ts';
import { unprovenOrder } from '../planning/build-plan.ts';
import { type Found, searchOrder } from '../planning/find-order.ts';
import { telling } from './share-out.ts';

type Search = (week: WeekProblem) => Promise<Found>;

export interface WeighedChange extends Omit<WhatIf, 'patched' | 'best'> {
  patched: Found | null;
  best: Found;
}

/** The two cheap tests, and then a search from the best plan in hand. */
async function findBest(
  old: OldWeek,
  changed: ChangedWeek,
  patched: CheckedWeek | undefined,
  seed: number,
  search: Search,
): Promise<Pick<WeighedChange, 'best' | 'settledBy'>> {
  const { week } = changed;
  if (!patched) return { best: await search(week), settledBy: 'search' };
  const { bound, rival } = cheapTests(old, changed, patched, seed);
  const proof = { status: 'optimal', lowerBoundSeconds: bound } as const;
  if (patched.travelSeconds <= bound)
    return { best: { ...unprovenOrder(patched.days), ...proof }, settledBy: 'bound' };

  const found = await search(startingFrom(week, (rival ?? patched).days));
  const lowerBoundSeconds = Math.max(bound, found.lowerBoundSeconds);
  const meetsBound = checkWeek(week, found.orders).travelSeconds <= bound;
  const best = { ...found, lowerBoundSeconds, ...(meetsBound && proof) };
  return { best, settledBy: rival ? 'rival' : 'search' };
}

/** Whether a plan can be as good as `best` with the other tasks left with their teams and days. */
async function judgeSplit(
  { week, orders }: ChangedWeek,
  patched: CheckedWeek | undefined,
  best: CheckedWeek,
  found: Found,
  search: Search,
): Promise<Verdict> {
  const { aim = 'fair' } = week;
  const travels = [best, ...(found.choices ?? []).map(({ score }) => score)].map(
    (each) => each.travelSeconds,
  );
  const allowed = Math.max(best.travelSeconds, travelAllowed(aim, Math.min(...travels)));
  const keepsSplit = ({ days }: CheckedWeek): boolean =>
    movedTasks(orders, days).length === 0 &&
    orders.flatMap(tasksOf).every((task) => dayWith(days, task));
  /** On every aim but travel. */
  const isAsFair = (plan: CheckedWeek): boolean =>
    bestOf(week, [plan, best]) === plan ||
    decidingAim(aim, best.score, plan.score) === 'travelSeconds';
  const willDo = (plan: CheckedWeek): boolean => isAsFair(plan) && plan.travelSeconds <= allowed;
  const holds = found.status === 'optimal' ? 'holds' : 'unknown';
  if (keepsSplit(best) || (patched && willDo(patched))) return holds;

  const held = await search(startingFrom(withSplitKept(week, orders), patched?.days ?? orders));
  const plans = [held, ...(held.choices ?? [])]
    .map((each) => checkWeek(week, each.orders))
    .filter(keepsSplit);
  if (plans.some(willDo)) return holds;
  // Between a plan that is fair enough and one that is short enough, there may be one that is both.
  const isOpen =
    aim === 'balanced' &&
    plans.some(isAsFair) &&
    plans.some((plan) => plan.travelSeconds <= allowed);
  return held.status === 'optimal' && !isOpen ? 'breaks' : 'unknown';
}

/** Sets the patched plan against the best. What the cameras do not allow is left undone. */
export async function weighChange(
  old: OldWeek,
  changed: ChangedWeek,
  limits: SearchLimits,
  outer: Job,
): Promise<WeighedChange> {
  const { week } = changed;
  const job = telling(outer, say('whatIf.searching'));
  const search: Search = (each) => searchOrder(each, limits, job);
  const given = patch(changed);
  const { best: found, settledBy } = await findBest(old, changed, given, limits.seed, search);
  const searched = { ...checkWeek(week, found.orders), choices: found.choices ?? [] };
  const { patched, best } = compare(changed, given, searched);

  const bestFound = { ...found, orders: best.days };
  const isShared = week.teams.length > 1 || dayCountOf(week) > 1;
  const split = isShared ? await judgeSplit(changed, patched ?? given, best, found, search) : null;
  const answer = { best: bestFound, split, settledBy };
  if (!patched) return { ...answer, patched: null, order: 'breaks', settledBy: 'rules' };
  if (patched === best) {
    return {
      ...answer,
      patched: bestFound,
      order: found.status === 'optimal' ? 'holds' : 'unknown',
    };
  }
  const gain = decidingAim(week.aim ?? 'fair', best.score, patched.score);
  return { ...answer, patched: unprovenOrder(patched.days), order: 'breaks', gain };
}
