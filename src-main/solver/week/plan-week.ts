import { Random } from '../random.ts';
import type { Stop } from '../stop.ts';
import { Effort } from '../effort.ts';
import { type Aims, undoneWeight } from './aims.ts';
import { boundForSome, boundsOf } from './bound.ts';
import { checkWeek } from './check-week.ts';
import { proveBest } from './exact/prove.ts';
import { modelOf } from './model.ts';
import type { WeekPlan, WeekProblem } from './problem.ts';
import { Schedule } from './schedule.ts';
import { Incumbent } from './search/anneal.ts';
import { landscapeOf } from './search/prices.ts';
import { fillUp, firstSchedule, runCycle, searchUntilSettled } from './search/search.ts';

/** The least work between two drafts. */
const STEPS_PER_DRAFT = 3_000;

export interface WeekOptions {
  seed: number;
  stop: Stop;
  /** Called with the first plan, and now and then with a better one. */
  onDraft?: (draft: RankedPlan) => void;
}

/** A plan with its aims, by which plans for the same problem can be compared. */
export interface RankedPlan extends WeekPlan {
  aims: Aims;
}

/**
 * Plans a week, until the plan is proven best, the search has settled, or `stop` says so. The plan
 * breaks no rule, unless a pinned day does or a team in the field cannot get home in time.
 */
export function planWeek(problem: WeekProblem, { seed, stop, onDraft }: WeekOptions): RankedPlan {
  const model = modelOf(problem);
  let [draftStep, draftAims]: [number, Aims | undefined] = [0, undefined];
  let best: Incumbent | undefined = undefined;
  const effort = new Effort((step, bestCost) => {
    if (step >= draftStep + STEPS_PER_DRAFT) sendDraft();
    return stop(step, bestCost);
  });
  const context = { landscape: landscapeOf(model), random: new Random(seed), effort };
  let bounds = { travelSeconds: 0, lastDay: 0 };

  const planOf = ({ schedule, aims }: Incumbent, isProven: boolean): RankedPlan => {
    const week = checkWeek(problem, schedule.orders());
    const bound = undoneWeight(schedule) === 0 ? bounds.travelSeconds : boundForSome(schedule);
    const lowerBoundSeconds = Math.min(isProven ? Infinity : bound, week.travelSeconds);
    const status = isProven ? 'optimal' : 'feasible';
    return { ...week, status, lowerBoundSeconds, steps: effort.steps, aims };
  };
  function sendDraft(): void {
    if (!onDraft || !best || best.aims === draftAims) return;
    [draftStep, draftAims] = [effort.steps, best.aims];
    onDraft(planOf(best, false));
  }

  best = new Incumbent(firstSchedule(model, context), ({ travelSeconds }) => {
    effort.bestCost = travelSeconds;
  });
  if (!model.needs.some((need) => need.tasks.length > 0)) return planOf(best, true);
  sendDraft();
  bounds = boundsOf(model, best.schedule.travelSeconds, effort);
  runCycle(best, 0, bounds.lastDay, context);
  if (proveBest(best, effort)) return planOf(best, true);
  searchUntilSettled(best, 1, bounds.lastDay, context);

  const fuller = new Schedule(model).copyFrom(best.schedule);
  fillUp(fuller, Infinity, context);
  best.consider(fuller);
  return planOf(best, false);
}
