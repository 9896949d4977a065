import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { expect, it } from 'vitest';
import { trapline } from '../support/cli.ts';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.ts';

const CELL = 0.0005;
/** Columns east and rows north of 10°E on the equator. A cell is about 56 m. */
const lonLat = (column: number, row: number) => [10 + (column + 0.5) * CELL, (row + 0.5) * CELL];
const ODD = 'A<&>"1';
const SITES = {
  Strip: [10, 10],
  [ODD]: [25, 12],
  Void: [8, 34],
  Nest: [3, 20],
  Far: [900, 10],
  Spare: [14, 4],
};
/** A cliff of 300 m east of the strip, and no data in the north. */
const heightAt = (column: number, row: number) => (row > 30 ? -9999 : column > 14 ? 400 : 100);

const project = scratchPath('survey.trapline');
const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;
const grid = Array.from({ length: 40 }, (_, row) =>
  Array.from({ length: 40 }, (_, column) => heightAt(column, 39 - row)).join(' '),
);
const square = [
  [1, 18],
  [5, 18],
  [5, 22],
  [1, 22],
  [1, 18],
].map(([column, row]) => lonLat(column!, row!));
const imported = trapline(
  ...['import', project, '--crs', 'EPSG:4326', '--elevation'],
  scratchFile(
    'ground.asc',
    `ncols 40\nnrows 40\nxllcorner 10\nyllcorner 0\ncellsize ${CELL}\nNODATA_value -9999\n${grid.join('\n')}\n`,
  ),
  '--sites',
  scratchFile(
    'sites.csv',
    `site,lon,lat\n${Object.entries(SITES)
      .map(([name, [column, row]]) => [quoted(name), ...lonLat(column!, row!)].join())
      .join('\n')}`,
  ),
  '--no-fly',
  scratchFile(
    'eagles.geojson',
    JSON.stringify({
      type: 'Feature',
      properties: { name: 'Eagles' },
      geometry: { type: 'Polygon', coordinates: [square] },
    }),
  ),
);

const roundOf = (base: string, ...sites: string[]) =>
  scratchFile(
    'round.csv',
    `site,task\n${base},base\n${sites.map((site) => `${quoted(site)},check\n`).join('')}`,
  );
const round = roundOf('Strip', ODD, 'Void', 'Nest', 'Far');
const patrol = (...more: (string | number)[]) =>
  trapline(
    'patrol',
    project,
    '--round',
    round,
    '--turn-radius',
    60,
    '--speed',
    54,
    '--height',
    80,
    '--endurance',
    30,
    '--time-limit',
    0.5,
    ...more,
  );

it('flies over awkward ground, says what it leaves out, and writes missions above the sea', () => {
  expect(imported.status).toBe(0);
  const out = scratchFolder();
  writeFileSync(join(out, 'flight-2.plan'), '{}');
  const { stdout, stderr } = patrol('--json', '--out', out);
  const { flights, undone, lowerBoundMetres } = JSON.parse(stdout);
  expect(undone).toEqual([
    { site: 'Nest', reason: expect.stringMatching(/no-fly/) },
    { site: 'Far', reason: expect.stringMatching(/out of range.*30 min/) },
  ]);
  expect(lowerBoundMetres).toBeLessThanOrEqual(flights[0].metres);
  for (const warning of [
    /ceiling of 120 m/,
    /no elevation under it.*Void/,
    /must gain an extra/,
    /no battery reserve/,
    /pilot must check/,
  ])
    expect(stderr).toMatch(warning);
  expect(stderr).toMatch(/not part of this patrol.*flight-2.plan/);

  const text = (ending: string) => readFileSync(join(out, `flight-1.${ending}`), 'utf8');
  const { items, plannedHomePosition, globalPlanAltitudeMode } = JSON.parse(text('plan')).mission;
  const placed = items.filter(({ frame }) => frame !== 2);
  expect(items.map(({ command }) => command).join()).toMatch(/^22,178,31,(16,)+20$/);
  expect([globalPlanAltitudeMode, plannedHomePosition[2]]).toEqual([2, 100]);
  expect(new Set(placed.map(({ frame, AltitudeMode }) => [frame, AltitudeMode].join()))).toEqual(
    new Set(['0,2']),
  );
  for (const { params } of placed) {
    const [column, row] = [params[5] - 10, params[4]].map((degrees) => Math.floor(degrees / CELL));
    if (column !== 15) expect(params[6]).toBeGreaterThanOrEqual(heightAt(column!, row!) + 80);
  }
  const [header, home, ...rows] = text('waypoints')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect([header, home!.slice(0, 4)]).toEqual([['QGC WPL 110'], ['0', '1', '0', '16']]);
  expect(rows.map((row) => row.slice(2, 11).map(Number))).toEqual(
    items.map(({ frame, command, params }) => [frame, command, ...params.map(Number)]),
  );
  for (const ending of ['kml', 'gpx']) {
    const xml = new DOMParser({ onError: onWarningStopParsing }).parseFromString(
      text(ending),
      'text/xml',
    );
    expect([...xml.getElementsByTagName('name')].map((name) => name.textContent)).toContain(ODD);
  }
  expect(text('kml')).toContain('<altitudeMode>absolute<');
});

it('goes on from the air when an aircraft drops out', () => {
  const out = scratchFolder();
  patrol('--aircraft', 2, '--out', out);
  const dropOut = ['--flown', out, '--drop-out', '1:0.2'];
  expect(patrol('--aircraft', 3, ...dropOut).stderr).toMatch(/patrol\.json were planned for other/);
  const { flights, keepsSplit } = JSON.parse(
    patrol('--aircraft', 2, ...dropOut, '--json', '--out', out).stdout,
  );
  expect([keepsSplit, flights.length, flights[0].aircraft, flights[0].stops.length]).toEqual([
    true,
    1,
    2,
    2,
  ]);
  const takesOff = (name) => readFileSync(join(out, name), 'utf8').includes('"command": 22');
  expect(['flight-1.plan', 'aircraft-2-rest-1.plan'].map(takesOff)).toEqual([true, false]);
});

it('tries a site moved', () => {
  expect(patrol('--move', 'Void:Spare').stdout).toMatch(
    /^The order holds\. Proven.*headings.*Spare/s,
  );
});

it('says first that an added site cannot be flown', () => {
  const round = ['--round', roundOf('Strip', 'Void')];
  expect(patrol(...round, '--add', 'Nest').stdout).toMatch(/^"Nest" cannot be flown/);
});

it('refuses a base in a no-fly area by both names', () => {
  const { status, stderr } = patrol('--round', roundOf('Nest', 'Void'));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/"Nest".*"Eagles"/)]);
});
