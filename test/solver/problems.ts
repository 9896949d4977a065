import fc from 'fast-check';
import { expect } from 'vitest';
import { pose } from '../../src-main/solver/model/instance/from-problem.ts';
import { type Draft, NO_LEG, type Problem } from '../../src-main/solver/model/problem.ts';
import { Random } from '../../src-main/solver/random.ts';

export function matrixOf(size: number, cost: (from: number, to: number) => number) {
  const cell = (from: number, to: number) => (from === to ? 0 : cost(from, to));
  const times = new Int32Array(size * size).map((_, leg) =>
    cell(Math.floor(leg / size), leg % size),
  );
  return { size, times };
}

/** A random mix of every rule, on costs that are not metric. Many of these have no route. */
export function mixedProblem(seed: number, size: number): Problem {
  const random = new Random(seed);
  const chance = (share: number) => random.next() < share;
  const [dearest, missing] = [random.pick([3, 100, 100]), random.pick([0, 0.05, 0.2])];
  const drawn = matrixOf(size, () => (chance(missing) ? NO_LEG : random.below(dearest)));
  const mirrored = (a: number, b: number) => drawn.times[Math.min(a, b) * size + Math.max(a, b)]!;
  const problem: Problem = chance(0.3) ? matrixOf(size, mirrored) : drawn;
  const stops = random.shuffle([...Array(size).keys()]);
  problem.starts = stops.splice(0, chance(0.2) ? 2 : 1);
  if (chance(0.35)) problem.end = chance(0.5) || size < 3 ? 'any' : random.pick(stops);
  if (chance(0.3)) problem.oneOf = [stops.slice(0, 2), stops.slice(2, 5)].filter((g) => g.length);
  if (chance(0.2)) problem.maxLeg = Math.ceil(0.8 * dearest);
  if (chance(0.45)) {
    const anyStop = () => (chance(0.1) || size < 3 ? random.below(size) : random.pick(stops));
    problem.before = Array.from(
      { length: 1 + random.below(3) },
      () => [anyStop(), anyStop()] as const,
    );
    problem.before = problem.before.filter(([first, second]) => first !== second);
  }
  if (chance(0.6)) {
    const most = random.pick([1, 1, 3, 200]);
    problem.change = Array.from({ length: size }, () => random.below(2 * most + 1) - most);
    if (chance(0.7)) for (const base of problem.starts) (problem.change as number[])[base] = 0;
    problem.carry = chance(0.1) ? undefined : most + random.below(2 * most + 1);
    problem.spares = random.below(3 * most);
  }
  return problem;
}

export const smallProblems = fc
  .tuple(fc.noBias(fc.nat()), fc.noBias(fc.integer({ min: 1, max: 8 })))
  .map(([seed, size]) => mixedProblem(seed, size));

/** The instances of small problems that are not plainly impossible, each with its least cost. */
export const smallInstances = smallProblems
  .map((problem) => ({ problem, base: problem.starts![0]! }))
  .map(({ problem, base }) => ({ problem, base, posed: pose(problem, base) }))
  .filter(({ posed }) => !('code' in posed) && posed.instance.members.length > 3)
  .map(({ problem, base, posed }) => ({
    instance: (posed as Exclude<typeof posed, { code: string }>).instance,
    optimum: bruteForce(problem, [base]),
  }));

/** The cost of a route, or Infinity if it breaks a rule. Written apart from the solver's own checks. */
export function judge(problem: Problem, route: readonly number[]) {
  const { size, times, starts = [0], end, before = [], oneOf = [], change } = problem;
  const { maxLeg = Infinity, carry = Infinity, spares = 0 } = problem;
  if (!starts.includes(route[0]!)) return Infinity;
  if (end !== 'any' && route.at(-1) !== (end ?? route[0])) return Infinity;
  const visits = route.slice(1, end === undefined ? -1 : undefined);
  const needs = [...oneOf, ...requiredStops(problem).map((stop) => [stop])];
  if (visits.length !== needs.length) return Infinity;
  if (!needs.every((group) => group.some((stop) => visits.includes(stop)))) return Infinity;
  const isKept = ([a, b]: readonly [number, number]) =>
    route.includes(a) && route.indexOf(a) < route.lastIndexOf(b);
  if (!before.every(isKept)) return Infinity;
  let load = 0;
  const loads = route.map((stop) => (load += change?.[stop] ?? 0));
  const taken = -Math.min(0, ...loads);
  if (taken > spares || taken + Math.max(...loads) > carry) return Infinity;
  const legs = route.slice(1).map((stop, index) => times[route[index]! * size + stop]!);
  return legs.reduce((sum, leg) => sum + (leg < 0 || leg > maxLeg ? Infinity : leg), 0);
}

export function expectValidTour(problem: Problem, { routes, cost, lowerBound }: Draft) {
  expect(routes).toHaveLength(1);
  expect(judge(problem, routes[0]!)).toBe(cost);
  expect(cost).toBeLessThan(Infinity);
  expect(lowerBound).toBeLessThanOrEqual(cost);
}

export function bruteForce(problem: Problem, bases = problem.starts ?? [0]) {
  const groups = [...(problem.oneOf ?? []), ...requiredStops(problem).map((stop) => [stop])];
  function best(route: number[], left: (readonly number[])[]): number {
    if (left.length === 0)
      return judge(problem, problem.end === undefined ? [...route, route[0]!] : route);
    const ways = left.flatMap((group, index) =>
      group.map((stop) => best([...route, stop], left.toSpliced(index, 1))),
    );
    return Math.min(...ways);
  }
  return Math.min(...bases.map((base) => best([base], groups)));
}

function requiredStops({ size, starts = [0], oneOf = [] }: Problem) {
  const optional = new Set([...starts, ...oneOf.flat()]);
  return [...Array(size).keys()].filter((stop) => !optional.has(stop));
}
