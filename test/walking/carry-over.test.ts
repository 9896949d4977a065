import fc from 'fast-check';
import { expect, it } from 'vitest';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { deleteFeatures, listFeatures, putFeatures } from '../../src-main/store/area-features.ts';
import type { Project } from '../../src-main/store/project.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { NewFeature } from '../../src-shared/terrain/area.ts';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import { at, box, CELL, line, point, polygon, projectOn, type XY } from './fixtures.ts';

const SIZE = 130;
const SIDE = SIZE * CELL;
const height = (x: number, y: number) => 60 * Math.sin(x / 410) * Math.cos(y / 330);

const RIVER = line('waterway', [2000, -50], [2000, SIDE + 50]);
const MAIN_TRAIL = line('trail', [100, 500], [1500, 700], [3700, 400]);

function scatter(seed: number, count: number): LonLat[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => at([SIDE * random.next(), SIDE * random.next()]));
}

const SPREAD = [250, 1350, 2600, 3600].flatMap((x) =>
  [200, 1400, 2500, 3700].map((y) => at([x, y])),
);

const timesOf = (project: Project, places: LonLat[]) =>
  walkingTimes(project, places, {}, quietJob());

async function expectAsIfFresh(project: Project, places: LonLat[]) {
  const { searches, ...found } = await timesOf(project, places);
  const features = listFeatures(project).map(({ id, ...feature }) => feature);
  const fresh = await timesOf(projectOn({ size: SIZE, height, features }), places);
  expect(found).toEqual({ seconds: fresh.seconds, troubles: fresh.troubles });
  return searches;
}

const metres = fc.integer({ min: 0, max: SIDE });
const step = fc.integer({ min: -500, max: 500 });
const anywhere = fc.tuple(metres, metres);
const spots = fc.oneof(
  anywhere,
  metres.map((y): XY => [2000, y]),
  fc.nat(1400).map((x): XY => [100 + x, 500 + x / 7]),
);
const features = fc.tuple(spots, step, step).chain(([[x, y], east, south]) => {
  const ends: XY[] = [
    [x - east / 3, y - south / 3],
    [x + east, y + south],
  ];
  const square = box(x, y, x + 200, y + 200);
  return fc.constantFrom<NewFeature>(
    line('trail', ...ends),
    line('trail', [x, y], [x + east, y], ends[1]!),
    { ...line('trail', ...ends), grade: 'T3' },
    line('road', ...ends),
    line('barrier', ...ends),
    line('closure', ...ends),
    point('ford', [x, y]),
    point('ferry', [x, y]),
    polygon('closure', square),
    { ...polygon('hazard', square), ratePerHour: 2 },
  );
});
const edits = fc.record({
  does: fc.constantFrom('add', 'add', 'add', 'change', 'remove'),
  which: fc.nat(),
  feature: features,
  /** How many of the places are asked about after it. */
  asked: fc.constantFrom(0, 8, 14, 14, 14, 14),
});

it('gives the times of a fresh search after any edits', async () => {
  const histories = fc.array(edits, { minLength: 3, maxLength: 5 });
  const property = fc.asyncProperty(fc.nat(), histories, async (seed, history) => {
    const project = projectOn({ size: SIZE, height, features: [RIVER, MAIN_TRAIL] });
    // Two of the places are a few steps apart, and one is where the first edit begins.
    const [lon, lat] = [history[0]!.feature.geometry.coordinates].flat(3) as [number, number];
    const places = [{ lon, lat }, { lon: lon + 0.0004, lat }, ...scatter(seed, 12)];
    await timesOf(project, places.slice(0, -1));
    for (const { does, which, feature, asked } of history) {
      const present = listFeatures(project);
      const id = present[which % present.length]?.id;
      if (does === 'remove' && id) deleteFeatures(project, [id]);
      else putFeatures(project, [does === 'change' && id ? { ...feature, id } : feature]);
      await expectAsIfFresh(project, places.slice(0, asked));
    }
  });
  await fc.assert(property, { numRuns: 15 });
});

it.each([
  ['a trail on its own', line('trail', [600, 2000], [1000, 2300])],
  ['a trail across another', line('trail', [800, 400], [900, 900])],
  ['a trail that ends beside another', line('trail', [800, 605], [900, 1000])],
  ['a ford', point('ford', [2000, 3000])],
])('searches from no place anew after %s is drawn', async (_, feature) => {
  const project = projectOn({ size: SIZE, height, features: [RIVER, MAIN_TRAIL] });
  const places = SPREAD;
  const before = await timesOf(project, places);
  putFeatures(project, [feature]);
  expect(await expectAsIfFresh(project, places)).toBe(0);
  expect((await timesOf(project, places)).seconds).not.toEqual(before.seconds);
});

it('keeps the legs that pass far from a new barrier', async () => {
  const project = projectOn({ size: SIZE, height });
  const places = SPREAD;
  await timesOf(project, places);
  putFeatures(project, [line('barrier', [300, 3300], [500, 3500])]);
  expect(await expectAsIfFresh(project, places)).toBeLessThan(places.length);
});
