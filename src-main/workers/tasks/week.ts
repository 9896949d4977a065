import { planWeek, type RankedPlan } from '../../solver/week/plan-week.ts';
import type { WeekProblem } from '../../solver/week/problem.ts';
import { untilDeadline } from '../deadline.ts';
import type { Job } from '../job.ts';

interface WeekSearch {
  problem: WeekProblem;
  seed: number;
  /** Milliseconds since the epoch. */
  deadline: number;
}

export function searchWeek(
  { problem, seed, deadline }: WeekSearch,
  job: Job<RankedPlan>,
): RankedPlan {
  return planWeek(problem, {
    seed,
    stop: untilDeadline(deadline, job),
    onDraft: (draft) => job.report({ draft }),
  });
}
