import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readFeatures } from '../../src-main/formats/vectors/read-features.ts';
import { english, refusalOf } from '../support/refusal.ts';
import {
  dbf,
  geoPackageOf,
  gpxTrack,
  kmlOf,
  kmlTrack,
  partsShape,
  pointShape,
  shpAndShx,
  together,
  wkb,
} from './vector-files.ts';

const rounded = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(rounded) : Number(Number(value).toFixed(11));

async function read(files: Parameters<typeof together>[0]) {
  const { features, notes } = await readFeatures(together(files));
  return {
    shapes: features.map(
      ({ geometry }) => 'coordinates' in geometry && rounded(geometry.coordinates),
    ),
    rows: features.map(({ properties }) => properties),
    notes: notes.map(english.tell),
  };
}

/** "1 2, 3 4" as positions. */
const line = (text: string) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
const onePoint = shpAndShx([pointShape(15, 46)]);

describe('a shapefile', () => {
  const points = line('15 46, 16 46, 17 46').map(([x, y]) => pointShape(x!, y!));

  it('leaves out deleted records without a word, bare or zipped', async () => {
    const table = dbf({ site: 'C' }, [
      [' ', 'Alder'],
      ['*', 'Old'],
      [' ', 'Birch'],
    ]);
    const files = { ...shpAndShx(points), 'a.dbf': table };
    const rows = [{ site: 'Alder' }, { site: 'Birch' }];
    for (const given of [files, { 'a.zip': zipSync(files) }]) {
      expect(await read(given)).toEqual({ shapes: line('15 46, 17 46'), rows, notes: [] });
    }
  });

  it('follows its index past the old form of an edited shape', async () => {
    const zip = zipSync(shpAndShx(points, [2, 1]));
    expect((await read({ 'a.zip': zip })).shapes).toEqual(line('17 46, 16 46'));
  });

  it('says so if its table has other rows', async () => {
    const { notes } = await read({ ...shpAndShx(points), 'a.dbf': dbf({ a: 'C' }, [[' ', 'x']]) });
    expect(notes).toEqual([expect.stringContaining('for 3 shapes')]);
  });

  it('reads dates, blanks and long numbers as they stand, after a padded header', async () => {
    const types = { set: 'D', end: 'D', serial: 'N', rate: 'N', full: 'N', ok: 'L' };
    const row = [' ', '20240301', '', '12345678901234567', '2,5', '****', '?'];
    expect((await read({ ...onePoint, 'a.dbf': dbf(types, [row], 263) })).rows).toEqual([
      {
        set: '2024-03-01',
        end: null,
        serial: '12345678901234567',
        rate: 2.5,
        full: null,
        ok: null,
      },
    ]);
  });

  it.each([
    ['1251', '\xc5\xeb\xfc'],
    ['ANSI 1251', '\xc5\xeb\xfc'],
    ['OEM 866', '\x85\xab\xec'],
    ['88595', '\xb5\xdb\xec'],
    ['65001', Buffer.from('Ель').toString('latin1')],
  ])('knows the code page %s', async (page, name) => {
    const files = { ...onePoint, 'a.dbf': dbf({ name: 'C' }, [[' ', name]]), 'a.cpg': page };
    expect((await read(files)).rows).toEqual([{ name: 'Ель' }]);
  });

  it('gives a hole to the shell around it, and keeps a ring that runs the wrong way', async () => {
    const bay = line('1 1, 1 9, 9 9, 9 8, 3 8, 3 2, 9 2, 9 1, 1 1');
    const hole = line('2 4, 2.5 4, 2.5 5, 2 4');
    const island = line('5 4, 6 4, 6 5, 5 4');
    const { shapes } = await read(shpAndShx([partsShape(5, bay, island, hole)]));
    expect(shapes).toEqual([[[bay, hole], [island]]]);
  });

  it('does not pass degrees of an unknown system for WGS84 silently', async () => {
    const prj = 'GEOGCS["NTF (Paris)",UNIT["grad",0.0157],AUTHORITY["EPSG","4807"]]';
    const { notes } = await read({ ...onePoint, 'a.prj': prj });
    expect(notes).toEqual([expect.stringContaining('"NTF (Paris)", which Trapline does not know')]);
  });
});

describe('a GeoPackage', () => {
  it('reads curves as lines', async () => {
    const curve = wkb(9, [wkb(2, line('3 5, 4 5')), wkb(8, line('4 5, 5 6, 6 5'))]);
    const { shapes } = await read({ 'a.gpkg': geoPackageOf([wkb(11, [curve])]) });
    const points = shapes.flat(2) as number[][];
    expect([points[0], points.at(-1)]).toEqual(line('3 5, 6 5'));
    expect(points.length).toBeGreaterThan(40);
    for (const [x, y] of points.slice(1)) {
      expect(Math.hypot(x! - 5, y! - 5)).toBeCloseTo(1, 9);
      expect(y).toBeGreaterThanOrEqual(5);
    }
  });

  it('reads heights that are marked as PostGIS does, and keeps what is not empty', async () => {
    const multi = wkb(5, [wkb(2, []), wkb(2 | 0x80000000, line('1 2 99, 3 4 99'))]);
    expect(await read({ 'a.gpkg': geoPackageOf([multi]) })).toMatchObject({
      shapes: [[line('1 2, 3 4')]],
      notes: [expect.stringContaining('parts with no usable position')],
    });
  });

  it('names the views and the unsaved changes that it cannot read', async () => {
    const view = `INSERT INTO gpkg_geometry_columns VALUES ('endless', 'shape', 1);
      CREATE VIEW endless AS WITH RECURSIVE n(shape) AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT * FROM n`;
    const { notes } = await read({ 'a.gpkg': geoPackageOf([], view), 'a.gpkg-wal': 'changes' });
    expect(notes).toEqual([expect.stringContaining('endless'), expect.stringContaining('open in')]);
  });

  it('is not any database', async () => {
    const other = geoPackageOf([], 'DROP TABLE gpkg_geometry_columns');
    expect(await refusalOf(() => read({ 'a.db': other }))).toContain('not a map file');
  });
});

describe('KML and GPX', () => {
  const kmlLine = (text: string) =>
    kmlOf(`<LineString><coordinates>${text}</coordinates></LineString>`);

  it.each([
    kmlTrack(['1.5 2.5 9', '', '\n 3.5\t4.5  9 ']),
    kmlTrack(['1.5,2.5,9', '7 8x', '3,5 4,5']),
    kmlLine('1.5,2.5 7,,8 3.5,4.5'),
    kmlLine('1.5,2.5 7.5W,8 3.5,4.5'),
    kmlLine('1.5,2.5 7,25,8,75 3.5,4.5'),
    gpxTrack([
      [1.5, 2.5],
      ['0x10', 8],
      [3.5, 4.5],
    ]),
    gpxTrack([
      [1.5, 2.5],
      [7, 98],
      [3.5, 4.5],
    ]),
  ])('leave out and name a point that cannot be read whole, case %#', async (text) => {
    expect(await read({ 'a.xml': text })).toMatchObject({
      shapes: [line('1.5 2.5, 3.5 4.5')],
      notes: [expect.stringContaining('left out: 2.')],
    });
  });

  it.each([
    kmlLine('1.5,2.5,0,3.5,4.5,0'),
    kmlLine('1.5 , 2.5\n3.5 ,\n4.5'),
    `${kmlLine('1.5,2.5 3.5,4.5').replace('<Line', '<name>A & B</name><mwm:x/><Line')}\0\0`,
  ])('are read as untidy programs write them, case %#', async (text) => {
    expect(await read({ 'a.kml': text })).toMatchObject({
      shapes: [line('1.5 2.5, 3.5 4.5')],
      notes: [],
    });
  });

  it('know the outer ring by its name, not its place', async () => {
    const [outer, inner] = [line('1 1, 9 1, 9 9, 1 1'), line('5 2, 6 2, 6 3, 5 2')];
    const ring = (tag: string, points: number[][]) =>
      `<${tag}><LinearRing><coordinates>${points.join(' ')}</coordinates></LinearRing></${tag}>`;
    const polygon = `<Polygon>${ring('innerBoundaryIs', inner)}${ring('outerBoundaryIs', outer)}</Polygon>`;
    expect((await read({ 'a.kml': kmlOf(polygon) })).shapes).toEqual([[outer, inner]]);
  });

  it('name a link, and do not take its region for a polygon', async () => {
    const box = '<north>2</north><south>1</south><east>2</east><west>1</west>';
    const link = `<Region><LatLonAltBox>${box}</LatLonAltBox></Region><Link><href>more.kml</href></Link>`;
    expect(await read({ 'a.kml': `<kml><NetworkLink>${link}</NetworkLink></kml>` })).toMatchObject({
      shapes: [],
      notes: [expect.stringContaining('more.kml')],
    });
  });
});

it('reads GeoJSON with a system by its code, and a broken feature among sound ones', async () => {
  const features = [null, { geometry: { type: 'Point', coordinates: [500_000, 0] } }];
  const crs = { type: 'EPSG', properties: { code: 32631 } };
  const text = JSON.stringify({ type: 'FeatureCollection', crs, features });
  expect(await read({ 'a.json': text })).toMatchObject({
    shapes: [[expect.closeTo(3, 6), 0]],
    notes: [expect.stringContaining('skipped: 1.')],
  });
});

it("reads GeoJSON with Python's NaN", async () => {
  const geometry = '{"type": "Point", "coordinates": [1, 2, NaN]}';
  const text = `{"type": "Feature", "properties": {"name": "NaN", "rate": NaN}, "geometry": ${geometry}}`;
  expect(await read({ 'a.json': text })).toEqual({
    shapes: [[1, 2]],
    rows: [{ name: 'NaN', rate: null }],
    notes: [],
  });
});
