import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { trapline } from '../support/cli.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';
import { flatSeason } from './flat-season.ts';

let path;
beforeAll(async () => ({ path } = await flatSeason(8)));

const season = (...more) =>
  trapline(
    'season',
    path,
    '--base',
    'Camp',
    '--cameras',
    4,
    '--nights',
    14,
    '--start',
    '2024-05-06',
    '--time-limit',
    0.3,
    ...more,
  );

it('prints dated rounds, and writes them as a table and a calendar', () => {
  const out = scratchFolder();
  const rates = ['--crew', 3, '--day-rate', 20];
  const { rounds, travelSeconds, cost } = JSON.parse(
    season('--json', '--out', out, ...rates).stdout,
  );
  expect(rounds.map(({ date, tasks }) => [date, tasks.length])).toEqual([
    ['2024-05-06', 4],
    ['2024-05-20', 8],
    ['2024-06-03', 4],
  ]);
  expect(travelSeconds).toBe(rounds.reduce((sum, round) => sum + round.travelSeconds, 0));
  expect(readFileSync(join(out, 'schedule.csv'), 'utf8').trim().split('\n')).toHaveLength(17);
  // On the flat and off paths, a walker makes 3 km in an hour.
  expect(cost.walkedMetres / 1000 / (travelSeconds / 3600)).toBeCloseTo(3, 1);
  expect(cost).toMatchObject({ personDays: 9, nightsAway: 0, money: 180 });
  expect(readFileSync(join(out, 'costs.csv'), 'utf8')).toMatch(/^1,2024-05-06,3,[\d.]+,0,0,60,/m);
  const calendar = readFileSync(join(out, 'schedule.ics'), 'utf8');
  expect(calendar.match(/^DT(START|END).*/gm).slice(0, 2)).toEqual([
    'DTSTART;VALUE=DATE:20240506',
    'DTEND;VALUE=DATE:20240507',
  ]);
});

it('keeps to closed dates, permanent sites, own nights and battery checks', () => {
  const rules = [
    '--closed',
    'T2:2024-05-01:2024-05-31',
    '--permanent',
    'T1',
    '--site-nights',
    'T3:28',
    '--leave-out',
    'T8',
    '--battery-days',
    14,
  ];
  const { rounds } = JSON.parse(season('--json', ...rules).stdout);
  const visits = (name) =>
    rounds.flatMap(({ date, tasks }) =>
      tasks.filter(({ site }) => site === name).map(({ task }) => ({ date, task })),
    );
  expect(visits('T2')[0].date > '2024-05-31').toBe(true);
  expect(
    visits('T1')
      .map(({ task }) => task)
      .join(),
  ).toMatch(/^place(,check)+$/);
  expect(
    visits('T3')
      .map(({ task }) => task)
      .join(),
  ).toMatch(/^place(,check)+,collect$/);
  expect(visits('T8')).toEqual([]);
});

it('says what would let a season end in time', () => {
  const { status, stderr } = season('--until', '2024-05-25', '--carry', 8);
  expect(status).toBe(1);
  expect(stderr).toMatch(/cannot end by 25 May 2024.*4 more cameras; 2 more weeks/);
});

it.each([
  [['--cameras', 0], /at least 1 camera/],
  [['--base', 'Nowhere'], /Nowhere/],
  [['--closed', '2024-06-01:2024-05-01'], /backwards/],
  [['--days', 9, '--day-hours', 8], /9 days does not fit/],
])('refuses %j', (more, cause) => {
  expect(season(...more)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

it('reports a site that is closed for ever', () => {
  const { stdout } = season('--json', '--closed', 'T2:2024-01-01:9999-12-31');
  expect(JSON.parse(stdout).unserved).toEqual([{ site: 'T2', reason: 'closed' }]);
});

it('warns of the options that it cannot follow', async () => {
  const other = (await flatSeason(3)).path;
  const rows = ['site,task,date', 'T1,place,2024-05-01', 'T2,place,2024-05-01'];
  expect(trapline('record', other, scratchFile('out.csv', rows.join('\n'))).stderr).toBe('');
  const options = '--base Camp --cameras 1 --nights 7 --start 2024-05-06 --spares 2 --days 2';
  const { status, stderr } = trapline('season', other, ...options.split(' '), '--time-limit', 0);
  expect(status).toBe(0);
  expect(stderr).toMatch(/--days has no effect.*\n.*--spares has no effect.*\n.*2 are out already/);
});
