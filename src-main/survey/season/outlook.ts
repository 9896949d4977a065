import type { WeekTeam } from '../../solver/model/week.ts';
import { type RoundCapacity, roundCapacityOf, teamCapacityOf } from './capacity.ts';
import { bestDrafts } from './drafts.ts';
import type { SeasonEffort, SeasonPlan, SeasonProblem } from './problem.ts';
import { searchOf } from './search.ts';
import { shortestSeason } from './shortest.ts';
import { planOf } from './try-out.ts';
import { camerasOut } from './visits.ts';

export type Means = 'cameras' | 'days' | 'carry';

/** What other means would make of a season, going by sketches alone. */
export interface Outlook {
  /** The last round with each number of cameras; null where some site would go unserved. */
  byCameras: { cameras: number; lastRound: number | null }[];
  /** How many more of each may, alone, end the season in time; null where no number would. */
  more: Record<Means, number | null>;
}

const CURVE_POINTS = 10;
/** Each of the many guesses gets this share of what a season's own search has. */
const GUESS_SHARE = 0.1;

function lastRoundOf(
  problem: SeasonProblem,
  capacity: RoundCapacity,
  effort: SeasonEffort,
): number | null {
  const search = searchOf(problem, effort, { ...capacity, ...teamCapacityOf(problem) });
  const { stays, sketches } = bestDrafts(search, Math.ceil(GUESS_SHARE * search.tries))[0]!;
  return search.served.every((site) => stays[site]) ? sketches.length - 1 : null;
}

/** The least number from 1 to `most` that suffices, taking it that more is never worse. */
function leastThat(most: number, suffices: (count: number) => boolean): number | null {
  if (most < 1 || !suffices(most)) return null;
  let [low, high] = [1, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (suffices(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function cameraCounts({ cameras, sites }: SeasonProblem): number[] {
  const least = Math.min(cameras, Math.max(1, camerasOut(sites), Math.ceil(cameras / 2)));
  const most = Math.max(cameras, Math.min(sites.length, 2 * cameras));
  const counts = Array.from({ length: CURVE_POINTS }, (_, point) =>
    Math.round(least + (point * (most - least)) / (CURVE_POINTS - 1)),
  );
  return [...new Set([...counts, cameras])].sort((a, b) => a - b);
}

function withMore(problem: SeasonProblem, means: Means, count: number): SeasonProblem {
  if (means === 'cameras') return { ...problem, cameras: problem.cameras + count };
  const changed = ({ carry, daySeconds, ...team }: WeekTeam): WeekTeam => {
    const days = Array<number>(means === 'days' ? count : 0).fill(Math.max(...daySeconds));
    return {
      ...team,
      carry: carry + (means === 'carry' ? count : 0),
      daySeconds: [...daySeconds, ...days],
    };
  };
  return { ...problem, teams: problem.teams.map((teams) => teams.map(changed)) };
}

/** `mostMore` is how many more of each there could be: none, unless the season is late. */
export function outlookOf(
  given: SeasonProblem,
  mostMore: Record<Means, number>,
  effort: SeasonEffort,
): Outlook {
  const problem = { ...given, sites: given.sites.map(({ earlier, ...site }) => site) };
  const capacity = roundCapacityOf(problem);
  const guess = (means: Means): number | null =>
    leastThat(mostMore[means], (count) => {
      const last = lastRoundOf(withMore(problem, means, count), capacity, effort);
      return last !== null && last <= problem.endBy!.round;
    });
  return {
    byCameras: cameraCounts(problem).map((cameras) => ({
      cameras,
      lastRound: lastRoundOf({ ...problem, cameras }, capacity, effort),
    })),
    more: { cameras: guess('cameras'), days: guess('days'), carry: guess('carry') },
  };
}

/** The season from which `planSeason` would go on. What that ends with is never worse. */
export function firstSeason(problem: SeasonProblem, effort: SeasonEffort): SeasonPlan {
  const search = searchOf(problem, effort);
  return planOf(search, shortestSeason(search));
}
