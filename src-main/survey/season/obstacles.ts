import { type Effort, NO_WAY_SECONDS, thereAndBack } from './effort.ts';
import type { SeasonProblem, UnservedReason } from './problem.ts';
import { canStart } from './visits.ts';

/** For each site, what rules it out whatever the schedule, if anything does. */
export function obstaclesOf(
  problem: SeasonProblem,
  effort: Effort,
): (UnservedReason | undefined)[] {
  const longestDay = effort.days.reduce((longest, days) => Math.max(longest, days[0] ?? 0), 0);
  const longestTask = Math.max(effort.taskSeconds.place, effort.taskSeconds.collect);
  return problem.sites.map((site) => {
    const seconds = thereAndBack(effort, effort.base, site.place);
    if (seconds >= NO_WAY_SECONDS) return 'noWay';
    if (seconds + longestTask > longestDay) return 'tooFar';
    if (site.rounds >= problem.teams.length) return 'tooLong';
    return site.standing || problem.teams.some((_, round) => canStart(problem, site, round))
      ? undefined
      : 'closed';
  });
}
