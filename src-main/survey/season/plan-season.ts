import { anneal } from './anneal.ts';
import { collectFrom, keepsDueDays, placeBy } from './due-days.ts';
import type { SeasonOptions, SeasonPlan, SeasonProblem, SeasonRound } from './problem.ts';
import { type DueDays, routeRound } from './route-round.ts';
import { searchOf, type SeasonSearch } from './search.ts';
import { betterOf, shortestSeason } from './shortest.ts';
import { secondsOf } from './sketch.ts';
import { endsLate, fitRound, planOf, QUICK_STEPS, type TriedSeason, tryOut } from './try-out.ts';

/** The share of the search at which annealing ends. Planning the rounds has the rest. */
const ANNEALED = { oneTrip: 0.75, days: 0.5 };
/** The shares of the annealing after which the real planner looks at what it has made. */
const STAGES = [0.4, 0.7, 0.9, 1];

/** A proof ends a small round's search early. For a larger one, the bound would only take time. */
const MOST_TASKS_PROVEN = 20;

/** Changes dates to save travel, for as long as the real planner still fits the rounds. */
function annealed(search: SeasonSearch, first: TriedSeason, spent: () => number): TriedSeason {
  const { capacity } = search;
  const [began, end] = [spent(), ANNEALED[capacity.isOneTrip ? 'oneTrip' : 'days']];
  let [best, last] = [first, first];
  for (const stage of capacity.isOneTrip ? [1] : STAGES) {
    const [from, to] = [spent(), began + stage * (Math.max(end, began + 0.1) - began)];
    if (from >= Math.min(to, 1)) continue;
    for (const round of last.held)
      capacity.mostSeconds.set(round, secondsOf(best.draft.sketches[round]));
    const draft = anneal(
      search,
      best.draft,
      () => (Math.min(spent(), 1) - from) / (Math.min(to, 1) - from),
    );
    last = tryOut(search, draft, best.rounds);
    best = betterOf(search, best, last);
  }
  return best;
}

/** With the later rounds fitted to the days on which cameras now go up. Undefined if one cannot be. */
function refitted(
  search: SeasonSearch,
  { draft }: TriedSeason,
  given: SeasonRound[],
): SeasonRound[] | undefined {
  const rounds = [...given];
  for (const [index, had] of given.entries()) {
    const dueDays = collectFrom(search.problem, draft, rounds, had.round);
    if (keepsDueDays(had, dueDays)) continue;
    rounds[index] = fitRound(search, draft, { round: had.round, dueDays, from: had.days });
    if (rounds[index].unfitted.length > had.unfitted.length) return undefined;
  }
  const isLater = endsLate(search.problem, rounds) && !endsLate(search.problem, given);
  return isLater ? undefined : rounds;
}

/** Gives each round the search that the Week screen would, so that its figures are those of its plan. */
function planned(
  search: SeasonSearch,
  tried: TriedSeason,
  spent: () => number,
  { highs }: SeasonOptions,
): TriedSeason {
  const { problem, seed } = search;
  const { draft } = tried;
  // The work that a search needs grows faster than the round.
  const weights = tried.rounds.map(({ tasks }) => tasks.length ** 2);
  let { rounds } = tried;
  for (const [index, weight] of weights.entries()) {
    const { round, tasks, days: from, unfitted } = rounds[index]!;
    const now = spent();
    const share = ((1 - now) * weight) / weights.slice(index).reduce((a, b) => a + b);
    const within = (dueDays: DueDays, until: number): SeasonRound[] => {
      const stop = (step: number): boolean => step >= QUICK_STEPS && spent() >= Math.min(1, until);
      const routed = routeRound(
        problem,
        draft,
        { round, dueDays, from },
        { seed, stop, highs, bounds: tasks.length <= MOST_TASKS_PROVEN },
      );
      return routed.unfitted.length > unfitted.length ? rounds : rounds.with(index, routed);
    };
    const dueDays = collectFrom(problem, draft, rounds, round);
    rounds =
      refitted(search, tried, within(dueDays, now + share)) ??
      within(new Map([...dueDays, ...placeBy(problem, draft, rounds, round)]), spent() + share / 2);
  }
  return { ...tried, rounds };
}

/** First the fewest rounds, then the fewest changes to an earlier schedule, then the least travel. */
export function planSeason(problem: SeasonProblem, options: SeasonOptions): SeasonPlan {
  let step = 0;
  const spent = (): number => options.spent(step++);
  const search = searchOf(problem, options);
  const shortest = shortestSeason(search);
  return planOf(search, planned(search, annealed(search, shortest, spent), spent, options));
}
