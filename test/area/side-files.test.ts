import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importLayer } from '../../src-main/app/area/import-layer.ts';
import { openRasters } from '../../src-main/formats/rasters/open-rasters.ts';
import { listRasters } from '../../src-main/store/area-rasters.ts';
import { rasterProjection, wholeWindow } from '../../src-main/terrain/raster.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { scratchProject } from '../support/scratch.ts';
import { geoTiff, PLAIN, type TiffSpec } from './fixtures.ts';
import { auxXml, maskTiff, withMask } from './raster-files.ts';
import { together } from './vector-files.ts';

/** One row: 8, 0, 6. */
const dem = (spec: Partial<TiffSpec> = {}) =>
  geoTiff({ ...PLAIN, columns: 3, rows: 1, value: (column) => [8, 0, 6][column]!, ...spec });
const grid = (cells: string) =>
  `xllcorner 500000\nyllcorner 0\nncols 3\nnrows 1\ncellsize 30\n${cells}`;
const UTM_33 = '<SRS>PROJCS["UTM 33N",AUTHORITY["EPSG","32633"]]</SRS>';
const NO_ZERO = auxXml('', '<NoDataValue>0.00000000000000E+00</NoDataValue>');

async function read(files: Parameters<typeof together>[0], crs?: string) {
  const source = (await openRasters([together(files)], crs))[0]!;
  const values: number[] = [];
  for await (const band of source.bands(wholeWindow(source))) values.push(...band.values);
  return { ...source, values, corner: rasterProjection(source).toLonLat({ x: 0, y: 0 }) };
}

describe('no data', () => {
  const HOLED = {
    'in .aux.xml': { 'dem.tif': dem(), 'dem.tif.aux.xml': NO_ZERO },
    'in a mask': { 'dem.tif': withMask(dem(), [1, 0, 1]) },
    'in a .msk': { 'dem.tif': dem(), 'DEM.TIF.MSK': maskTiff([1, 0, 1]) },
    'beside a .gz': { 'dem.tif.gz': gzipSync(dem()), 'dem.tif.aux.xml': NO_ZERO },
  };

  it.each(Object.entries(HOLED))('is read %s, also in the app', async (_, files) => {
    expect((await read(files)).values).toEqual([8, NaN, 6]);
    const [project, folder] = [scratchProject(), dirname(together(files))];
    const paths = readdirSync(folder).map((name) => join(folder, name));
    await importLayer(project, paths, { layer: 'elevation', replace: false }, quietJob());
    expect(listRasters(project, 'elevation')[0]!.about).toMatchObject({ lowest: 6, highest: 8 });
  });

  it.each(['in .aux.xml', 'in a .msk'] as const)('is read %s in a zip', async (name) => {
    expect((await read({ 'a.zip': zipSync(HOLED[name]) })).values).toEqual([8, NaN, 6]);
  });

  it.each(['null', '-1.#IND', 'nan', '-9999'])('is %s in an ASCII grid', async (word) => {
    const files = { 'a.asc': grid(`8 ${word} 0.6D+01\x1a`), 'a.asc.aux.xml': auxXml(UTM_33) };
    expect((await read(files)).values).toEqual([8, NaN, 6]);
  });
});

describe('an .aux.xml', () => {
  const arcGis = `<Metadata domain="xml:ESRI"><GeodataXform><SpatialReference>
    ${UTM_33.replaceAll('SRS', 'WKT')}</SpatialReference></GeodataXform></Metadata>`;

  it.each([
    [undefined, UTM_33],
    [undefined, arcGis],
    [32631, UTM_33],
  ])('gives the system, case %#', async (epsg, text) => {
    const { corner } = await read({ 'a.tif': dem({ epsg }), 'a.tif.aux.xml': auxXml(text) });
    expect(corner.lon).toBeCloseTo(15, 6);
  });

  it('gives the place, the scale and the unit, and a mark counts before the scale', async () => {
    const band =
      '<NoDataValue>0</NoDataValue><Scale>2</Scale><Offset>1</Offset><UnitType>cm</UnitType>';
    const aux = auxXml('<GeoTransform> 4.0e+05, 10, 0, 9000, 0, -10</GeoTransform>', band);
    expect(await read({ 'a.tif': dem({ noData: '6' }), 'a.tif.aux.xml': aux })).toMatchObject({
      transform: [400_000, 10, 0, 9000, 0, -10],
      values: [17, NaN, NaN],
      metresPerUnit: 0.01,
    });
  });
});

it.each([
  ['a.tif.aux.xml', NO_ZERO.subarray(0, 50), 'damaged'],
  ['a.tif.aux.xml', auxXml('<GeoTransform>1, 2, 3x, 4, 5, 6</GeoTransform>'), 'damaged'],
  ['a.tif.msk', maskTiff([1, 0]), 'same size'],
])('refuses a faulty %s by its name, case %#', async (name, content, cause) => {
  const refusal = await refusalOf(() => read({ 'a.tif': dem(), [name]: content }));
  expect(refusal).toMatch(new RegExp(`"${name}".*${cause}`));
});

it('warns of a TIFF that is cut short before its mask', async () => {
  const { values, warnings } = await read({ 'a.tif': withMask(dem(), [1, 0, 1]).subarray(0, -99) });
  expect(values).toEqual([8, 0, 6]);
  expect(warnings.map(english.tell)).toEqual([expect.stringContaining('now count as values')]);
});

describe("ArcInfo's .prj", () => {
  const prj = (more: string) => `Projection UTM\nZone 33\nDatum WGS84\nUnits METERS\n${more}`;

  it('gives the unit of heights', async () => {
    const source = await read({ 'a.asc': grid('1 2 3'), 'a.prj': prj('Zunits FEET') });
    expect(source.metresPerUnit).toBe(0.3048);
  });

  it.each(['Yshift -4000000', 'Xshift 100000'])('is not read without its %s', async (shift) => {
    const files = { 'a.asc': grid('1 2 3'), 'a.prj': prj(shift) };
    expect(await refusalOf(() => read(files))).toContain('Give its EPSG code');
  });
});

it('names a system in grads that it does not know', async () => {
  const { warnings } = await read({ 'a.tif': dem({ epsg: 4807, origin: [1, 50], cell: 0.001 }) });
  expect(warnings.map(english.tell)).toEqual([expect.stringContaining('"EPSG:4807"')]);
});
