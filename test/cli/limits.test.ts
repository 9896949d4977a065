import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { LAUNCHER } from '../support/cli.ts';
import { scratchFile, scratchPath, scratchProject } from '../support/scratch.ts';

/** Past this heap Node aborts, so a limit that is applied too late fails its test. */
function underCap(...args: string[]) {
  const command = ['--max-old-space-size=256', LAUNCHER, ...args];
  return spawnSync(process.execPath, command, { encoding: 'utf8' });
}

const lines = (count: number, line: (index: number) => string, joiner = '\n') =>
  Array.from({ length: count }, (_, index) => line(index)).join(joiner);

/** A workbook of one site, with a change to the XML of its sheet. */
function workbook(bookType: 'xlsx' | 'ods', mark: RegExp, replacement: string) {
  const rows = [
    ['site', 'lat', 'lon'],
    ['Ridge', 47, 10],
  ];
  const book = utils.book_new(utils.aoa_to_sheet(rows));
  const entries = unzipSync(write(book, { type: 'buffer', bookType }));
  const path = bookType === 'ods' ? 'content.xml' : 'xl/worksheets/sheet1.xml';
  entries[path] = strToU8(strFromU8(entries[path]!).replace(mark, replacement));
  return zipSync(entries);
}

const site = (index: number) => `S${index},47,10`;
const farCell = (index: number) =>
  `<row r="${index + 3}"><c r="XFD${index + 3}"><v>1</v></c></row>`;
const point = (index: number) =>
  `{"type":"Feature","properties":{"k${index}":1},"geometry":{"type":"Point","coordinates":[10,47]}}`;
const REPEATED = `<table:table-row table:number-rows-repeated="100000"><table:table-cell
  table:number-columns-repeated="1000" office:value-type="float" office:value="1"><text:p>1</text:p>
  </table:table-cell></table:table-row>`;

it.each([
  ['sites.csv', '5,000', () => `site,lat,lon\n${lines(5_001, site)}`],
  ['rows.csv', '200,000', () => `site,lat,lon\n${lines(200_001, site)}`],
  ['repeats.ods', '5,000,000', () => workbook('ods', /<\/table:table>/, `${REPEATED}$&`)],
  ['far.xlsx', '10,000,000', () => workbook('xlsx', /<\/sheetData>/, `${lines(9_000, farCell)}$&`)],
  [
    'attributes.geojson',
    '10,000,000',
    () => `{"type":"FeatureCollection","features":[${lines(9_000, point, ',')}]}`,
  ],
  [
    'datapackage.json',
    '10,000,000',
    () =>
      `{"resources":[{"name":"deployments","data":[${lines(9_000, (n) => `{"k${n}":1}`, ',')}]}]}`,
  ],
])('refuses %s, names the limit of %s, and makes no project', (name, limit, content) => {
  const project = scratchPath('new.trapline');
  const { status, stderr } = underCap('import', project, '--sites', scratchFile(name, content()));
  expect([status, stderr, existsSync(project)]).toEqual([1, expect.stringContaining(limit), false]);
});

const LINK = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
const EMPTY_ROWS = `<table:table-row table:number-rows-repeated="1048574"><table:table-cell
  table:number-columns-repeated="16384"/></table:table-row>`;

it.each([
  ['link.xlsx', () => workbook('xlsx', /<\/sheetData>/, `$&${LINK}`)],
  ['empty-rows.ods', () => workbook('ods', /<\/table:table>/, `${EMPTY_ROWS}$&`)],
])('reads %s, which covers a whole sheet with nothing', (name, content) => {
  const sites = scratchFile(name, content());
  const { stdout } = underCap('import', scratchPath('new.trapline'), '--sites', sites);
  expect(stdout).toContain('1 added');
});

it('refuses a round of too many stops', () => {
  const round = scratchFile('round.csv', `site,task\n${lines(20_000, (n) => `S${n},check`)}`);
  const { status, stderr } = underCap('plan', scratchProject().path, '--round', round);
  expect([status, stderr]).toEqual([1, expect.stringContaining('500 at most')]);
});

it('refuses a matrix of too many stops before it is parsed', () => {
  const problem = scratchFile('problem.json', `{"times":[${'[],'.repeat(10e6)}[]]}`);
  const { status, stderr } = underCap('solve', problem);
  expect([status, stderr]).toEqual([1, expect.stringContaining('1,500')]);
});
