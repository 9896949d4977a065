import { assignmentPrices } from '../../bounds/assignment.ts';
import { Effort, type Stop, WORK_PER_STEP } from '../../effort.ts';
import { pose } from '../../model/instance/from-problem.ts';
import { usableCosts } from '../../model/instance/transform.ts';
import { isSolution, legCost, NO_LEG, type Problem } from '../../model/problem.ts';
import { Random } from '../../random.ts';
import { solve } from '../../solve.ts';
import { CutProver } from '../../tour/branch-and-cut/cut-prover.ts';
import { canCut } from '../../tour/branch-and-cut/network.ts';
import { TourIncumbent } from '../../tour/incumbent.ts';
import { BeamProver } from '../../tour/exact/beam-prover.ts';

/** Past this many stops nothing can be proven in the time at hand, and only rivals are sought. */
export const MOST_STOPS_TO_PROVE = 64;
/** The prover's rounds grow slowly, so that it does little more once it has found a rival. */
const ROUNDS = { firstWork: 10 * WORK_PER_STEP, growth: 1.2 };

/** One route from stop 0 and back, in which the legs to and from `stop` cost nothing. */
export interface FreeTrip {
  problem: Problem;
  stop: number;
}

/** What is known of D(x, `to`): the cost of the best route with the free stop between the two. */
export interface ForcedLeg {
  to: number;
  lowerBound: number;
  /** A route that costs this much or more is of no interest. */
  cutoff: number;
}

/** The forced legs that leave one stop and are still open. One search settles them all. */
export interface LegGroup {
  from: number;
  legs: ForcedLeg[];
  /** A good route to set out from, with the free stop anywhere. */
  hint: number[];
}

/**
 * The free stop follows `from`, and its leg to each y costs `target` less the cutoff of y. So a route
 * costs less than `target` just when it beats the cutoff of its own leg, and a bound that is some
 * seconds short of `target` leaves every leg that many seconds short of its cutoff.
 */
interface GroupProblem {
  problem: Problem;
  target: number;
  /** The hint, with the free stop in its place. */
  knownRoute: number[];
  /** The legs of the group, given that no route of `problem` costs less than `lowerBound`. */
  legsAbove(lowerBound: number): ForcedLeg[];
}

/** In so many steps local search nearly always finds the best route, up to some 40 stops. */
export function quickSearchSteps({ size }: Problem): number {
  return Math.min(200, Math.ceil(size ** 2 / 16));
}

/** The times of a problem, with no way in place of each leg that is too long. */
function allowedTimes(problem: Problem): Float64Array {
  const { size, times } = problem;
  return Float64Array.from(times, (seconds, cell) =>
    legCost(problem, Math.floor(cell / size), cell % size) < Infinity ? seconds : NO_LEG,
  );
}

function groupProblem({ problem, stop }: FreeTrip, { from, legs, hint }: LegGroup): GroupProblem {
  const { size } = problem;
  const times = allowedTimes(problem);
  // A cutoff is infinite if the leg reaches a spot for which no plan is known yet.
  const beyondAnyRoute = 1 + size * times.reduce((most, seconds) => Math.max(most, seconds), 0);
  const cutoffOf = ({ cutoff }: ForcedLeg): number => Math.min(cutoff, beyondAnyRoute);
  const target = Math.max(...legs.map(cutoffOf));

  for (let other = 0; other < size; other++) {
    times[from * size + other] = times[other * size + stop] = times[stop * size + other] = NO_LEG;
  }
  times[from * size + stop] = 0;
  for (const leg of legs) times[stop * size + leg.to] = target - cutoffOf(leg);

  const rest = hint.filter((other) => other !== stop);
  return {
    problem: { ...problem, times, maxLeg: Infinity },
    target,
    knownRoute: rest.toSpliced(Math.max(0, rest.indexOf(from)) + 1, 0, stop),
    legsAbove: (lowerBound) =>
      legs.map((leg) => {
        const bound = lowerBound >= target ? leg.cutoff : cutoffOf(leg) - (target - lowerBound);
        return { ...leg, lowerBound: Math.max(leg.lowerBound, bound) };
      }),
  };
}

export interface LegResult {
  /** With the bounds of its legs raised. */
  group: LegGroup;
  route?: number[];
  /** Whether `route` beats the cutoff of its leg. */
  isRival?: boolean;
}

/** Local search alone. It is quick to find a rival, but proves next to nothing. */
export function seekRival(trip: FreeTrip, group: LegGroup, seed: number, stop: Stop): LegResult {
  const { problem, target, knownRoute, legsAbove } = groupProblem(trip, group);
  const outcome = solve(problem, { seed, stop, knownRoute, prove: false });
  if (outcome.status === 'impossible') return { group: { ...group, legs: legsAbove(Infinity) } };
  if (!isSolution(outcome)) return { group };
  const { cost, lowerBound, routes } = outcome;
  return {
    group: { ...group, legs: legsAbove(lowerBound) },
    route: routes[0]!,
    isRival: cost < target,
  };
}

/** Searches until no leg can beat its cutoff, or until a rival shows that one does. */
export function proveGroup(trip: FreeTrip, group: LegGroup, seed: number, stop: Stop): LegResult {
  const { problem, target, legsAbove } = groupProblem(trip, group);
  const posed = pose(problem, 0);
  if ('code' in posed) return { group: { ...group, legs: legsAbove(Infinity) } };

  const { instance } = posed;
  const [effort, usable] = [new Effort(stop), usableCosts(instance)];
  const prices = assignmentPrices(instance, usable, effort);
  const incumbent = new TourIncumbent(instance);
  incumbent.cost = target;
  const paths = new BeamProver(instance, usable, prices, incumbent, effort);
  const cuts =
    canCut(instance) && !paths.hasFewStates
      ? new CutProver(instance, usable, prices, incumbent, new Random(seed), effort)
      : undefined;
  const goesOn = (): boolean => !incumbent.route && !incumbent.isProven && !effort.stopped;
  for (let work = ROUNDS.firstWork; goesOn(); work *= ROUNDS.growth) {
    // The solver races the two, which for dozens of proofs pays only where rules of order weaken the cuts.
    const isCutting = cuts?.hasConverged === false;
    if (isCutting) cuts.run(work);
    if (goesOn() && !(isCutting && instance.precedence.isEmpty)) paths.run(work);
  }

  const searched = { ...group, legs: legsAbove(incumbent.lowerBound) };
  return incumbent.route
    ? { group: searched, route: posed.toStops(incumbent.route), isRival: true }
    : { group: searched };
}
