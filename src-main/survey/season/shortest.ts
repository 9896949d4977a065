import { isBetter } from '../../solver/model/aims.ts';
import { bestDrafts, earlierStays, rulesOf, type Stays } from './drafts.ts';
import { fillSeason } from './fill.ts';
import type { SeasonSearch } from './search.ts';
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

/** The shortest season that the real planner is found to fit, within the search's steps. */
export function shortestSeason(search: SeasonSearch, mostSteps: number): TriedSeason {
  const { problem, capacity } = search;
  const stays = earlierStays(problem);
  const from = stays && !problem.isAfresh ? { stays } : undefined;
  let best: TriedSeason | undefined;
  if (from) {
    best = asEarlier(search, from.stays);
    const [unserved, , moved] = draftAims(problem, best.draft);
    const isWhole = unserved === problem.sites.length - search.served.length;
    if (isWhole && moved === 0 && !hasUnfitted(best)) return best;
  }

  const isOver = (): boolean =>
    best !== undefined && (search.isStopped() || (search.steps > mostSteps && !hasUnfitted(best)));
  for (const fill of capacity.isOneTrip ? [1] : FILLS) {
    capacity.fill = fill;
    const drafts = bestDrafts(search, search.tries, from);
    if (best && !mayBeat(search, drafts[0]!, best)) break;
    for (const draft of drafts) {
      if (
        best &&
        (!mayBeat(search, draft, best) || (draft !== drafts[0] && search.steps > mostSteps))
      )
        break;
      best = betterOf(search, best, tryOut(search, draft));
    }
    if (isOver() || !mayBeat(search, drafts[0]!, best!)) break;
  }
  capacity.fill = 1;
  // What was possible with less is possible with more. This comes last, so as not to change the rest.
  return stays && !from ? betterOf(search, best, asEarlier(search, stays)) : best!;
}
