import { Settings } from 'luxon';
import { afterEach, expect, it } from 'vitest';
import { currentRound, saveRound } from '../../src-main/app/planning/current-round.ts';
import { planCurrentRound } from '../../src-main/app/planning/plan-round.ts';
import { notePrinted } from '../../src-main/app/repair/printed-sheets.ts';
import { markCameras } from '../../src-main/app/records/cameras.ts';
import { recordVisits } from '../../src-main/app/records/record-visits.ts';
import { savedScheduleFile } from '../../src-main/app/season/export-schedule.ts';
import { planSavedSeason } from '../../src-main/app/season/plan-season.ts';
import {
  saveSchedule,
  saveSeasonSettings,
  seasonSettings,
} from '../../src-main/app/season/saved-season.ts';
import { dueRound, seasonState, thisWeek } from '../../src-main/app/season/this-week.ts';
import { eraseSite } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { visitEntrySchema } from '../../src-shared/records/records.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';
import { flatSeason } from './flat-season.ts';

afterEach(() => void (Settings.now = Date.now));

async function planned(settings = {}, round = {}) {
  const project = await flatSeason(4, { cameras: 2, searchSeconds: 0.1, ...settings }, round);
  const plan = (how = {}) =>
    planSavedSeason(project, { keep: false, fromToday: false, ...how }, quietJob());
  const today = (date) => (Settings.now = () => Date.parse(`${date}T12:00Z`));
  today('2024-05-06');
  return {
    project,
    plan,
    today,
    first: await plan(),
    change: (fields) => saveSeasonSettings(project, { ...seasonSettings(project), ...fields }),
    exported: (format) =>
      String(
        savedScheduleFile(project, format, wordingFor({ language: 'en', units: 'metric' })).bytes,
      ),
    walk(at, more = {}) {
      today(at);
      const entries = dueRound(project).tasks.map(({ siteId, kind: task }) =>
        visitEntrySchema.parse({ siteId, task, at, ...(task === 'collect' && more) }),
      );
      recordVisits(project, { entries });
    },
  };
}

it('moves a postponed round in the totals, the table and the calendar, until that is undone', async () => {
  const { project, plan, today, first, exported } = await planned();
  const events = () =>
    [
      ...exported('ics')
        .replaceAll('\r\n ', '')
        .matchAll(/UID:(\S+).*?DTSTART\S*:(\d+)/gs),
    ].map((found) => found.slice(1));
  const before = events();
  today('2024-05-09');
  await plan({ keep: true, fromToday: true });
  expect(events().map(([id]) => id)).toEqual(before.map(([id]) => id));
  expect([before[0][1], events()[0][1]]).toEqual(['20240506', '20240513']);
  expect(exported('csv') + exported('costs')).not.toContain('2024-05-06');
  expect(seasonState(project).schedule.rounds).toHaveLength(first.rounds.length);
  saveSchedule(project, first);
  expect(thisWeek(project)).toMatchObject({ round: { date: '2024-05-06' }, daysLate: 3 });
});

it('takes back a postponement when the round proves to have been walked', async () => {
  const { project, plan, today, first, walk } = await planned({ batteryDays: 14 });
  walk('2024-05-06');
  const entries = dueRound(project).tasks.map(({ siteId, kind: task }) =>
    visitEntrySchema.parse({ siteId, task, at: '2024-05-20' }),
  );
  today('2024-05-23');
  const postponed = await plan({ keep: true, fromToday: true });
  expect([postponed.rounds.at(-1).date, postponed.lateCheckIds.length]).toEqual(['2024-06-10', 2]);
  recordVisits(project, { entries });
  expect(seasonState(project).outdatedBy).toBe('record');
  await plan({ keep: true });
  expect(seasonState(project).schedule.rounds.map(({ date }) => date)).toEqual(
    first.rounds.map(({ date }) => date),
  );
});

it('says on the Week screen that the settings have changed since the schedule', async () => {
  const { project, plan, change } = await planned();
  change({ closures: [{ siteIds: [], from: '2024-05-06', to: '2024-05-08' }] });
  expect(thisWeek(project).hasOldSettings).toBe(true);
  await plan({ keep: true });
  expect(thisWeek(project)).toMatchObject({ hasOldSettings: false, round: { date: '2024-05-13' } });
});

it('says when the round in hand counts on a spare that has gone since', async () => {
  const { project } = await planned();
  saveRound(project, { ...currentRound(project), ...dueRound(project) });
  expect(thisWeek(project).otherSpares).toBeUndefined();
  markCameras(project, ['K1'], 'broken');
  expect(thisWeek(project).otherSpares).toEqual({ inRound: 2, inSeason: 1 });
});

it('leaves the spares that a round does not need at the station that has them', async () => {
  const round = { stations: [{ siteId: 5 }], teams: [{}, { stationId: 5 }], aim: 'least-walking' };
  const siteRules = [2, 3].map((siteId) => ({ siteId, role: 'leftOut' }));
  const { project, today, plan } = await planned({ cameras: 3, siteRules }, round);
  // The second station's team brings in three cameras, of which the season needs one.
  const visits = (task, at) =>
    [2, 3, 4].map((siteId) => visitEntrySchema.parse({ siteId, task, at, camera: `K${siteId}` }));
  recordVisits(project, { entries: visits('place', '2024-04-28') });
  today('2024-04-29');
  const tasks = [2, 3, 4].map((siteId) => ({ siteId, kind: 'collect' }));
  saveRound(project, { ...currentRound(project), tasks, teams: [{ stationId: 5 }] });
  const { id: planId, days } = await planCurrentRound(project, quietJob());
  const entries = visits('collect', '2024-04-29').map((visit) => {
    const stop = days[0].stops.find(({ siteId }) => siteId === visit.siteId).number;
    return { ...visit, planStop: { planId, team: 1, day: 1, stop, unit: 1 } };
  });
  recordVisits(project, { entries });
  await plan();
  expect(thisWeek(project).round.stations).toEqual([{ siteId: 5, spares: 1 }]);
  expect(dueRound(project)).toMatchObject({ spares: 0, stations: [{ spares: 3 }] });
});

it('leaves a printed round as it is', async () => {
  const { project, plan, first, change } = await planned();
  saveRound(project, { ...currentRound(project), ...dueRound(project) });
  notePrinted(project, await planCurrentRound(project, quietJob()));
  change({ cameras: 4 });
  const { rounds } = await plan();
  expect([rounds[0].tasks, rounds[1].date]).toEqual([first.rounds[0].tasks, '2024-05-13']);
});

it('says on screen and in every export that a failure has overturned it', async () => {
  const { project, plan, walk, exported } = await planned();
  const notes = () =>
    ['csv', 'ics', 'costs'].map((format) => exported(format).includes('Out of date'));
  walk('2024-05-06');
  expect([seasonState(project).outdatedBy, notes()]).toEqual([undefined, [false, false, false]]);
  walk('2024-05-20', { outcome: 'failed', stopped: '2024-05-08' });
  expect([seasonState(project).outdatedBy, notes()]).toEqual(['record', [true, true, true]]);
  await plan({ keep: true });
  expect(notes()).toEqual([false, false, false]);
});

it('counts finished sites when the first round is put later, and says when a new season repeats them', async () => {
  const { project, plan, walk, change } = await planned();
  walk('2024-05-06');
  walk('2024-05-20');
  change({ start: '2024-05-29' });
  const { since, rounds } = await plan();
  expect([since, rounds.at(-1).date]).toEqual(['2024-05-06', '2024-06-05']);
  expect(rounds.flatMap(({ tasks }) => tasks)).toHaveLength(8);
  saveSchedule(project, null);
  expect((await plan()).againIds).toHaveLength(2);
});

it('leaves a deleted site out of its exports', async () => {
  const { project, exported } = await planned();
  eraseSite(project, 3);
  expect(exported('csv')).not.toMatch(/T2|#/);
  expect(exported('csv')).toContain('T1');
});

it('ends by the last day of work, and offers only remedies that work', async () => {
  const round = { carry: 2, days: 2, dayHours: 2.5 };
  const { project, plan, change, first } = await planned(
    { cameras: 4, until: '2024-05-20' },
    round,
  );
  expect(first.rounds.at(-1).date).toBe('2024-05-20');
  expect(first.shortfall).toMatchObject({ weeks: 1, cameras: null, days: null });
  change({ cameras: 2, until: '2024-05-21' });
  const { cameras } = (await plan()).shortfall;
  change({ cameras: 2 + cameras });
  expect((await plan()).shortfall).toBeNull();
  expect(seasonState(project).isOutdated).toBe(false);
});
