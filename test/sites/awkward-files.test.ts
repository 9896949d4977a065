import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { field } from '../records/field.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile } from '../support/scratch.ts';
import { csv, imported } from './importing.ts';

describe('the names of sites', () => {
  const onTransects = csv(
    'Transect,Station,Lat,Lon',
    ...['T1,1,35,-78', 'T1,2,35.01,-78', 'T2,1,35,-78.1', 'T2,2,35.01,-78.1'],
  );

  it('take in the transect where stations are numbered afresh on each', async () => {
    const { names, warnings } = await imported({ sites: onTransects });
    expect(names).toEqual(['T1-1', 'T1-2', 'T2-1', 'T2-2']);
    expect(warnings).toContain('"T1-1"');
  });

  it('leave it out when told to, or when the stations differ without it', async () => {
    const told = await imported({ sites: onTransects, columns: { group: null } });
    expect(told.names).toEqual(['1', '2']);
    const sites = csv('Transect,Station,Lat,Lon', 'T1,A,35,-78', 'T1,B,35.1,-78', 'T2,C,35.2,-78');
    expect((await imported({ sites })).names).toEqual(['A', 'B', 'C']);
  });

  it.each([
    ['location_id', 'location'],
    ['№ фотоловушки', 'Место установки'],
    ['Kamera-Nr.', 'Fotofallenstandort'],
  ])('come not from %s but from %s', async (number, name) => {
    const sites = csv(`${number};${name};lat;lon`, '12;Ford;50,1;9', '13;Ridge;50,2;9');
    expect((await imported({ sites })).names).toEqual(['Ford', 'Ridge']);
  });
});

describe('positions', () => {
  it('take their hemisphere from a Russian header', async () => {
    const { sites } = await imported({
      sites: csv('Точка;Широта, ю.ш.;Долгота, з.д.', 'A;15,4;67,5'),
    });
    expect(sites).toMatchObject([{ lat: -15.4, lon: -67.5 }]);
  });

  it('are found under headers that name their grid', async () => {
    const sites = csv('site,X_L93,Y_L93', 'Col,700000,6600000');
    expect((await imported({ sites, crs: 'EPSG:2154' })).sites[0]!.lat).toBeCloseTo(46.5);
  });

  it('are doubted when every row is swapped', async () => {
    const { warnings } = await imported({
      sites: csv('site,lat,lon', 'A,-77.1,7.8', 'B,-77.2,7.8'),
    });
    expect(warnings).toContain('swapped');
  });

  it('are doubted when a spreadsheet has cut their digits', async () => {
    const sites = csv('site;utm_x;utm_y', 'A;5,26E+05;5,54E+06');
    expect((await imported({ sites, crs: 'EPSG:32632' })).warnings).toContain('"5,26E+05"');
  });
});

describe('dates', () => {
  it.each([
    ['Start_day,Start_month,Start_year,End_year,End_month,End_day', '4,3,2020,2020,3,14', 10],
    ['Activation date,Deactivation date', '2020-03-04,2020-03-14', 10],
    ['start_time,start_date,end_date', '2020-03-09 10:00,2020-03-04,2020-03-14', 10],
    ['start (UTC),end (UTC)', '2020-03-04 23:30,2020-03-14 12:00', 9],
  ])('are read from %s', async (headers, cells, nights) => {
    const survey = field();
    await survey.importTable(`site,camera,${headers}`, `Ridge,K1,${cells}`);
    expect(await survey.effort()).toEqual([`Ridge K1 ${nights}`]);
  });

  it('are doubted when a deployment ends in the future', async () => {
    const warnings = await field().importTable('site,start,end', 'Ridge,2020-03-04,2190-04-01');
    expect(warnings).toContain('2190-04-01');
  });
});

describe('a map file in a code page', () => {
  const name = 'Кедровый ручей';
  const gpx = (declared: string) =>
    `<?xml version="1.0" encoding="${declared}"?><gpx><wpt lat="60" lon="59"><name>${name}</name></wpt></gpx>`;
  const geometry = { type: 'Point', coordinates: [59, 60] };

  it.each([
    ['a.gpx', gpx('UTF-8'), true],
    ['a.gpx', gpx('windows-1251'), false],
    ['a.geojson', JSON.stringify({ type: 'Feature', geometry, properties: { name } }), true],
  ])('keeps its names, and says if it had to guess: %s %#', async (file, text, isGuess) => {
    const sites = [scratchFile(file, iconv.encode(text, 'windows-1251'))];
    const { names, warnings } = await imported({ sites });
    expect(names).toEqual([name]);
    expect(warnings.includes('windows-1251')).toBe(isGuess);
  });
});

describe('a file that would fill the memory once parsed', () => {
  const zip = (files: Record<string, string>) =>
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
      { level: 1 },
    );
  const rows = '<row><c><v>1</v></c></row>'.repeat(210_000);

  it.each([
    ['a.csv', () => `site,lat,lon${','.repeat(20_000)}\nA,1,2`, '16,384 columns'],
    ['a.csv', () => `site,lat,lon${','.repeat(11e6)}\nA,1,2`, '10,000,000 cells'],
    ['a.kml', () => `<kml>${'<a/>'.repeat(1.1e6)}</kml>`, 'more points'],
    ['a.geojson', () => `{"features":[${'{},'.repeat(3.1e6)}{}]}`, 'more points'],
    ['a.xlsx', () => zip({ '[Content_Types].xml': '', 'xl/sheet1.xml': rows }), '200,000 rows'],
    [
      'a.xlsx',
      () => zip({ '[Content_Types].xml': '', 'a.xml': '</c>'.repeat(5.1e6) }),
      '5,000,000',
    ],
  ])('is refused first: %s %#', async (name, content, reason) => {
    const sites = [scratchFile(name, content())];
    expect(await refusalOf(() => imported({ sites }))).toContain(reason);
  });
});

it('warns of a datum that it does not apply', async () => {
  const on = (datum: string) => csv('site,lat,lon,geodeticDatum', `A,-12.5,-70.1,${datum}`);
  expect((await imported({ sites: on('PSAD 56') })).warnings).toContain('"PSAD 56"');
  expect((await imported({ sites: on('WGS 84') })).warnings).toBe('');
});

it('warns of a second camera column, and not of other facts about the one camera', async () => {
  const warningsOf = async (headers: string, cells: string) => {
    const row = `A,-12.5,-70.1,2024-03-01,2024-04-01,${cells}`;
    return (await imported({ deployments: csv(`site,lat,lon,start,end,${headers}`, row) }))
      .warnings;
  };
  expect(await warningsOf('Camera1,Camera2', 'K1,K2')).toContain(
    '"Camera2" are taken to stand beside',
  );
  expect(await warningsOf('Camera ID,Cam 2', 'K1,K2')).toContain('"Cam 2" were left out');
  expect(await warningsOf('Camera1,Camera2', 'K1,')).toBe('');
  expect(await warningsOf('Camera,Camera serial,Camera model', 'K1,S77,HC600')).toBe('');
});
