import { isBetter } from '../../solver/model/aims.ts';
import { bestDrafts, earlierStays, rulesOf, type Stays } from './drafts.ts';
import { fillSeason } from './fill.ts';
import { searchOf, type SeasonSearch } from './search.ts';
import { draftAims, type DraftSeason } from './sketch.ts';
import { endsLate, planOf, type TriedSeason, tryOut } from './try-out.ts';

/** How full a sketch may make the days, in turn. Emptier ones are less often held up. */
const FILLS = [1, 0.9, 0.75, 0.6, 0.45, 0.3];

export function betterOf(
  search: SeasonSearch,
  kept: TriedSeason | undefined,
  rival: TriedSeason,
): TriedSeason {
  return !kept || isBetter(planOf(search, rival).aims, planOf(search, kept).aims) ? rival : kept;
}

const hasUnfitted = ({ rounds }: TriedSeason): boolean =>
  rounds.some(({ unfitted }) => unfitted.length > 0);

/** Routing only ever makes a draft longer, so most need not be tried. */
function mayBeat({ problem }: SeasonSearch, draft: DraftSeason, best: TriedSeason): boolean {
  const [own, other] = [draftAims(problem, draft), draftAims(problem, best.draft)];
  if (hasUnfitted(best)) return own[0]! <= other[0]!;
  const mayEndSooner =
    endsLate(problem, best.rounds) && best.rounds.at(-1)!.round === problem.endBy!.round;
  return isBetter(own, other) || (mayEndSooner && !isBetter(other, own));
}

function asEarlier(search: SeasonSearch, stays: Stays): TriedSeason {
  const { problem, capacity } = search;
  search.earlierDays = problem.earlierDays;
  return tryOut(search, fillSeason(problem, capacity, rulesOf(search, stays)[0]));
}

/** The best of `known` and of the drafts that are worth trying out. */
function bestTried(
  search: SeasonSearch,
  from?: { stays: Stays },
  known?: TriedSeason,
): TriedSeason {
  const { capacity, mostSteps } = search;
  const isWorthIt = (draft: DraftSeason): boolean => !best || mayBeat(search, draft, best);
  let best = known;
  for (const fill of capacity.isOneTrip ? [1] : FILLS) {
    capacity.fill = fill;
    const [first, ...others] = bestDrafts(search, search.tries, from) as [DraftSeason];
    if (!isWorthIt(first)) break;
    best = betterOf(search, best, tryOut(search, first));
    for (const draft of others) {
      if (search.steps <= mostSteps && isWorthIt(draft))
        best = betterOf(search, best, tryOut(search, draft));
    }
    const isSpent = search.steps > mostSteps && !hasUnfitted(best);
    if (isSpent || search.isStopped() || !isWorthIt(first)) break;
  }
  capacity.fill = 1;
  return best!;
}

/** An earlier schedule with as few dates moved as may be, unless a new one is shorter. */
function keptSeason(search: SeasonSearch, stays: Stays): TriedSeason {
  const { problem, served, seed, mostSteps, isStopped } = search;
  const same = asEarlier(search, stays);
  const [unserved, , moved] = draftAims(problem, same.draft);
  const holds =
    unserved === problem.sites.length - served.length && moved === 0 && !hasUnfitted(same);
  if (holds && !problem.mayGain && !endsLate(problem, same.rounds)) return same;
  const kept = bestTried(search, { stays }, same);
  const effort = { seed, steps: mostSteps, isStopped };
  return betterOf(search, kept, bestTried(searchOf({ ...problem, isAfresh: true }, effort)));
}

/** The shortest season that the real planner is found to fit, within the search's steps. */
export function shortestSeason(search: SeasonSearch): TriedSeason {
  const { problem } = search;
  const stays = earlierStays(problem);
  if (stays && !problem.isAfresh) return keptSeason(search, stays);
  const best = bestTried(search);
  // What was possible with less is possible with more, but it may not have been spread. It comes last,
  // so as not to change the rest of the search.
  return stays && !problem.spread ? betterOf(search, best, asEarlier(search, stays)) : best;
}
