import fc from 'fast-check';
import { expect, it } from 'vitest';
import { afterSteps } from '../../src-main/solver/effort.ts';
import type { Instance } from '../../src-main/solver/model/instance/instance.ts';
import { Random } from '../../src-main/solver/random.ts';
import { solve } from '../../src-main/solver/solve.ts';
import { canCut } from '../../src-main/solver/tour/branch-and-cut/network.ts';
import { cutAlone, instanceFor, optimumOf } from './methods.ts';
import { expectValidTour, matrixOf, smallInstances } from './problems.ts';
import { cameraRound } from './rounds.ts';

function expectProof(instance: Instance, optimum: number, layers?: number) {
  const { cost, bounds } = cutAlone(instance, { layers });
  expect(cost).toBe(optimum);
  expect(bounds.at(-1)).toBe(optimum);
  expect(Math.max(...bounds)).toBe(optimum);
}

it('proves the optimum of any mix of rules, or that there is no route, with no help', () => {
  const suitable = smallInstances.filter(({ instance }) => canCut(instance));
  const property = fc.property(suitable, ({ instance, optimum }) => {
    expectProof(instance, optimum);
    expectProof(instance, optimum, 1);
  });
  fc.assert(property, { numRuns: 300 });
});

it('agrees with the dynamic programme where it must cut and branch', () => {
  const rounds = fc.record({
    stops: fc.constant(13),
    carry: fc.integer({ min: 1, max: 4 }),
    spares: fc.integer({ min: 0, max: 1 }),
    kind: fc.constantFrom('mixed', 'shift'),
    rules: fc.constantFrom(0, 0, 3),
    seed: fc.noBias(fc.nat()),
  });
  const property = fc.property(rounds, (shape) => {
    const instance = instanceFor(cameraRound(shape));
    const optimum = optimumOf(instance);
    expectProof(instance, optimum);
    expectProof(instance, optimum, 1);
  });
  fc.assert(property, { numRuns: 30 });
});

it('finds nothing below a cutoff at the optimum, and the optimum below one just above it', () => {
  const instance = instanceFor(cameraRound({ stops: 14, carry: 2, kind: 'shift' }));
  const optimum = optimumOf(instance);
  expect(cutAlone(instance, { cutoff: optimum }).route).toBeUndefined();
  expect(cutAlone(instance, { cutoff: optimum + 1 }).cost).toBe(optimum);
});

it.each([1, 2, 3])('tells apart routes that differ by 1 in thousands of millions (%i)', (seed) => {
  const random = new Random(seed);
  const problem = matrixOf(18, () => 2e9 * random.below(2) + 1e8 + random.below(3));
  const outcome = solve(problem, { seed, stop: afterSteps(20_000) });
  expect(outcome).toMatchObject({ status: 'optimal', cost: optimumOf(instanceFor(problem)) });
});

it('proves 40 stops whose cameras all cross the area, three at a time', () => {
  const round = cameraRound({ stops: 40, carry: 3, kind: 'shift', seed: 2 });
  const outcome = solve(round, { seed: 1, stop: afterSteps(30_000) });
  expect(outcome.status).toBe('optimal');
  expectValidTour(round, outcome);
});
