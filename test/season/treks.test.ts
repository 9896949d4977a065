import { describe, expect, it } from 'vitest';
import { planSeason } from '../../src-main/app/season/plan-season.ts';
import { tasksWithUpkeep } from '../../src-main/survey/season/upkeep.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { type Schedule, seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { plain } from '../planning/plain.ts';

async function seasonOf(more: (id: (name) => number) => object, settings = {}) {
  const { project, id, round } = await plain();
  const siteRules = (['Beyond', 'Lost'] as const).map((name) => ({
    siteId: id(name),
    role: 'leftOut',
  }));
  const season = { cameras: 2, nights: 14, searchSeconds: 0.3, siteRules, ...settings };
  const request = {
    settings: { ...seasonSettingsSchema.parse(season), start: '2020-05-04' },
    round: round({
      days: 4,
      dayHours: 1.1,
      taskMinutes: { collect: 5, place: 5, check: 5 },
      ...more(id),
    }),
  };
  return { id, schedule: await planSeason(project, request, quietJob()) };
}

const tasksAt = ({ rounds }: Schedule, siteId: number) =>
  rounds.flatMap(({ tasks }) =>
    tasks.filter((task) => task.siteId === siteId).map(({ task, ownKind }) => ownKind ?? task),
  );
const unfitted = ({ rounds }: Schedule) => rounds.filter((round) => round.unfitted > 0);

describe('a season', () => {
  it('reaches a far site by way of a hut, which gets no camera', async () => {
    const byDay = await seasonOf(() => ({}));
    expect(byDay.schedule.unserved).toEqual([{ siteId: byDay.id('Far'), reason: 'tooFar' }]);
    const { schedule, id } = await seasonOf((id) => ({ hutIds: [id('East')], nightsAway: 2 }));
    expect([schedule.unserved, unfitted(schedule)]).toEqual([[], []]);
    const nights = schedule.rounds.flatMap(({ teams }) => teams.map((team) => team.nightsAway));
    expect(nights.filter(Boolean).length).toBeGreaterThanOrEqual(2);
    expect([tasksAt(schedule, id('Far')), tasksAt(schedule, id('East'))]).toEqual([
      ['place', 'collect'],
      [],
    ]);
  });

  it('reaches a site that is over a day away by a tent at another, and not without it', async () => {
    const camping = () => ({ days: 6, dayHours: 0.45, tents: true, nightsAway: 5 });
    const { schedule, id } = await seasonOf(camping, { cameras: 5 });
    expect([tasksAt(schedule, id('Far')), unfitted(schedule)]).toEqual([['place', 'collect'], []]);
    const siteRules = (['North', 'East', 'Beyond', 'Lost'] as const).map((name) => ({
      siteId: id(name),
      role: 'leftOut',
    }));
    const alone = await seasonOf(camping, { cameras: 5, siteRules });
    expect(alone.schedule.unserved).toEqual([{ siteId: id('Far'), reason: 'tooFar' }]);
  });

  it('says how many cameras a second station needs for a round', async () => {
    const { schedule, id } = await seasonOf((id) => ({
      days: 1,
      stations: [{ siteId: id('East') }],
      teams: [{}, { stationId: id('East') }],
    }));
    expect([schedule.unserved, unfitted(schedule)]).toEqual([[], []]);
    const placing = schedule.rounds.find(({ tasks }) =>
      tasks.some(({ siteId }) => siteId === id('Far')),
    )!;
    expect(placing.stations![0]!.spares).toBeGreaterThan(0);
  });

  it('asks each station, the base too, for no more cameras than go out from it', async () => {
    const twoStations = (id) => ({
      days: 1,
      dayHours: 8,
      stations: [{ siteId: id('East') }],
      teams: [{}, { stationId: id('East') }],
    });
    const { schedule } = await seasonOf(twoStations, { cameras: 20 });
    const needs = schedule.rounds.map(({ base, stations }) => base.spares + stations[0].spares);
    expect(needs).toEqual([schedule.rounds[0].tasks.length, 0]);
  });

  it('renews bait at its own interval, and checks batteries only at theirs', async () => {
    const ownKinds = [{ name: 'Bait', everyDays: 7, minutes: 2 }];
    const { schedule, id } = await seasonOf(() => ({ dayHours: 8, ownKinds }), {
      cameras: 5,
      nights: 35,
      batteryDays: 21,
    });
    expect(tasksAt(schedule, id('North'))).toEqual([
      'place',
      'Bait',
      'Bait',
      'Bait',
      'check',
      'Bait',
      'collect',
    ]);
  });

  it('does at a visit whatever could not wait for the next', () => {
    const rounds = [0, 2, 4].map((round) => ({
      round,
      tasks: [{ site: 0, kind: round < 4 ? 'check' : 'collect' }],
    }));
    const upkeep = [
      { every: 2, ownKind: 'Bait', dueBy: new Map([[0, 0]]) },
      { every: 9, dueBy: new Map([[0, 3]]) },
    ];
    const done = tasksWithUpkeep(rounds as never, upkeep).map((tasks) =>
      tasks.map(({ kind, ownKind }) => ownKind ?? kind),
    );
    expect(done).toEqual([['Bait'], ['Bait', 'check'], ['collect']]);
  });
});
