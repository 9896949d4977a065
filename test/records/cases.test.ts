import { afterEach, describe, expect, it, vi } from 'vitest';
import { refusalOf } from '../support/refusal.ts';
import { field, rowsOf } from './field.ts';

const HISTORY = 'site,camera,start,end';
const PROBLEMS = 'site,start,end,Problem1_from,Problem1_to';

afterEach(() => vi.unstubAllEnvs());

it('keeps offsets and dates across a clock change, whatever the zone of the computer', async () => {
  vi.stubEnv('TZ', 'America/Lima');
  const { record, table } = field();
  await record('Ridge,place,2024-03-30 00:30,K1', 'Ridge,collect,2024-04-01 00:30,K1');
  expect(await table('camtrap-dp')).toMatchObject([
    { deploymentStart: '2024-03-30T00:30:00+01:00', deploymentEnd: '2024-04-01T00:30:00+02:00' },
  ]);
  expect(await table('effort')).toMatchObject([{ start: '2024-03-30', nights: '2' }]);
});

it('counts no dead time as effort', async () => {
  const { record, effort } = field();
  await record(
    'Ridge,place,2024-05-01,K1',
    'Ridge,collect,2024-06-01,K1,failed,2024-05-10',
    'Ridge,place,2024-06-01,K2',
    'Ridge,collect,2024-06-11,K2',
  );
  expect(await effort()).toEqual(['Ridge K1 9', 'Ridge K2 10']);
});

describe('overlapping deployments', () => {
  it('are kept by an import, with a warning that names the camera and both rows', async () => {
    const { importTable, effort } = field();
    const warnings = await importTable(
      HISTORY,
      'Ford,K7,2024-06-01,2024-06-20',
      'Saddle,K7,2024-06-15,2024-06-30',
    );
    expect(warnings).toMatch(/K7.*row 3.*row 2/);
    expect(await effort()).toEqual(['Ford K7 19', 'Saddle K7 15']);
  });

  it('are refused in a record', async () => {
    const { record, effort } = field();
    const rows = [
      'Ford,place,2024-06-01,K7',
      'Saddle,place,2024-06-15,K7',
      'Ford,collect,2024-06-20,K7',
    ];
    expect(await refusalOf(() => record(...rows))).toMatch(/K7.*row 3.*row 2/);
    expect(await effort()).toEqual([]);
  });

  it('are a pair if the cameras differ, and a repeated row counts once', async () => {
    const { importTable, effort, table } = field();
    const row = (camera: string) => `Ford,${camera},2024-06-01,2024-06-20`;
    const warnings = await importTable(HISTORY, row('K1'), row('K2'), row('K1'));
    expect(warnings).toMatch(/^[^\n]*row 4.*repeats row 2[^\n]*$/);
    expect(await effort()).toEqual(['Ford K1 19', 'Ford K2 19']);
    expect(await table('camtrapr')).toMatchObject([
      { Station: 'Ford', Camera: 'K1', Session: '1' },
      { Station: 'Ford', Camera: 'K2', Session: '1' },
    ]);
  });
});

describe('a failure period', () => {
  it('is left out of the nights and the days, and splits the Camtrap DP deployment', async () => {
    const { importTable, table } = field();
    await importTable(PROBLEMS, 'Larch,2024-01-01,2024-01-11,2024-01-04,2024-01-06');
    expect(await table('effort')).toMatchObject([{ nights: '7' }]);
    const [days] = await table('daily-effort');
    expect(Object.values(days!).join()).toBe('Larch,0.5,1,1,0,0,0,1,1,1,1,0.5');
    expect(await table('camtrap-dp')).toMatchObject([
      { deploymentEnd: '2024-01-04T00:00:00+01:00' },
      { deploymentStart: '2024-01-07T00:00:00+01:00' },
    ]);
    expect(await table('camtrapr')).toMatchObject([
      { Problem1_from: '2024-01-04', Problem1_to: '2024-01-06' },
    ]);
  });

  it('is cut at the retrieval, and its row is named', async () => {
    const { importTable, table } = field();
    expect(
      await importTable(PROBLEMS, 'Larch,2024-01-01,2024-01-11,2024-01-04,2024-01-14'),
    ).toMatch(/row 2.*Larch/);
    expect(await table('effort')).toMatchObject([{ nights: '3' }]);
    expect(await table('camtrapr')).toMatchObject([{ Problem1_to: '2024-01-11' }]);
  });
});

describe('a deployment within one day', () => {
  const SPRING = ['Spring,place,2024-07-01', 'Spring,collect,2024-07-05'];

  it('is kept without times, and camtrapR is spared it', async () => {
    const { record, table, exported } = field();
    await record('Gate,place,2024-07-03', 'Gate,collect,2024-07-03', ...SPRING);
    expect(await table('effort')).toMatchObject([{ site: 'Gate', nights: '0' }, { nights: '4' }]);
    const { text, warnings } = await exported({ kind: 'camtrapr' });
    expect(warnings).toMatch(/camtrapR rejects.*Gate/);
    expect(rowsOf(text)).toMatchObject([{ Station: 'Spring' }]);
  });

  it('has its share of that day, and NA on the others', async () => {
    const { record, table } = field();
    await record('Gate,place,2024-07-03 08:00', 'Gate,collect,2024-07-03 14:00', ...SPRING);
    const [gate] = await table('daily-effort');
    expect(Object.values(gate!).join()).toBe('Gate,NA,NA,0.25,NA,NA');
  });
});
