import loadHighs from 'highs';
import { say } from '../../../src-shared/text/message.ts';
import { firstSeason, type Means, type Outlook, outlookOf } from '../../survey/season/outlook.ts';
import { planSeason } from '../../survey/season/plan-season.ts';
import type { SeasonEffort, SeasonPlan, SeasonProblem } from '../../survey/season/problem.ts';
import type { SearchLimits } from '../deadline.ts';
import { type Job, shouldStop } from '../job.ts';

export { groupIntoBlocks } from '../../survey/season/blocks.ts';

interface SeasonSearchInput extends SearchLimits {
  problem: SeasonProblem;
}

/** Progress is told this many times at most. */
const REPORTS = 100;
/** For the fewest rounds: about a fifth of the time. */
const STEPS_A_SECOND = 2_000;

function effortOf({ seed, timeLimit }: SearchLimits, job: Job): SeasonEffort {
  return { seed, steps: STEPS_A_SECOND * timeLimit, isStopped: () => shouldStop(job) };
}

export async function searchSeason(input: SeasonSearchInput, job: Job): Promise<SeasonPlan> {
  const { problem, timeLimit } = input;
  const began = performance.now();
  let reported = 0;

  function spent(): number {
    const share = shouldStop(job) ? 1 : Math.min(1, (performance.now() - began) / 1000 / timeLimit);
    if (share >= reported + 1 / REPORTS) {
      reported = share;
      job.report({ message: say('season.searching'), fraction: share });
    }
    return share;
  }

  return planSeason(problem, { ...effortOf(input, job), spent, highs: await loadHighs() });
}

export function trySeason(input: SeasonSearchInput, job: Job): SeasonPlan {
  return firstSeason(input.problem, effortOf(input, job));
}

export function seasonOutlook(
  input: SeasonSearchInput & { most: Record<Means, number> },
  job: Job,
): Outlook {
  return outlookOf(input.problem, input.most, effortOf(input, job));
}
