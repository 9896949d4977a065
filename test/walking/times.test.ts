import { describe, expect, it } from 'vitest';
import { legPaths } from '../../src-main/app/terrain/leg-paths.ts';
import { bandPicture, costPicture } from '../../src-main/app/terrain/pictures.ts';
import { siteFindings } from '../../src-main/app/terrain/site-findings.ts';
import { timeFields } from '../../src-main/app/terrain/time-field.ts';
import { timesTable } from '../../src-main/app/terrain/times-table.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { putFeatures } from '../../src-main/store/area-features.ts';
import type { Project } from '../../src-main/store/project.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { walkingSettings } from '../../src-main/store/terrain-settings.ts';
import { quietJob, requestCancel } from '../../src-main/workers/job.ts';
import { NO_WAY, type WalkingOverrides } from '../../src-shared/terrain/walking.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { scratchProject } from '../support/scratch.ts';
import { at, centre, FOREST, GRASS, line, projectOn, type Scene, type XY } from './fixtures.ts';

const HILLS: Scene = {
  height: (x, y) => 60 * Math.sin(x / 150) * Math.cos(y / 210),
  cover: (row, column) => ((row * column) % 7 < 2 ? FOREST : GRASS),
  features: [
    line('barrier', [500, -50], [700, 1250]),
    line('trail', [100, 900], [450, 640], [800, 610], [1100, 200]),
  ],
};
const PLACES: XY[] = [
  [101, 902],
  [222, 130],
  [240, 150],
  [1010, 1111],
  [455, 641],
  [460, 640],
];

const timesOf = (project: Project, places: XY[], overrides: WalkingOverrides = {}) =>
  walkingTimes(project, places.map(at), overrides, quietJob());

describe('the cache', () => {
  it('answers for any subset, and searches twice for a new or a moved place', async () => {
    const project = projectOn(HILLS);
    expect((await timesOf(project, PLACES)).searches).toBe(PLACES.length);
    expect((await timesOf(project, PLACES.slice(1, 4).reverse())).searches).toBe(0);
    expect((await timesOf(project, [...PLACES, [900, 900]])).searches).toBe(2);
    expect((await timesOf(project, PLACES.with(2, [333, 444]))).searches).toBe(2);
  });

  it('gives the same seconds however a leg was found', async () => {
    const { seconds } = await timesOf(projectOn(HILLS), PLACES);
    const project = projectOn(HILLS);
    await timesOf(project, PLACES.slice(2).reverse());
    await timesOf(project, PLACES.slice(1));
    expect((await timesOf(project, PLACES)).seconds).toEqual(seconds);
    expect((await timesOf(project, PLACES)).seconds).toEqual(seconds);

    const pairs = PLACES.flatMap((from) => PLACES.map((to) => [at(from), at(to)] as const));
    const toFirst = pairs.filter((_, leg) => leg % PLACES.length === 0);
    const searched = await legPaths(project, toFirst, {}, quietJob());
    const paths = await legPaths(project, pairs, {}, quietJob());
    expect(paths.map((path) => path?.seconds)).toEqual([...seconds]);
    expect(paths.filter((_, leg) => leg % PLACES.length === 0)).toEqual(searched);
  });

  it('keeps each model apart, and starts again when the ground changes', async () => {
    const project = projectOn(HILLS);
    const tobler = await timesOf(project, PLACES);
    expect((await timesOf(project, PLACES, { model: 'langmuir' })).seconds).not.toEqual(
      tobler.seconds,
    );
    expect(await timesOf(project, PLACES)).toEqual({ ...tobler, searches: 0 });
    putFeatures(project, [line('closure', [600, 600], [600, 650])]);
    expect((await timesOf(project, PLACES)).seconds[3]).toBe(NO_WAY);
  });

  it('follows the pace without a search', async () => {
    const project = projectOn(HILLS);
    const before = await timesOf(project, PLACES);
    walkingSettings.write(project, { ...walkingSettings.read(project), pace: 0.5 });
    const { seconds, searches } = await timesOf(project, PLACES);
    expect(searches).toBe(0);
    expect(Math.abs(seconds[1]! - 2 * before.seconds[1]!)).toBeLessThanOrEqual(1);
  });

  it('is done without where the project cannot be written', async () => {
    const project = projectOn(HILLS);
    project.db.pragma('query_only = 1');
    expect((await timesOf(project, PLACES)).seconds[1]).toBeGreaterThan(0);
  });
});

it('gives a cell the seconds of a place at its centre', async () => {
  const project = projectOn(HILLS);
  const cells = [
    [30, 3],
    [29, 4],
    [20, 26],
    [5, 35],
  ] as const;
  const places = [PLACES[0]!, ...cells.map(([row, column]) => centre(row, column))];
  const { seconds } = await timesOf(project, places);
  const [from] = await timeFields(project, [at(places[0]!)], 'from', {}, quietJob());
  const [to] = await timeFields(project, [at(places[0]!)], 'to', {}, quietJob());
  cells.forEach(([row, column], index) => {
    expect(from!.seconds[40 * row + column]).toBe(seconds[index + 1]);
    expect(to!.seconds[40 * row + column]).toBe(seconds[(index + 1) * places.length]);
  });
});

it('finds in threads what it finds without them, and stops when cancelled', async () => {
  const scene = { ...HILLS, size: 1020 };
  const project = projectOn(scene);
  const job = quietJob();
  requestCancel(job.signal);
  expect(await refusalOf(() => walkingTimes(project, PLACES.map(at), {}, job))).toMatch(/cancel/i);
  const inThreads = await timesOf(project, PLACES);
  expect(inThreads.searches).toBe(PLACES.length);
  const { seconds } = await timesOf(projectOn(scene), PLACES.slice(0, 2));
  expect([inThreads.seconds[1], inThreads.seconds[PLACES.length]]).toEqual([
    seconds[1],
    seconds[2],
  ]);
});

it('names the sites with no way, alike in the table and on the screen', async () => {
  const project = projectOn({ features: [line('barrier', [600, -50], [600, 1250])] });
  const sites: Record<string, XY> = {
    Far: [9000, 0],
    Over: [900, 90],
    Camp: [90, 90],
    Alder: [90, 390],
  };
  insertSites(
    project,
    Object.entries(sites).map(([name, place]) => ({ name, ...at(place) })),
  );
  const { rows, warnings } = await timesTable(project, {}, quietJob());
  expect(rows[0]).toEqual(['from', 'Far', 'Over', 'Camp', 'Alder']);
  expect(rows[3]).toEqual(['Camp', '', '', 0, expect.any(Number)]);
  expect(warnings.map(english.tell)).toEqual([
    expect.stringContaining('"Far" lies off the terrain'),
    expect.stringContaining('no way between "Over" and "Camp"'),
  ]);
  expect(siteFindings(project).map(({ message }) => message)).toEqual(warnings);
});

it('paints the ground and the bands, in classes of rising time', async () => {
  const project = projectOn(HILLS);
  const bands = await bandPicture(project, at(PLACES[0]!), 'from', quietJob());
  for (const { overlay, classes } of [costPicture(project), bands]) {
    const limits = classes.map(({ seconds }) => seconds ?? Infinity);
    expect(limits).toEqual([...new Set(limits)].sort((a, b) => a - b));
    expect(overlay.image).toMatch(/^data:image\/png/);
  }
});

it('asks for elevation where there is none', async () => {
  expect(await refusalOf(() => timesOf(scratchProject(), PLACES))).toMatch(/no elevation/);
});
