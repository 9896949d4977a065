import { expect, it } from 'vitest';
import { Random } from '../../src-main/solver/random.ts';
import { altitudesAlong, waypointsOf } from '../../src-main/terrain/flying/altitudes.ts';
import {
  curvesBetween,
  leastMetres,
  piecesOf,
  type Pose,
  posesAlong,
} from '../../src-main/terrain/flying/dubins.ts';
import { metresBetween } from '../../src-main/terrain/walking/geometry.ts';
import { dubinsMetres, expectRadiusKept, SEED } from './fixtures.ts';

const random = new Random(SEED);
const RADIUS = 100;
const anyPose = (side = 600): Pose => ({
  x: side * random.next(),
  y: side * random.next(),
  heading: 7 * random.next(),
});
const spread = (count: number, from: number, width: number) =>
  Array.from({ length: count + 1 }, (_, at) => from + (width * at) / count);

it('has the known lengths, and makes no loop of no turn', () => {
  const start = { x: 0, y: 0, heading: 0 };
  expect(dubinsMetres(start, { x: 4, y: 4, heading: 0 }, 1)).toBeCloseTo(5.8546, 4);
  expect(dubinsMetres(start, { x: 0, y: 1, heading: Math.PI }, 1)).toBeCloseTo(6.0325, 4);
  for (let run = 0; run < 200; run++) {
    const pose = anyPose(1e5);
    const ahead = {
      ...pose,
      x: pose.x + 5 * Math.cos(pose.heading!),
      y: pose.y + 5 * Math.sin(pose.heading!),
    };
    expect(dubinsMetres(pose, { ...pose }, RADIUS)).toBeCloseTo(0, 3);
    expect(dubinsMetres(pose, ahead, RADIUS)).toBeCloseTo(5, 3);
  }
});

it('draws every curve from its start to its end, within the radius', () => {
  for (let run = 0; run < 200; run++) {
    const [from, to] = [anyPose(), anyPose()].map((pose) =>
      random.below(4) ? pose : { ...pose, heading: undefined },
    ) as [Pose, Pose];
    for (const curve of curvesBetween(from, to, RADIUS)) {
      const poses = piecesOf(from, curve, RADIUS).flatMap((piece) => posesAlong(piece, RADIUS, 15));
      const end = poses.at(-1)!;
      expect(metresBetween(end, to)).toBeLessThan(1e-3);
      expect(Math.cos(curve.heading - (from.heading ?? curve.heading))).toBeCloseTo(1, 8);
      expect(Math.cos(end.heading! - (to.heading ?? end.heading!))).toBeCloseTo(1, 8);
      expectRadiusKept([from, ...poses], RADIUS);
    }
  }
});

it('is no longer to a free heading than to any one', () => {
  for (let run = 0; run < 200; run++) {
    const [from, to] = [anyPose(300), anyPose(300)];
    const tried = spread(90, 0, 2 * Math.PI).map((heading) =>
      dubinsMetres(from, { ...to, heading }, RADIUS),
    );
    expect(dubinsMetres(from, { ...to, heading: undefined }, RADIUS)).toBeLessThan(
      Math.min(...tried) + 1e-6,
    );
  }
});

it('bounds the curves between two sectors from below', () => {
  for (let run = 0; run < 600; run++) {
    const side = random.pick([0, 50, 200, 500]);
    const [from, to] = [anyPose(side), anyPose(side)];
    const leeway = Math.PI / random.pick([4, 8, 32]);
    const [starts, ends] = [from, to].map((pose) =>
      spread(12, pose.heading! - leeway, 2 * leeway).map((heading) => ({ ...pose, heading })),
    );
    const tried = starts!.flatMap((start) => ends!.map((end) => dubinsMetres(start, end, RADIUS)));
    expect(leastMetres(from, to, leeway, RADIUS)).toBeLessThan(Math.min(...tried) + 1e-6);
  }
});

it('clears rough ground within the rate of climb, and so do the waypoints', () => {
  const line = spread(300, 0, 6000).map((x) => ({ x, y: 200 * Math.sin(x / 400) }));
  for (let run = 0; run < 10; run++) {
    const [wave, cliff, gradient] = [
      30 + 300 * random.next(),
      6000 * random.next(),
      0.05 + 0.4 * random.next(),
    ];
    const groundAt = ({ x }: { x: number }) =>
      40 * Math.sin(x / wave) + Math.min(300, Math.max(0, 3 * (x - cliff)));
    const { altitudes } = altitudesAlong(line, groundAt, { height: 50, gradient });
    const path = line.map((point, at) => ({ ...point, altitude: altitudes[at]! }));
    const few = waypointsOf(path, [7], gradient).map(([at, altitude]) => ({
      ...line[at]!,
      altitude,
    }));
    expect(few.map(({ x }) => x)).toContain(line[7]!.x);
    expect(few.length).toBeLessThan(path.length / 2);
    for (const points of [path, few]) {
      const steps = points.slice(1).map((to, at) => ({ from: points[at]!, to }));
      const slopes = steps.map(
        ({ from, to }) => Math.abs(to.altitude - from.altitude) / metresBetween(from, to),
      );
      const heights = steps.flatMap(({ from, to }) =>
        spread(8, 0, 1).map(
          (share) =>
            from.altitude +
            share * (to.altitude - from.altitude) -
            groundAt({ x: from.x + share * (to.x - from.x) }),
        ),
      );
      expect(Math.max(...slopes)).toBeLessThan(gradient + 1e-9);
      // The edge of the cliff may fall between two looks at the ground.
      expect(Math.min(...heights)).toBeGreaterThan(46);
    }
  }
});

it('crosses missing ground at the height of its higher edge', () => {
  const line = spread(50, 0, 1000).map((x) => ({ x, y: 0 }));
  const groundAt = ({ x }: { x: number }) => (x < 300 ? 100 : x < 700 ? NaN : 140);
  expect(altitudesAlong(line, groundAt, { height: 50, gradient: 1 }).altitudes[16]).toBe(190);
});
