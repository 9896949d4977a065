import { assignmentPrices, type Prices } from '../bounds/assignment.ts';
import { PathBound } from '../bounds/path-bound.ts';
import { Effort } from '../effort.ts';
import { sweep, widthWithin } from '../exact/sweep.ts';
import { Incumbent } from '../incumbent.ts';
import { pose, type Posed } from '../instance/from-problem.ts';
import type { Instance } from '../instance/instance.ts';
import { usableCosts } from '../instance/transform.ts';
import { isSolution, NO_LEG, type Problem } from '../problem.ts';
import { solve } from '../solve.ts';
import type { Stop } from '../stop.ts';

/** Past this many stops no leg can be proven in the time at hand, and only rivals are sought. */
export const MOST_STOPS_TO_PROVE = 64;
/** Runs too short for a bound to add cuts, whose multipliers could not be handed on. */
const SHARED_TUNING = { runs: 4, steps: 28, aimAbove: 1.03 };
/** Each turn at a leg tunes its bound for a few steps, and then sweeps more widely than before. */
const TUNING_STEPS_PER_TURN = 6;
const FIRST_WIDTH = 100;
const WIDENING = 2;
const SWEEP_BYTES = 3e8;

/** One route from stop 0 and back, in which the legs to and from `stop` cost nothing. */
export interface FreeTrip {
  problem: Problem;
  stop: number;
  /** A good order of the other stops, without the base. */
  order: number[];
}

/** What is known of D(from, to): the cost of the best route with the free stop between the two. */
export interface ForcedLeg {
  from: number;
  to: number;
  lowerBound: number;
  /** Of the best such route found, or Infinity. */
  cost: number;
  /** A route that costs this much or more is of no interest. */
  cutoff: number;
}

export function isOpen({ lowerBound, cost, cutoff }: ForcedLeg): boolean {
  return lowerBound < Math.min(cost, cutoff);
}

function forced({ problem, stop }: FreeTrip, { from, to }: ForcedLeg): Problem {
  const { size } = problem;
  const times = problem.times.slice();
  for (let other = 0; other < size; other++) {
    times[from * size + other] = times[other * size + stop] = NO_LEG;
    times[stop * size + other] = times[other * size + to] = NO_LEG;
  }
  times[from * size + stop] = times[stop * size + to] = 0;
  return { ...problem, times };
}

/** The known order, with the two neighbours brought together. */
function firstGuess({ stop, order }: FreeTrip, { from, to }: ForcedLeg): number[] {
  const rest = order.filter((other) => other !== to);
  if (to === 0)
    return [0, ...rest.filter((other) => other !== from), ...(from ? [from] : []), stop, 0];
  return [0, ...rest.toSpliced(rest.indexOf(from) + 1, 0, stop, to), 0];
}

/**
 * A price for visiting each task, tuned on the route with the free stop at the base. All the forced
 * routes are much like that one, so their bounds start from these and need little tuning.
 */
export function sharedPrices({ problem, stop }: FreeTrip): Float64Array | undefined {
  const { size } = problem;
  if (size > MOST_STOPS_TO_PROVE) return undefined;
  const standIn = (at: number): number => (at === stop ? 0 : at);
  const times = problem.times.map(
    (_, cell) => problem.times[standIn(Math.floor(cell / size)) * size + standIn(cell % size)]!,
  );
  const posed = pose({ ...problem, times }, 0);
  if ('code' in posed) return undefined;
  const { instance } = posed;
  const effort = new Effort(() => false);
  const usable = usableCosts(instance);
  let prices = assignmentPrices(instance, usable, effort);
  if (prices.total === Infinity) return undefined;
  for (let run = 0, aim = Infinity; run < SHARED_TUNING.runs; run++) {
    const paths = new PathBound(instance, usable, prices, effort);
    for (let step = 0; step < SHARED_TUNING.steps; step++) paths.step(aim);
    if (paths.bound === Infinity) break;
    prices = paths.guide(aim).prices;
    aim = Math.ceil(SHARED_TUNING.aimAbove * paths.bound) + 1;
  }
  return prices.leave.map((price, task) => price + prices.enter[task]!);
}

/** The free stop refunds what its neighbours would have been charged for the legs that it replaces. */
function pricesFor(posed: Posed, trip: FreeTrip, leg: ForcedLeg, shared: Float64Array): Prices {
  const taskOf = (stop: number): number =>
    stop === 0 ? 0 : posed.instance.taskOf[posed.toNodes([0, stop, 0])![1]!]!;
  const refund = (shared[taskOf(leg.from)]! + shared[taskOf(leg.to)]!) / 2;
  const half = shared.with(taskOf(trip.stop), -refund).map((price) => price / 2);
  return { leave: half, enter: half, total: 2 * half.reduce((sum, price) => sum + price) };
}

function prove(instance: Instance, prices: Prices, incumbent: Incumbent, effort: Effort): void {
  const paths = new PathBound(instance, usableCosts(instance), prices, effort);
  const widest = widthWithin(instance, SWEEP_BYTES);
  const goesOn = (): boolean => !incumbent.isProven && !effort.stopped;
  for (let width = FIRST_WIDTH; goesOn() && width <= widest; width *= WIDENING) {
    for (let step = 0; step < TUNING_STEPS_PER_TURN && goesOn(); step++) {
      paths.step(incumbent.cost);
      incumbent.offer(paths.route);
      incumbent.raiseBound(paths.bound);
    }
    if (!goesOn()) return;
    const guide = paths.guide(incumbent.cost);
    const { route, lowerBound } = sweep(guide, { cutoff: incumbent.cost, width }, effort);
    incumbent.offer(route);
    incumbent.raiseBound(lowerBound);
  }
}

/** Searches until the best route through the leg is proven, or proven not to be below the cutoff. */
export function tighten(
  trip: FreeTrip,
  leg: ForcedLeg,
  shared: Float64Array | undefined,
  stop: Stop,
): ForcedLeg {
  const problem = forced(trip, leg);
  const knownRoute = firstGuess(trip, leg);
  if (!shared) {
    const outcome = solve(problem, {
      seed: 1,
      stop,
      knownRoute,
      prove: problem.size <= MOST_STOPS_TO_PROVE,
    });
    if (!isSolution(outcome))
      return outcome.status === 'impossible' ? { ...leg, lowerBound: Infinity } : leg;
    const lowerBound = Math.max(leg.lowerBound, outcome.lowerBound);
    return { ...leg, lowerBound, cost: Math.min(leg.cost, outcome.cost) };
  }

  const posed = pose(problem, 0);
  if ('code' in posed || !posed.toNodes([0, ...[leg.from, leg.to].filter(Boolean), 0])) {
    return { ...leg, lowerBound: Infinity };
  }
  const incumbent = new Incumbent(posed.instance);
  incumbent.cost = Math.min(leg.cost, leg.cutoff);
  incumbent.raiseBound(leg.lowerBound);
  incumbent.offer(posed.toNodes(knownRoute));
  prove(posed.instance, pricesFor(posed, trip, leg, shared), incumbent, new Effort(stop));
  return {
    ...leg,
    lowerBound: incumbent.lowerBound,
    cost: incumbent.route ? incumbent.cost : leg.cost,
  };
}
