import { expect, it } from 'vitest';
import { listOffSites, moveSites } from '../../src-main/app/records/move-sites.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { field, rowsOf } from './field.ts';

const HEADER = 'site,task,date,camera,true_lat,true_lon';
/** Ridge is at 50.12345, and its second camera stands 100 m to the north. */
const VISITS = [
  'Ridge,place,2024-01-01,K1,,',
  'Ridge,check,2024-01-15,K1,,',
  'Ridge,collect,2024-02-01,K1,,',
  'Ridge,place,2024-03-01,K2,50.12435,5.12345',
];

it('offers to move a site to its camera, and leaves past deployments where they were', async () => {
  const { project, recordTable, exported } = field();
  const latitudes = async () =>
    rowsOf((await exported({ kind: 'wildlife-insights' })).text).map((row) => row.latitude);
  await recordTable([HEADER, ...VISITS]);
  const offers = listOffSites(project);
  expect(offers).toMatchObject([{ site: 'Ridge', metres: 100 }]);

  const back = moveSites(project, offers);
  expect([listSites(project)[0].lat, listOffSites(project)]).toEqual([50.12435, []]);
  expect(await latitudes()).toEqual(['50.12345', '50.12345']);
  expect(await recordTable([HEADER, ...VISITS])).toMatchObject({ added: [], known: 4 });

  moveSites(project, back);
  expect(listOffSites(project)).toEqual(offers);
});

it('moves the sites of a file on request, also when it is recorded again', async () => {
  const { project, recordTable } = field();
  expect((await recordTable([HEADER, ...VISITS])).warnings).toMatch(/stands 100 m from/);
  const rows = [HEADER, ...VISITS, 'Ford,place,2024-03-01,K3,50.13390,5.12345'];
  const { warnings } = await recordTable(rows, { moveSites: true });
  expect(warnings).toMatch(
    /^"Ridge" was moved 100 m.*\n"Ford" was moved 50 m.*\n.*K3.*new camera\.$/,
  );
  expect(listSites(project).slice(0, 2)).toMatchObject([{ lat: 50.12435 }, { lat: 50.1339 }]);
});

it('offers no move for a pair with a camera at the site, nor to a position in doubt', async () => {
  const { project, recordTable } = field();
  await recordTable([
    HEADER,
    ...VISITS,
    'Ridge,place,2024-03-01,K3,,',
    'Ford,place,2024-03-01,K4,50.2,5.12345',
  ]);
  expect(listOffSites(project)).toEqual([]);
});
