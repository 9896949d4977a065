import { sum } from '../../../src-shared/sum.ts';
import { afterSteps } from '../../solver/effort.ts';
import { hasTreks } from '../../solver/model/nights.ts';
import { tasksOf } from '../../solver/model/orders.ts';
import { emptyWeek } from './capacity.ts';
import { bestDrafts, earlierStays } from './drafts.ts';
import { collectFrom, keepsDueDays } from './due-days.ts';
import type {
  SeasonPlan,
  SeasonProblem,
  SeasonRound,
  SeasonTask,
  UnservedReason,
} from './problem.ts';
import { routeRound, type RoundToRoute } from './route-round.ts';
import type { SeasonSearch } from './search.ts';
import { draftAims, type DraftSeason, withoutSite } from './sketch.ts';

/** Enough to find a plan where the sketch is a good start. */
export const QUICK_STEPS = 100;
/** Before a task is put off. Most rounds of treks need this second look, so theirs is short. */
const HARDER_STEPS = { days: 1_500, treks: 1_000 };
/** So many times may a round be held up before the rest are reported as they are. */
const MOST_HOLDS = 100;

/** A draft with a real plan for each of its rounds. */
export interface TriedSeason {
  draft: DraftSeason;
  rounds: SeasonRound[];
  /** The rounds that had room for less than their sketch. */
  held: number[];
}

const keyOf = (round: number, spares: number, tasks: readonly SeasonTask[]): string =>
  [round, spares, ...tasks.map(({ site, kind }) => site + kind).sort()].join();

/** Any plan that does all of a round, or else the one that does most. */
export function fitRound(
  search: SeasonSearch,
  draft: DraftSeason,
  asked: RoundToRoute,
): SeasonRound {
  const { problem, seed } = search;
  function within(steps: number, from: RoundToRoute['from']): SeasonRound {
    const routed = routeRound(
      problem,
      draft,
      { ...asked, from },
      { seed, stop: afterSteps(steps) },
    );
    search.steps += routed.steps;
    return routed;
  }
  const quick = within(QUICK_STEPS, asked.from);
  if (quick.unfitted.length === 0) return quick;
  return within(HARDER_STEPS[hasTreks(emptyWeek(problem, 0)) ? 'treks' : 'days'], quick.days);
}

/** The draft with a round's unfitted moves put off, and the later rounds scheduled again. */
function heldBack(search: SeasonSearch, draft: DraftSeason, routed: SeasonRound): DraftSeason {
  const { problem, capacity, obstacles } = search;
  const { round, tasks, unfitted } = routed;
  // With tents, a site may be within reach only by way of others that are never due with it.
  if (
    problem.travel.nights?.tents.length &&
    tasks.length === unfitted.length &&
    !problem.travel.otherDays
  ) {
    for (const { site, kind } of unfitted) if (kind === 'place') obstacles[site] = 'tooFar';
    search.served = search.served.filter((site) => !obstacles[site]);
  }
  const fitted = unfitted.reduce(
    (sketch, { site }) => withoutSite(capacity, sketch, site),
    draft.sketches[round]!,
  );
  const stays = (!problem.isAfresh && earlierStays(problem)) || draft.stays;
  const fixed = [...draft.sketches.slice(0, round), fitted];
  return bestDrafts(search, Math.ceil(search.tries / 10), { stays, fixed })[0]!;
}

/**
 * Has the real planner route a draft, round by round. A round with too much keeps what fits, and its
 * other moves come later. `known` are plans that may serve again.
 */
export function tryOut(
  search: SeasonSearch,
  first: DraftSeason,
  known: readonly SeasonRound[] = [],
): TriedSeason {
  const { problem } = search;
  const plans = new Map(known.map((each) => [keyOf(each.round, each.spares, each.tasks), each]));
  const tried: TriedSeason = { draft: first, rounds: [], held: [] };

  for (let round = 0; round < tried.draft.sketches.length; round++) {
    const { draft, rounds, held } = tried;
    const visits = draft.sketches[round]!.flatMap((trip) => trip.visits);
    if (visits.length === 0) continue;
    const key = keyOf(round, draft.spares[round]!, visits);
    const dueDays = collectFrom(problem, draft, rounds, round);
    const had = plans.get(key);
    const from = had?.days ?? earlierPlan(search, draft, round);
    const routed =
      had && keepsDueDays(had, dueDays) ? had : fitRound(search, draft, { round, dueDays, from });
    plans.set(key, routed);
    rounds.push(routed);
    if (routed.unfitted.every(({ kind }) => kind === 'check') || held.length >= MOST_HOLDS)
      continue;

    const tasks = routed.tasks.slice(0, -routed.unfitted.length);
    plans.set(keyOf(round, routed.spares, tasks), { ...routed, tasks, unfitted: [] });
    held.push(round);
    // A longer stay can call for a check in a round that has been routed.
    [tried.draft, tried.rounds, round] = [heldBack(search, draft, routed), [], -1];
  }
  return tried;
}

/** An earlier schedule's plan of a round, if it visits most of the same sites. */
function earlierPlan(
  { earlierDays }: SeasonSearch,
  draft: DraftSeason,
  round: number,
): RoundToRoute['from'] {
  const days = earlierDays?.get(round);
  const had = new Set(days?.flatMap(tasksOf));
  const visits = draft.sketches[round]!.flatMap((trip) => trip.visits);
  return 2 * visits.filter(({ site }) => had.has(site)).length > visits.length ? days : undefined;
}

/** Whether some work falls after the date by which the season should end. */
export function endsLate({ endBy }: SeasonProblem, rounds: readonly SeasonRound[]): boolean {
  const last = rounds.at(-1);
  if (!endBy || !last) return false;
  return last.round === endBy.round
    ? (last.days.at(-1)?.day ?? 0) > endBy.day
    : last.round > endBy.round;
}

export function planOf(search: SeasonSearch, { draft, rounds }: TriedSeason): SeasonPlan {
  const { problem, obstacles } = search;
  const { stays, spares } = draft;
  const otherwise: UnservedReason = spares.at(-1) === 0 ? 'noCamera' : 'tooLong';
  const [unserved = 0, length = 0, moved = 0] = draftAims(problem, draft);
  const travelSeconds = sum(rounds, (round) => round.travelSeconds);
  const unfitted = sum(rounds, (round) => round.unfitted.length);
  return {
    rounds,
    stays,
    unserved: stays.flatMap((stay, site) =>
      stay ? [] : { site, reason: obstacles[site] ?? otherwise },
    ),
    travelSeconds,
    aims: [unserved, unfitted, length, Number(endsLate(problem, rounds)), moved, travelSeconds],
  };
}
