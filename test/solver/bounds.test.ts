import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Arborescence } from '../../src-main/solver/bounds/arborescence.ts';
import { reducedCosts } from '../../src-main/solver/bounds/assignment.ts';
import { TreeBound } from '../../src-main/solver/bounds/tree-bound.ts';
import type { Instance } from '../../src-main/solver/model/instance/instance.ts';
import { endless, instanceFor, optimumOf, priced, tunedPaths } from './methods.ts';
import { smallInstances } from './problems.ts';
import { cameraRound } from './rounds.ts';

function treeBound(instance: Instance, upperBound: number, steps: number) {
  const { usable, prices } = priced(instance);
  const tree = new TreeBound(instance, usable, prices, endless());
  for (let step = 0; step < steps && !tree.hasConverged; step++) tree.step(upperBound);
  return tree.bound;
}

it('no bound is above the optimum, even when it is tuned towards a poor route', () => {
  const property = fc.property(smallInstances, ({ instance, optimum }) => {
    const { usable, prices } = priced(instance);
    expect(prices.total).toBeLessThanOrEqual(optimum);
    if (prices.total === Infinity) return;
    expect(Math.min(...reducedCosts(instance, usable, prices))).toBeGreaterThanOrEqual(0);
    const tree = treeBound(instance, 2 * optimum + 5, 100);
    expect(tree).toBeGreaterThanOrEqual(prices.total);
    expect(tree).toBeLessThanOrEqual(optimum);
    expect(tunedPaths(instance, 2 * optimum + 5, 50).bound).toBeLessThanOrEqual(optimum);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it.each([1, 2, 3, 4])('the bounds see what loads cost, and stay true (round %i)', (seed) => {
  const round = cameraRound({ stops: 14, carry: 3, kind: 'shift', seed });
  const instance = instanceFor(round);
  const optimum = optimumOf(instance);
  const unloaded = optimumOf(instanceFor({ ...round, change: undefined }));
  for (const bound of [
    treeBound(instance, 1.1 * optimum, 1_000),
    tunedPaths(instance, optimum + 1, 100).bound,
  ]) {
    expect(bound).toBeGreaterThan(unloaded);
    expect(bound).toBeLessThanOrEqual(optimum);
  }
});

it('finds the cheapest arborescence', () => {
  const size = 5;
  const reachesRoot = (parent: number[]) =>
    parent.every((node) => parent.reduce((at) => parent[at]!, node) === 0);
  const trees = Array.from({ length: size ** (size - 1) }, (_, code) => [
    0,
    ...[0, 1, 2, 3].map((digit) => Math.floor(code / size ** digit) % size),
  ]).filter(reachesRoot);
  const matrices = fc.array(fc.integer({ min: -9, max: 9 }), {
    minLength: size ** 2,
    maxLength: size ** 2,
  });
  const property = fc.property(matrices, (costs) => {
    const costOf = (parent: number[]) =>
      parent.slice(1).reduce((sum, from, index) => sum + costs[(index + 1) * size + from]!, 0);
    const tree = new Arborescence(size);
    tree.costs.set(costs);
    const least = Math.min(...trees.map(costOf));
    expect(tree.solve()).toBe(least);
    expect(reachesRoot([...tree.parent])).toBe(true);
    expect(costOf([...tree.parent])).toBe(least);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
