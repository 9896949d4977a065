import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadElevation } from '../../src-main/app/area/load-area.ts';
import { legPaths } from '../../src-main/app/terrain/leg-paths.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { Random } from '../../src-main/solver/random.ts';
import { deleteFeatures, listFeatures, putFeatures } from '../../src-main/store/area-features.ts';
import { replaceRasters } from '../../src-main/store/area-rasters.ts';
import type { Project } from '../../src-main/store/project.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { NewFeature } from '../../src-shared/terrain/area.ts';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import { NO_WAY } from '../../src-shared/terrain/walking.ts';
import { at, box, CELL, centre, line, point, polygon, projectOn, type XY } from './fixtures.ts';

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

/** A project, and a twin that is edited alike but keeps no cache. */
function twinsWith(features: NewFeature[]) {
  const [project, twin] = [0, 1].map(() => projectOn({ size: SIZE, height, features }));
  return {
    edit: (change: (each: Project) => unknown) => [project!, twin!].forEach(change),
    /** Holds the times and a path to the twin's. */
    async times(places: LonLat[], closedIds: number[] = []) {
      twin!.db.exec('DELETE FROM walking_cache');
      const legs = places.slice(1, 2).map((from) => [from, places.at(-1)!] as const);
      const ask = async (each: Project) => ({
        ...(await walkingTimes(each, places, { closedIds }, quietJob())),
        paths: await legPaths(each, legs, { closedIds }, quietJob()),
      });
      const found = await ask(project!);
      expect(found).toEqual({ ...(await ask(twin!)), searches: found.searches });
      return found;
    },
  };
}

function raiseHill(project: Project, [east, south]: XY) {
  const { grid, heights } = loadElevation(project)!;
  const cells = heights.map((metres, cell) => {
    const [x, y] = centre(Math.floor(cell / SIZE), cell % SIZE);
    return metres + Math.max(0, 30 - Math.hypot(x - east, y - south) / 5);
  });
  const about = { sources: [], credits: [], lowest: 0, highest: 0, codes: [] };
  replaceRasters(project, 'elevation', [{ layout: grid, about, cells }]);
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
  does: fc.constantFrom('add', 'add', 'add', 'add', 'change', 'remove', 'undo', 'raise'),
  which: fc.nat(),
  feature: features,
  spot: anywhere,
  /** How many of the places are asked about after it. */
  asked: fc.constantFrom(0, 9, 14, 14, 14, 14),
});

it('gives the times of a fresh search after any edits', async () => {
  const histories = fc.array(edits, { minLength: 3, maxLength: 5 });
  const closedIds = fc.constantFrom([], [], [2]);
  const property = fc.asyncProperty(
    fc.nat(),
    histories,
    closedIds,
    async (seed, history, closed) => {
      const closedTrail = {
        ...MAIN_TRAIL,
        closed: { from: '2026-01-01', until: '2026-02-01', everyYear: true },
      };
      const { edit, times } = twinsWith([RIVER, closedTrail]);
      // Two of the places are a few steps apart, where the first feature begins.
      const [lon, lat] = [history[0]!.feature.geometry.coordinates].flat(3) as [number, number];
      const places = [{ lon, lat }, { lon: lon + 0.0004, lat }, ...scatter(seed, 12)];
      await times(places.slice(0, -1), closed);
      for (const { does, which, feature, spot, asked } of history) {
        edit((project) => {
          const ids = listFeatures(project).map(({ id }) => id);
          const id = does === 'undo' ? ids.at(-1) : ids[which % ids.length];
          if (does === 'raise') raiseHill(project, spot);
          else if (does === 'add' || id === undefined) putFeatures(project, [feature]);
          else if (does === 'change') putFeatures(project, [{ ...feature, id }]);
          else deleteFeatures(project, [id]);
        });
        await times(places.slice(0, asked), closed);
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.EDIT_RUNS ?? 12), endOnFailure: true });
});

it.each([
  ['a trail on its own', line('trail', [600, 2000], [1000, 2300])],
  ['a trail across another', line('trail', [800, 400], [900, 900])],
  ['a trail that ends beside another', line('trail', [800, 605], [900, 1000])],
  ['a ford', point('ford', [2000, 3000])],
])('searches from no place anew after %s is drawn', async (_, feature) => {
  const { edit, times } = twinsWith([RIVER, MAIN_TRAIL]);
  const before = await times(SPREAD);
  edit((project) => putFeatures(project, [feature]));
  const after = await times(SPREAD);
  expect(after.searches).toBe(0);
  expect(after.seconds).not.toEqual(before.seconds);
});

it('keeps the legs that pass far from a new barrier', async () => {
  const { edit, times } = twinsWith([]);
  await times(SPREAD);
  edit((project) => putFeatures(project, [line('barrier', [300, 3300], [500, 3500])]));
  expect((await times(SPREAD)).searches).toBeLessThan(SPREAD.length);
});

it('searches again from a place that is tied in anew, though no move has changed', async () => {
  const { edit, times } = twinsWith([polygon('closure', box(249, 199, 251, 201))]);
  expect((await times(SPREAD)).seconds[1]).toBe(NO_WAY);
  edit((project) => deleteFeatures(project, [1]));
  expect((await times(SPREAD)).seconds[1]).toBeGreaterThan(0);
});

it('keeps the times of only the last ground before the present one', async () => {
  const project = projectOn({});
  for (const y of [100, 200, 300, 400]) {
    putFeatures(project, [line('trail', [100, y], [900, y])]);
    await walkingTimes(project, [at([50, 50]), at([900, 900])], {}, quietJob());
  }
  expect(project.db.prepare('SELECT count(*) FROM walking_cache').pluck().get()).toBe(2);
});
