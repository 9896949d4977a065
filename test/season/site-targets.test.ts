import { Settings } from 'luxon';
import { afterEach, expect, it } from 'vitest';
import { currentRound } from '../../src-main/app/planning/current-round.ts';
import { startNextRound } from '../../src-main/app/records/next-round.ts';
import { recordVisits } from '../../src-main/app/records/record-visits.ts';
import { siteTargets } from '../../src-main/app/season/site-targets.ts';
import { fieldState, surveyTarget } from '../../src-main/app/survey/field-state.ts';
import { visitEntrySchema } from '../../src-shared/records/records.ts';
import { flatSeason } from './flat-season.ts';

afterEach(() => void (Settings.now = Date.now));

/** Sites 2 to 7 want 14 nights, and those `placed` have had a camera for `nights`. */
async function surveyed(placed: number[], nights: number, settings = {}, round = {}) {
  const project = await flatSeason(6, settings, round);
  Settings.now = () => Date.UTC(2024, 4, 6 + nights, 12);
  const entries = placed.map((siteId, at) =>
    visitEntrySchema.parse({ siteId, task: 'place', at: '2024-05-06', camera: `K${at}` }),
  );
  recordVisits(project, { entries });
  return project;
}

it('wants nights of no station, hut or site that is left out, unless a hut has had a camera', async () => {
  const siteRules = [{ siteId: 5, role: 'leftOut' }];
  const round = { stations: [{ siteId: 2 }], hutIds: [3, 4] };
  const project = await surveyed([4, 5], 3, { siteRules }, round);
  expect(siteTargets(project).map(({ siteId }) => siteId)).toEqual([4, 6, 7]);
});

it('counts the nights of a pair once towards the target, from the date that counting starts', async () => {
  const project = await surveyed([2, 2], 8);
  expect(fieldState(project).sites).toMatchObject([{ nights: 16, status: 'out' }]);
  expect(siteTargets(project)[0]).toEqual({ siteId: 2, nights: 8, wanted: 14 });
  surveyTarget.write(project, { ...surveyTarget.read(project), since: '2024-05-09' });
  expect(siteTargets(project)[0].nights).toBe(5);
});

it('has a camera fall due by the nights of its own site, and never where one always stays', async () => {
  const siteRules = [
    { siteId: 2, role: 'permanent' },
    { siteId: 3, nights: 40 },
    { siteId: 4, nights: 20 },
  ];
  const project = await surveyed([2, 3, 4, 5], 22, { siteRules });
  const statuses = fieldState(project).sites.map(({ status }) => status);
  expect(statuses).toEqual(['out', 'out', 'due', 'overdue']);
  expect(siteTargets(project).map(({ wanted }) => wanted)).toEqual([14, 40, 20, 14, 14, 14]);
  startNextRound(project);
  expect(currentRound(project).tasks.map(({ siteId }) => siteId)).toEqual([4, 5]);
});
