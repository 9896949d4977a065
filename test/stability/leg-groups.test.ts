import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type FreeTrip,
  type LegGroup,
  type LegResult,
  proveGroup,
  seekRival,
} from '../../src-main/solver/analysis/stability/forced-leg.ts';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { NO_LEG, type Problem } from '../../src-main/solver/model/problem.ts';
import { Random } from '../../src-main/solver/random.ts';
import { solve } from '../../src-main/solver/solve.ts';
import { bruteForce, matrixOf, smallProblems } from '../solver/problems.ts';
import { cameraRound } from '../solver/rounds.ts';

const never = () => false;

/** The last stop is set free. */
function freed(problem: Problem): FreeTrip {
  const { size, times } = problem;
  const stop = size - 1;
  const free = matrixOf(size, (a, b) => (a === stop || b === stop ? 0 : times[a * size + b]!));
  return { problem: { ...problem, ...free }, stop };
}

function forced({ problem, stop }: FreeTrip, from: number, to: number): Problem {
  const { size, times } = problem;
  const isBarred = (a: number, b: number) =>
    (a === from) !== (b === stop) || (a === stop) !== (b === to);
  return {
    ...problem,
    ...matrixOf(size, (a, b) => (isBarred(a, b) ? NO_LEG : times[a * size + b]!)),
  };
}

/** `costs` are by the stop that a leg leads to, and each cutoff is `slack()` above its cost. */
function groupOf({ stop }: FreeTrip, from: number, costs: number[], slack: () => number): LegGroup {
  const legs = costs
    .map((cost, to) => ({ to, lowerBound: 0, cutoff: cost + slack() }))
    .filter(({ to }) => to !== from);
  return { from, legs, hint: [...Array(stop).keys(), 0] };
}

function expectSound({ group, route, isRival }: LegResult, { stop }: FreeTrip, costs: number[]) {
  for (const { to, lowerBound } of group.legs) expect(lowerBound).toBeLessThanOrEqual(costs[to]!);
  if (!isRival) return;
  const [before, , after] = route!.slice(route!.indexOf(stop) - 1);
  expect(before).toBe(group.from);
  expect(costs[after!]).toBeLessThan(group.legs.find(({ to }) => to === after)!.cutoff);
}

const isClosed = ({ legs }: LegGroup) =>
  legs.every(({ lowerBound, cutoff }) => lowerBound >= cutoff);

const smallGroups = fc
  .tuple(
    smallProblems.filter(({ size }) => size >= 3 && size <= 7),
    fc.nat(),
  )
  .map(([{ oneOf = [], ...rules }, seed]) => {
    const random = new Random(seed);
    const isOrdinary = (stop: number) => stop > 0 && stop < rules.size - 1;
    const groups = oneOf.map((group) => group.filter(isOrdinary)).filter(({ length }) => length);
    const trip = freed({ ...rules, starts: [0], end: undefined, oneOf: groups });
    const from = random.below(trip.stop);
    const costs = [...Array(trip.stop).keys()].map((to) => bruteForce(forced(trip, from, to)));
    const slacks = random.pick([[0], [-9, -1, 0], [-9, 0, 0, 0, 1, Infinity]]);
    return { trip, costs, group: groupOf(trip, from, costs, () => random.pick(slacks)) };
  });

describe('a group of forced legs', () => {
  it('has a rival just when brute force beats a cutoff, and is otherwise closed', () =>
    fc.assert(
      fc.property(smallGroups, ({ trip, costs, group }) => {
        const result = proveGroup(trip, group, 1, never);
        const isBeaten = group.legs.some(({ to, cutoff }) => costs[to]! < cutoff);
        expectSound(result, trip, costs);
        expect(result.isRival ?? false).toBe(isBeaten);
        expect(isClosed(result.group)).toBe(!isBeaten);
      }),
      { numRuns: 300 },
    ));

  it('gets true bounds from local search', () =>
    fc.assert(
      fc.property(smallGroups, ({ trip, costs, group }) =>
        expectSound(seekRival(trip, group, 1, afterSteps(2)), trip, costs),
      ),
    ));

  it('keeps true bounds from a proof that is broken off', () => {
    const trip = freed(cameraRound({ stops: 14, kind: 'shift', carry: 2 }));
    const from = 3;
    const costs = [...Array(trip.stop).keys()].map((to) => {
      const outcome = solve(forced(trip, from, to), { seed: 1, stop: never });
      return 'cost' in outcome ? outcome.cost : Infinity;
    });

    let result: LegResult = { group: groupOf(trip, from, costs, () => 0) };
    let passes = 0;
    for (let steps = 1; !isClosed(result.group); steps *= 4, passes++) {
      result = proveGroup(trip, result.group, 1, afterSteps(steps));
      expectSound(result, trip, costs);
    }
    expect(passes).toBeGreaterThan(1);
    const beaten = groupOf(trip, from, costs, () => 1);
    expect(proveGroup(trip, beaten, 1, never).isRival).toBe(true);
  });
});
