import { replan, type StopAfter } from '../solver/analysis/replan.ts';
import { afterSteps, type Stop } from '../solver/effort.ts';
import { Random } from '../solver/random.ts';
import {
  choicesWith,
  headingCount,
  likelyChoices,
  type PoseChoices,
  posesPerHeading,
} from './choices.ts';
import { withSpareFlights } from './field.ts';
import {
  betterFlights,
  flightAims,
  isFlown,
  longestOf,
  type PatrolField,
  type Sortie,
  turnsOf,
} from './model.ts';
import { type FlightRules, type KeptFlights, poseFlights } from './pose-week.ts';
import { evenPoses, polished, refined } from './refine.ts';

/** The poses of all sites together at which a proof is still quick. */
const PROVABLE_POSES = { oneFlight: 260, other: 130 };
const MOST_POSES_PROVEN = 500;
const SHARES = { proof: 0.35, turns: 0.4 };
/** The solver's steps on each further set of headings. */
const STEPS_PER_SITE = 40;
const IDLE_BEFORE_AFRESH = 6;
/** The search ends when so many sets of headings for each site have gained nothing. */
const PATIENCE = { proven: 1, open: 4 };

export interface FlightSearch {
  seed: number;
  stopAfter: StopAfter;
  /** `proof` tries only evenly spaced headings, and `search` only others. Both unless stated. */
  only?: 'proof' | 'search' | undefined;
}

export interface FoundFlights {
  sorties: Sortie[];
  /** No plan of so many flights is better on this many evenly spaced headings. Null if that is not proven. */
  provenHeadings: number | null;
}

/** Has the solver choose among one set of poses after another, and refines each answer. */
export function searchFlights(
  field: PatrolField,
  given: Sortie[],
  rules: FlightRules,
  { seed, stopAfter, only }: FlightSearch,
): FoundFlights {
  const [random, isOver, width] = [new Random(seed), stopAfter(1), posesPerHeading(field)];
  let [best, latest, steps] = [given, given, 0];

  /** Returns whether no other choice is better. */
  function solveOn(choices: PoseChoices, stop: Stop, prove: boolean): boolean {
    const { week, orders, callsIn } = poseFlights(field, best, choices, rules);
    const plan = replan(week, orders, {
      seed: random.bits(),
      prove,
      stop: (step, cost) => stop(step, cost) || isOver(steps + step, cost),
    });
    steps += plan.steps + 1;
    latest = callsIn(plan.days).map((calls, at) => {
      const sortie = best[at]!;
      const were = sortie.passes.filter(({ site }) => site !== undefined);
      const isSame =
        were.length === calls.length && were.every(({ pose }, n) => pose === calls[n]!.pose);
      const flown = isSame ? sortie : refined(field, sortie, calls);
      return only === 'proof' || (isSame && !prove) ? flown : polished(field, flown);
    });
    best = betterFlights(field, best, latest);
    return plan.status === 'optimal';
  }

  let proven: Sortie[] | undefined;
  const isAll = only === 'proof' || width === 0;
  const count = headingCount(
    field,
    PROVABLE_POSES[given.length > 1 || isAll ? 'other' : 'oneFlight'],
  );
  function found(): FoundFlights {
    // A plan that saves a turn is better, though its longest flight may not be.
    const isCovered =
      proven && (turnsOf(best) >= turnsOf(proven) || longestOf(best) <= longestOf(proven));
    return { sorties: best, provenHeadings: isCovered ? count : null };
  }
  if (width === 0 || (only !== 'search' && count * width <= MOST_POSES_PROVEN)) {
    const even = choicesWith(field, best, (site) => evenPoses(field, site, count));
    if (solveOn(even, stopAfter(isAll ? 1 : SHARES.proof), true)) proven = latest;
    if (isAll) return found();
  }

  const patience = PATIENCE[proven ? 'proven' : 'open'] * field.solos.size;
  let idle = 0;
  do {
    const before = flightAims(best, field);
    // Refined poses suit the present order so well that others get a hearing only without them.
    const present = (idle + 1) % IDLE_BEFORE_AFRESH === 0 ? [] : best;
    const choices = likelyChoices(
      field,
      present,
      latest === best || !present.length ? [] : latest,
      random,
    );
    solveOn(choices, afterSteps(STEPS_PER_SITE * field.solos.size), false);
    const hasGained = flightAims(best, field).some((aim, at) => aim < before[at]! - 1);
    idle = hasGained ? 0 : idle + 1;
  } while (idle < patience && !isOver(steps, 0));
  return found();
}

/** A search that gets a share of the effort. */
export function withShare(search: FlightSearch, share: number): FlightSearch {
  return { ...search, stopAfter: (part) => search.stopAfter(share * part) };
}

/** Does the most sites in the fewest turns, and then makes the longest flight least. */
export function shareSites(
  field: PatrolField,
  given: Sortie[],
  kept: KeptFlights | undefined,
  search: FlightSearch,
): FoundFlights {
  let sorties = withSpareFlights(field, given.filter(isFlown), Math.max(1, turnsOf(given)));
  if (sorties.length === 0) return { sorties, provenHeadings: null };
  const [faults, missed] = flightAims(sorties, field) as [number, number];
  const isSettled = faults === 0 && -missed === field.solos.size && turnsOf(sorties) <= 1;
  if (field.rangeMetres < Infinity && !isSettled) {
    const all = withSpareFlights(field, sorties, turnsOf(sorties) + field.solos.size);
    const found = searchFlights(
      field,
      all,
      { aim: 'turns', kept },
      withShare(search, SHARES.turns),
    );
    const turns = Math.max(1, turnsOf(found.sorties), turnsOf(kept?.sorties ?? []));
    sorties = found.sorties.filter(({ turn }) => turn < turns);
    search = withShare(search, 1 - SHARES.turns);
  }
  const found = searchFlights(field, sorties, { aim: 'longest', kept }, search);
  return { ...found, sorties: found.sorties.filter(isFlown) };
}
