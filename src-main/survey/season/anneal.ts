import { copyOf, datesMoved, type Draft, draftTravel } from './draft.ts';
import { type Move, Moves } from './moves.ts';
import type { Search } from './search.ts';
import { excessOf, type Tour, travelOf, withoutSite, withVisit } from './tour.ts';
import { type Visit, visitsOf } from './visits.ts';

/** Moving a date of an earlier schedule must save this much walking: in practice, never. */
const DATE_SECONDS = 200_000;
/** In mean legs: the worsening that is often accepted at first, and hardly at the end. */
const HEAT = { first: 0.5, last: 0.01 };
const MOVES_PER_STEP = 10;
const MOST_STEPS_PER_SITE = 2_000;

/** What a move would make of a draft. */
interface Outcome {
  tours: Map<number, Tour>;
  spares: number[];
  deltaSeconds: number;
}

function sparesAfter(draft: Draft, gone: Visit[], come: Visit[]): number[] {
  const changes = draft.spares.map(() => 0);
  for (const { round, change } of gone) changes[round + 1]! -= change;
  for (const { round, change } of come) changes[round + 1]! += change;
  let change = 0;
  return draft.spares.map((spares, round) => spares + (change += changes[round]!));
}

/** Undefined if the move leaves too few cameras, or costs more than `allowedSeconds`, or overfills a round. */
function outcomeOf(
  { problem, effort, random }: Search,
  draft: Draft,
  move: Move,
  allowedSeconds: number,
): Outcome | undefined {
  const lastRound = draft.tours.length - 1;
  const gone = move.flatMap(([site]) => visitsOf(problem, site, draft.stays[site]!, lastRound));
  const come = move.flatMap(([site, stay]) => visitsOf(problem, site, stay, lastRound));
  const spares = sparesAfter(draft, gone, come);
  if (spares.some((count) => count < 0)) return undefined;

  const tours = new Map<number, Tour>();
  const tourOf = (round: number): Tour => tours.get(round) ?? draft.tours[round]!;
  for (const { round, site } of gone) tours.set(round, withoutSite(effort, tourOf(round), site));
  for (const visit of random.shuffle(come)) {
    const { round } = visit;
    tours.set(round, withVisit(effort, tourOf(round), visit, { round, spares: spares[round]! }));
  }

  let deltaSeconds = 0;
  for (const [round, tour] of tours) deltaSeconds += travelOf(tour) - travelOf(draft.tours[round]!);
  for (const [site, stay] of move) {
    deltaSeconds +=
      DATE_SECONDS *
      (datesMoved(problem, site, stay) - datesMoved(problem, site, draft.stays[site]));
  }
  if (deltaSeconds > allowedSeconds) return undefined;

  const overfills = draft.tours.some((before, round) => {
    if (!tours.has(round) && spares[round]! >= draft.spares[round]!) return false;
    const excess = excessOf(effort, tourOf(round), { round, spares: spares[round]! });
    return excess > 0 && excess > excessOf(effort, before, { round, spares: draft.spares[round]! });
  });
  return overfills ? undefined : { tours, spares, deltaSeconds };
}

/**
 * Simulated annealing on the dates of the sites and the routes of the rounds together. `spent` is
 * asked at each step for the share of the time that has gone.
 */
export function anneal(search: Search, first: Draft, spent: () => number): Draft {
  const siteCount = first.stays.filter(Boolean).length;
  if (siteCount === 0 || first.tours.length === 0) return first;
  const draft = copyOf(first);
  const moves = new Moves(search, draft);
  const meanLeg = draftTravel(first) / (2 * siteCount);
  let [best, aboveBest] = [first, 0];

  for (let step = 0, share = 0; share < 1; step++) {
    const heat = meanLeg * HEAT.first * (HEAT.last / HEAT.first) ** share;
    for (let tried = 0; tried < MOVES_PER_STEP; tried++) {
      const move = moves.next();
      const outcome =
        move && outcomeOf(search, draft, move, -heat * Math.log(search.random.next()));
      if (!outcome) continue;
      for (const [site, stay] of move) draft.stays[site] = stay;
      for (const [round, tour] of outcome.tours) draft.tours[round] = tour;
      draft.spares = outcome.spares;
      aboveBest += outcome.deltaSeconds;
      if (aboveBest < 0) [best, aboveBest] = [copyOf(draft), 0];
    }
    share = Math.max(spent(), step / (MOST_STEPS_PER_SITE * siteCount));
  }
  return best;
}
