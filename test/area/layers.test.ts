import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { editArea } from '../../src-main/app/area/edit-area.ts';
import { importLayer } from '../../src-main/app/area/import-layer.ts';
import { loadArea } from '../../src-main/app/area/load-area.ts';
import { listFeatures } from '../../src-main/store/area-features.ts';
import { areaRevision } from '../../src-main/store/area-revision.ts';
import type { Project } from '../../src-main/store/project.ts';
import { walkingSettings } from '../../src-main/store/terrain-settings.ts';
import { cellAt } from '../../src-main/terrain/grid.ts';
import { gridProjection } from '../../src-main/terrain/projection.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { ImportDone, LayerImport } from '../../src-shared/api/area.ts';
import { type AreaEdit, NO_COVER } from '../../src-shared/terrain/area.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';
import { geoJsonFile, importArea, onPlain, plainBox, plainLine, tiffFile } from './fixtures.ts';

const flat = (spec = {}) => [tiffFile(() => 100, spec)];
const line = (y: number) => ({
  type: 'LineString' as const,
  coordinates: plainLine([1, y], [30, y]),
});
const box = (...rings: [number, number][][]) => ({ type: 'Polygon' as const, coordinates: rings });

function valuesAt(project: Project, layer: 'landCover' | 'hazard', ...xs: number[]) {
  const area = loadArea(project)!;
  const { toGrid } = gridProjection(area.grid);
  return xs.map((x) => area[layer]![cellAt(area.grid, toGrid(onPlain(x, 10.5)))!]);
}

describe('land cover', () => {
  /** In degrees: forest to about cell 19 of the plain, grass to 37, and nothing beyond. */
  const cover = () =>
    tiffFile(
      (x) => (x < 50 ? 10 : 30),
      { epsg: 4326, origin: [3, 0.055], cell: 0.0001, columns: 100, rows: 130 },
      'cover.tif',
    );

  it('may come before the elevation, and outlasts it', async () => {
    const project = scratchProject();
    await importArea(project, { landcover: [cover()] });
    expect(walkingSettings.read(project).legend).toBe('worldcover');
    expect(await importArea(project, { elevation: flat() })).toEqual([]);
    expect(valuesAt(project, 'landCover', 17.5, 19.5, 39.5)).toEqual([10, 30, NO_COVER]);
    const warnings = await importArea(project, {
      elevation: flat({ cell: 20, columns: 120, rows: 60 }),
    });
    expect(valuesAt(project, 'landCover', 17.5, 19.5, 39.5)).toEqual([10, 30, NO_COVER]);
    expect(warnings).toEqual([expect.stringMatching(/cover\.tif covers 4\d%/)]);
  });

  it('refuses heights, and then saves nothing of the same import', async () => {
    const project = scratchProject();
    const request = { elevation: flat(), landcover: [tiffFile(() => 812.5)] };
    expect(await refusalOf(() => importArea(project, request))).toContain('"812.5"');
    expect(loadArea(project)).toBeUndefined();
  });
});

describe('hazard', () => {
  it('is the highest of the raster and the polygons', async () => {
    const project = scratchProject();
    const zones = geoJsonFile(
      'smoke.geojson',
      [
        box(plainBox(5, 5, 30, 20), plainBox(24, 8, 26, 12)),
        { fid: 1, dose_rate: '2,5', year: 2026 },
      ],
      [box(plainBox(8, 5, 12, 20)), { fid: 2, dose_rate: 9, year: 2026 }],
    );
    await importArea(project, {
      elevation: flat(),
      hazard: [zones, tiffFile(() => 4, { columns: 7 })],
    });
    expect(valuesAt(project, 'hazard', 1.5, 6.5, 10.5, 20.5, 25.5, 35.5)).toEqual([
      4, 4, 9, 2.5, 0, 0,
    ]);
  });

  it.each([
    [{ year: 2026, level: 3 }, 'Name it "rate"'],
    [{ rate: 'high' }, 'polygon 1: "rate" is "high"'],
  ])('refuses the attributes %j', async (properties, cause) => {
    const hazard = [geoJsonFile('smoke.geojson', [box(plainBox(5, 5, 9, 9)), properties])];
    expect(await refusalOf(() => importArea(scratchProject(), { hazard }))).toContain(cause);
  });
});

describe('features', () => {
  it('are split into parts and named', async () => {
    const project = scratchProject();
    const parts = {
      type: 'MultiLineString' as const,
      coordinates: [line(2).coordinates, line(3).coordinates],
    };
    const warnings = await importArea(project, {
      trails: [
        geoJsonFile(
          'trails.json',
          [parts, { TRLUSE: 'Hike', TRLNAME: 'Ridge' }],
          [{ type: 'Point', coordinates: [3, 0] }],
        ),
      ],
      closures: [geoJsonFile('nests.json', [box(plainBox(1, 1, 4, 4))])],
    });
    expect(listFeatures(project).map(({ kind, name }) => `${kind} ${name}`)).toEqual([
      'trail Ridge',
      'trail Ridge',
      'closure nests 1',
    ]);
    expect(warnings).toEqual([expect.stringContaining('1 feature has a shape')]);
  });

  it('are not added twice, and keep what the user made of them', async () => {
    const project = scratchProject();
    const barriers = [geoJsonFile('rivers.json', [line(2)], [line(3)])];
    await importArea(project, { barriers });
    editArea(project, {
      put: [{ ...listFeatures(project)[0]!, kind: 'closure', name: 'Flood' }],
      remove: [],
      rasters: [],
    });
    const [before, revision] = [listFeatures(project), areaRevision(project)];
    expect(await importArea(project, { barriers })).toEqual([
      expect.stringContaining('already has'),
    ]);
    expect([listFeatures(project), areaRevision(project)]).toEqual([before, revision]);
  });

  it('are reported if they miss the terrain', async () => {
    const roads = [geoJsonFile('roads.json', [line(900)])];
    expect(await importArea(scratchProject(), { elevation: flat(), roads })).toEqual([
      expect.stringContaining('Nothing in "roads.json"'),
    ]);
  });
});

describe('edits', () => {
  it('are reversed by their inverses', async () => {
    const project = scratchProject();
    await importArea(project, {
      elevation: flat(),
      trails: [geoJsonFile('a.json', [line(1)], [line(2)], [line(3)])],
    });
    const id = fc.integer({ min: 1, max: 5 });
    const feature = fc
      .record({ id: fc.option(id, { nil: undefined }), y: fc.nat(30) })
      .map(({ id, y }) => ({
        id,
        kind: 'road' as const,
        name: `R${y}`,
        geometry: line(y),
        ratePerHour: null,
      }));
    const raster = fc.record({ layer: fc.constant('elevation' as const), removed: fc.boolean() });
    const edit: fc.Arbitrary<AreaEdit> = fc.record({
      put: fc.array(feature, { maxLength: 3 }),
      remove: fc.array(id, { maxLength: 3 }),
      rasters: fc.array(raster, { maxLength: 1 }),
    });
    const before = loadArea(project);
    const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      const inverses = edits.map((next) => editArea(project, next));
      for (const inverse of inverses.reverse()) editArea(project, inverse);
      expect(loadArea(project)).toEqual(before);
    });
    project.db.pragma('synchronous = OFF');
    fc.assert(property, { seed: 5, numRuns: 30 });
  });
});

describe('an import from the screen', () => {
  const run = (project: Project, paths: string[], choices: Partial<LayerImport>) =>
    importLayer(project, paths, { layer: 'elevation', replace: false, ...choices }, quietJob());

  it('asks whether elevation that looks like land cover is meant, or else warns', async () => {
    const project = scratchProject();
    const classes = [tiffFile((x) => 1 + (x % 6))];
    expect(await run(project, classes, { checksLayer: true })).toMatchObject({ about: 'layer' });
    expect(loadArea(project)).toBeUndefined();
    expect(await run(project, classes, {})).toMatchObject({
      warnings: [{ key: 'raster.looksLikeClasses', values: { count: 6, lowest: 1, highest: 6 } }],
    });
  });

  it('takes a raster back and brings it again, while the file has it', async () => {
    const project = scratchProject();
    const height = () => loadArea(project)?.heights[0];
    const add = async (metres: number) =>
      ((await run(project, [tiffFile(() => metres)], {})) as ImportDone).undo!;
    const [first, second] = [await add(100), await add(200)];
    const removal = { put: [], remove: [], rasters: [{ layer: 'elevation', removed: true }] };
    editArea(project, editArea(project, removal as AreaEdit));
    expect(height()).toBe(200);
    const redo = editArea(project, second);
    expect(height()).toBe(100);
    const redoFirst = editArea(project, first);
    expect(height()).toBeUndefined();
    editArea(project, redoFirst);
    editArea(project, redo);
    expect(height()).toBe(200);

    editArea(project, await add(300));
    expect(await refusalOf(() => editArea(project, second))).toContain('no longer kept');
    expect(height()).toBe(200);
  });

  it('asks only what the files leave open, and changes nothing until then', async () => {
    const project = scratchProject();
    const dem = [tiffFile(() => 10_000, { epsg: undefined })];
    expect(await run(project, dem, {})).toMatchObject({ about: 'crs' });
    expect(await run(project, dem, { crs: '32631' })).toMatchObject({ about: 'heightUnit' });
    expect(loadArea(project)).toBeUndefined();
    expect(await run(project, dem, { crs: '32631', heightUnit: 'ft' })).toEqual({
      warnings: [],
      undo: { put: [], remove: [], rasters: [], versions: { layer: 'elevation', ids: [] } },
    });
    const wetland = [tiffFile((x) => (x < 9 ? 90 : 95))];
    expect(await run(project, wetland, { layer: 'landcover' })).toMatchObject({ about: 'legend' });
    const legend = scratchFile('legend.csv', 'code,factor\n90,3\n95,\n');
    expect(await run(project, [...wetland, legend], { layer: 'landcover' })).toMatchObject({
      warnings: [],
    });
  });

  it('replaces imported features but not drawn ones, undoably', async () => {
    const project = scratchProject();
    await run(project, [geoJsonFile('old.json', [line(1)])], { layer: 'trails' });
    const ford = { kind: 'trail' as const, name: 'Ford', geometry: line(2), ratePerHour: null };
    editArea(project, { put: [ford], remove: [], rasters: [] });
    const before = listFeatures(project);
    const done = await run(project, [geoJsonFile('new.json', [line(3)])], {
      layer: 'trails',
      replace: true,
    });
    expect(listFeatures(project).map(({ source }) => source)).toEqual([undefined, 'new.json']);
    editArea(project, (done as ImportDone).undo!);
    expect(listFeatures(project)).toEqual(before);
  });
});

it('reads the names of trails as one line, in the encoding that is given', async () => {
  const project = scratchProject();
  const trail = { type: 'Feature', geometry: line(5), properties: { name: 'Ścieżka\nleśna\0' } };
  const trails = [scratchFile('trail.geojson', iconv.encode(JSON.stringify(trail), 'cp1250'))];
  await importArea(project, { trails, encoding: 'windows-1250' });
  expect(listFeatures(project).map(({ name }) => name)).toEqual(['Ścieżka leśna']);
});
