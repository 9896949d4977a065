import type { Tuning } from '../../bounds/path-bound.ts';
import type { Stop } from '../../effort.ts';
import { pose, type Posed } from '../../model/instance/from-problem.ts';
import { isSolution, legCost, NO_LEG, type Problem } from '../../model/problem.ts';
import { solve } from '../../solve.ts';
import { type ProofStart, seekBelow, tuningOf } from './tuned-proof.ts';

/** One route from stop 0 and back, in which the legs to and from `stop` cost nothing. */
export interface FreeTrip {
  problem: Problem;
  stop: number;
}

/** What is known of D(x, `to`): the cost of the best route with the free stop between the two. */
interface ForcedLeg {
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
  /** Where a proof that was broken off goes on from. */
  progress?: ProofStart;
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

function withStopAtBase({ problem, stop }: FreeTrip): Problem {
  const { size, times } = problem;
  const standIn = (at: number): number => (at === stop ? 0 : at);
  return {
    ...problem,
    times: times.map(
      (_, cell) => times[standIn(Math.floor(cell / size)) * size + standIn(cell % size)]!,
    ),
  };
}

/** For the route with the free stop at the base, from which each group differs in one stop's legs. */
export function sharedTuning(trip: FreeTrip, stop: Stop): Tuning {
  return tuningOf(withStopAtBase(trip), stop);
}

/**
 * Adapts the shared tuning: the free stop joins the cuts of the stop before it, and its multiplier
 * offsets the cost that `groupProblem` puts on its legs.
 */
function tuningFor(trip: FreeTrip, group: LegGroup, posed: Posed, shared: Tuning): Tuning {
  const { size, sink, taskOf, members, costs } = posed.instance;
  const nodeOf = (stop: number): number | undefined =>
    stop === 0 ? sink : posed.toNodes([0, stop, 0])?.[1];
  const free = nodeOf(trip.stop)!;
  const [leader, follower] = [taskOf[nodeOf(group.from)!]!, taskOf[free]!];

  const visits = Float64Array.from(members, (_, task) => shared.visits[task] ?? 0);
  let [throughFree, direct] = [Infinity, Infinity];
  for (const { to } of group.legs) {
    const node = nodeOf(to);
    const seconds = trip.problem.times[group.from * trip.problem.size + to]!;
    if (node === undefined || seconds < 0) continue;
    const refund = visits[taskOf[node]!]! / 2;
    throughFree = Math.min(throughFree, costs[free * size + node]! - refund);
    direct = Math.min(direct, seconds - refund);
  }
  visits[follower] = throughFree < Infinity ? throughFree - direct : 0;

  const cuts = shared.cuts.flatMap(({ tasks, multiplier }) => {
    const others = tasks.filter((task) => task !== follower);
    const joined = tasks.includes(leader) ? [...others, follower].sort((a, b) => a - b) : others;
    return joined.length > 0 ? [{ tasks: joined, multiplier }] : [];
  });
  return { visits, cuts };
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
export function proveGroup(trip: FreeTrip, group: LegGroup, shared: Tuning, stop: Stop): LegResult {
  const { problem, target, legsAbove } = groupProblem(trip, group);
  const posed = pose(problem, 0);
  if ('code' in posed) return { group: { ...group, legs: legsAbove(Infinity) } };

  const start = group.progress ?? { tuning: tuningFor(trip, group, posed, shared) };
  const { route, lowerBound, progress } = seekBelow(posed, target, start, stop);
  const searched = { ...group, legs: legsAbove(lowerBound), progress };
  return route ? { group: searched, route, isRival: true } : { group: searched };
}
