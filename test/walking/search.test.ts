import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../src-main/solver/random.ts';
import { layOut } from '../../src-main/terrain/walking/land.ts';
import { MOVES, nodeAt, reverseOf } from '../../src-main/terrain/walking/lattice.ts';
import { LatticeMoves } from '../../src-main/terrain/walking/moves.ts';
import type { Network } from '../../src-main/terrain/walking/network.ts';
import { UNREACHED } from '../../src-main/terrain/walking/pace.ts';
import { traceTo } from '../../src-main/terrain/walking/readings.ts';
import { coverLegs, legOf } from '../../src-main/terrain/walking/search-orders.ts';
import { PathSearch } from '../../src-main/terrain/walking/search.ts';
import { closedAt, Tiles } from '../../src-main/terrain/walking/tiles.ts';
import { buildWalkingMap } from '../../src-main/terrain/walking/walking-map.ts';
import { WALKING_MODELS } from '../../src-shared/terrain/walking.ts';
import { CELL, FOREST, GRASS, gridOf, line, WATER } from './fixtures.ts';

/** Three tiles each way. */
const SIZE = 64;
const metres = fc.integer({ min: -20, max: SIZE * CELL + 20 });
const lines = fc
  .tuple(
    fc.constantFrom('trail', 'trail', 'barrier', 'closure'),
    fc.array(fc.tuple(metres, metres), { minLength: 2, maxLength: 4 }),
  )
  .map(([kind, points]) => line(kind, ...points));

const networks = fc
  .record({
    seed: fc.nat(),
    cellHeight: fc.constantFrom(CELL, 22),
    relief: fc.constantFrom(0, 0.05, 0.3, 9),
    // A fifth of the cells under water makes a maze.
    water: fc.constantFrom(0, 0.02, 0.2),
    features: fc.array(lines, { maxLength: 3 }),
    model: fc.constantFrom(...WALKING_MODELS),
    maxSlope: fc.constantFrom(25, 40, 90),
    forest: fc.constantFrom(0.1, 2, 200),
  })
  .map(({ seed, cellHeight, relief, water, features, model, maxSlope, forest }) => {
    const random = new Random(seed);
    const cells = { length: SIZE ** 2 };
    const height = () => (random.below(60) === 0 ? NaN : relief * random.below(100));
    const cover = () => (random.next() < water ? WATER : random.below(30) ? GRASS : FOREST);
    const land = layOut({
      grid: { ...gridOf(SIZE), cellHeight },
      heights: Float32Array.from(cells, height),
      landCover: Uint16Array.from(cells, cover),
      hazard: undefined,
      features: features.map((feature, id) => ({ ...feature, id })),
      credits: [],
    });
    const factors = [
      { code: FOREST, factor: forest, label: '' },
      { code: WATER, factor: null, label: '' },
    ];
    return buildWalkingMap(land, { model, maxSlope, factors }).network;
  });

const nodes = fc
  .tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1))
  .map(([column, row]) => nodeAt(gridOf(SIZE), column, row));

type Arc = [from: number, to: number, ticks: number];

function closedMoves({ grid, tiled }: Network): number[] {
  const tiles = new Tiles(grid);
  return Array.from({ length: tiles.nodeCount }, (_, node) => closedAt(tiles, tiled, node));
}

function arcsOf(network: Network): Arc[] {
  const moves = new LatticeMoves(network, 'from');
  const { links } = network;
  const closed = closedMoves(network);
  const steps = [...closed.keys()].flatMap((node) =>
    [...MOVES.keys()]
      .filter((move) => !(closed[node]! & (1 << move)))
      .map((move): Arc => [node, node + moves.offsets[move]!, moves.ticks(node, move)]),
  );
  return [
    ...steps,
    ...[...links.from].map((from, at): Arc => [from, links.to[at]!, links.there[at]!]),
  ];
}

function plainDijkstra(nodeCount: number, arcs: Arc[], origin: number) {
  const leaving = Map.groupBy(arcs, ([from]) => from);
  const ticks = new Array<number>(nodeCount).fill(UNREACHED).with(origin, 0);
  const open = new Set([origin]);
  while (open.size > 0) {
    const node = [...open].reduce((a, b) => (ticks[b]! < ticks[a]! ? b : a));
    open.delete(node);
    for (const [, to, step] of leaving.get(node) ?? []) {
      if (ticks[node]! + step >= ticks[to]!) continue;
      ticks[to] = ticks[node]! + step;
      open.add(to);
    }
  }
  return ticks;
}

const onNode = (node: number) => [{ node, there: 0, back: 0 }];

it('finds the times of a plain Dijkstra search, outward and inward, and paths that take them', () => {
  const property = fc.property(networks, nodes, nodes, (network, origin, target) => {
    const outward = arcsOf(network);
    const inward = outward.map(([from, to, ticks]): Arc => [to, from, ticks]);
    const search = new PathSearch(network);
    for (const [direction, arcs] of [
      ['from', outward],
      ['to', inward],
    ] as const) {
      const expected = plainDijkstra(network.nodeCount, arcs, origin);
      search.start(onNode(target), direction);
      search.reach(onNode(origin));

      search.start(onNode(origin), direction);
      const trace = traceTo(search, onNode(target));
      expect(trace?.ticks ?? UNREACHED).toBe(expected[target]);
      expect(trace?.nodes.at(-1) ?? origin).toBe(origin);
      search.reachAll();
      expect(expected.map((_, node) => search.ticksAt(node))).toEqual(expected);
    }
  });
  fc.assert(property, { numRuns: 40 });
});

it('closes a move and its reverse together', () => {
  const property = fc.property(networks, (network) => {
    const closed = closedMoves(network);
    const { offsets } = new LatticeMoves(network, 'from');
    const isClosed = (node: number, move: number) => ((closed[node] ?? -1) & (1 << move)) !== 0;
    return closed.every((_, node) =>
      offsets.every(
        (offset, move) => isClosed(node, move) === isClosed(node + offset, reverseOf(move)),
      ),
    );
  });
  fc.assert(property, { numRuns: 20 });
});

it('covers any set of legs with searches', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(35)), (legs) => {
      const orders = coverLegs(6, (leg) => legs.includes(leg));
      const covered = orders.flatMap((order) =>
        [0, 1, 2, 3, 4, 5].map((other) => legOf(order, other, 6)),
      );
      expect(covered).toEqual(expect.arrayContaining(legs));
      expect(orders.length).toBeLessThanOrEqual(legs.length);
    }),
  );
});
