import { expect } from 'vitest';
import {
  BASE_POSE,
  type PatrolField,
  type PatrolProblem,
  type Sortie,
  sitesOf,
} from '../../src-main/flight/model.ts';
import { traceSortie } from '../../src-main/flight/trace.ts';
import { afterSteps } from '../../src-main/solver/effort.ts';
import type { Random } from '../../src-main/solver/random.ts';
import { curvesBetween, type Pose } from '../../src-main/terrain/flying/dubins.ts';
import type { PlanePoint } from '../../src-main/terrain/plane.ts';
import { metresBetween } from '../../src-main/terrain/walking/geometry.ts';
import { scatteredSites } from './scattered.ts';

export const SEED = Number(process.env.SEED ?? 1);

export const problemOf = (
  random: Random,
  count: number,
  more: Partial<PatrolProblem> = {},
): PatrolProblem => ({
  turnRadius: 150,
  sites: scatteredSites(random, count, 1200),
  noFly: [],
  aircraft: 1,
  batteries: 100,
  rangeMetres: Infinity,
  ...more,
});

export const searchOf = (steps: number) => ({
  seed: 1,
  stopAfter: (share: number) => afterSteps(share * steps),
});

export const dubinsMetres = (from: Pose, to: Pose, radius: number) =>
  Math.min(...curvesBetween(from, to, radius).map(({ metres }) => metres));

function orders<Item>(items: Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

/** The shortest flight over some points in that order, on evenly spaced headings. */
export function bestInOrder(
  points: PlanePoint[],
  radius: number,
  headings: number,
  start = BASE_POSE,
) {
  let ways = [{ pose: start, metres: 0 }];
  const layers = points.map(({ x, y }) =>
    Array.from({ length: headings }, (_, at): Pose => ({
      x,
      y,
      heading: (2 * Math.PI * at) / headings,
    })),
  );
  for (const layer of [...layers, [BASE_POSE]]) {
    ways = layer.map((pose) => ({
      pose,
      metres: Math.min(...ways.map((way) => way.metres + dubinsMetres(way.pose, pose, radius))),
    }));
  }
  return ways[0]!.metres;
}

export const bestFlight = (
  points: PlanePoint[],
  radius: number,
  headings: number,
  start = BASE_POSE,
) => Math.min(...orders(points).map((order) => bestInOrder(order, radius, headings, start)));

/** Every way to deal some items into two hands. */
export const splits = <Item>(items: Item[]) =>
  Array.from({ length: 2 ** items.length }, (_, set) =>
    [0, 1].map((hand) => items.filter((_, at) => ((set >> at) & 1) === hand)),
  );

/** No step turns more than its length allows, and the circle through any three points is wide enough. */
export function expectRadiusKept(line: PlanePoint[], radius: number) {
  const spaced = line.filter((point, at) => at === 0 || metresBetween(line[at - 1]!, point) > 0.5);
  const bends = spaced.slice(2).map((c, at) => {
    const [a, b] = [spaced[at]!, spaced[at + 1]!];
    const turn = Math.atan2(c.y - b.y, c.x - b.x) - Math.atan2(b.y - a.y, b.x - a.x);
    return Math.abs(2 * Math.sin(turn / 2)) / ((metresBetween(a, b) + metresBetween(b, c)) / 2);
  });
  expect(Math.max(0, ...bends) * radius).toBeLessThan(1.05);
}

/** Traces the flights, and checks them by their points alone. */
export function expectValidFlights(field: PatrolField, sorties: Sortie[]) {
  const done = sorties.flatMap(sitesOf);
  expect(new Set(done).size).toBe(done.length);
  expect(sorties.filter(({ airborne }) => !airborne).length).toBeLessThanOrEqual(field.batteries);
  return sorties.map((sortie) => {
    const { poses, passedAt } = traceSortie(field.airspace, sortie);
    const steps = poses.slice(1).map((pose, at) => metresBetween(poses[at]!, pose));
    const metres = steps.reduce((all, step) => all + step, sortie.airborne?.flownMetres ?? 0);
    expect(Math.max(0, ...steps)).toBeLessThan(20.001);
    expect(Math.abs(metres - sortie.metres)).toBeLessThanOrEqual(0.002 * metres + 1e-3);
    expect(sortie.metres).toBeLessThanOrEqual(field.rangeMetres);
    expect(metresBetween(poses.at(-1)!, BASE_POSE)).toBeLessThan(0.01);
    expectRadiusKept(poses, field.turnRadius);
    sortie.passes.forEach(({ site }, pass) => {
      const target = field.sites[site ?? -1];
      if (target)
        expect(metresBetween(poses[passedAt[pass]!]!, target)).toBeLessThan(target.within + 0.01);
    });
    return poses;
  });
}
