import { describe, expect, it } from 'vitest';
import { currentRound, saveRound } from '../../src-main/app/planning/current-round.ts';
import { editPlan } from '../../src-main/app/planning/revise-plan.ts';
import { keepAsCurrentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { situationOf } from '../../src-main/app/repair/situation.ts';
import { planFile } from '../../src-main/app/sheets/plan-file.ts';
import { weekOverview } from '../../src-main/app/week/week-overview.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { taskStops } from '../../src-shared/planning/plan.ts';
import { AT_BASE } from '../../src-shared/planning/restart.ts';
import { newTask, type RoundInput } from '../../src-shared/planning/round.ts';
import { PLAN_FILE_KINDS } from '../../src-shared/planning/sheets.ts';
import { plain, reasons, visited } from '../planning/plain.ts';
import { refusalOf } from '../support/refusal.ts';
import { linesOf, MONDAY, offersFor, planAs, recordAt } from './midweek.ts';

/** Monday: East, Far and North for one team. Tuesday: South for it, and West for the other. */
async function week(more: RoundInput = {}) {
  const { project, id, task, round } = await plain();
  const tasks = [
    task('East', 'collect'),
    task('Far', 'check'),
    task('North', 'place'),
    task('South', 'check'),
    task('West', 'check'),
  ];
  const settings = { teams: [{}, {}], days: 2, dayHours: 8, start: MONDAY, spares: 0 };
  const planned = round({ tasks, ...settings, ...more });
  const plan = await planAs(project, planned, [
    { team: 1, day: 1, visits: [id('East'), id('Far'), id('North')] },
    { team: 1, day: 2, visits: [id('South')] },
    { team: 2, day: 2, visits: [id('West')] },
  ]);
  saveRound(project, planned);
  return { project, id, plan };
}

describe('a week', () => {
  it('keeps every sheet of a team that is on its way as planned', async () => {
    const { project, id, plan } = await week();
    recordAt(project, plan, 'East', 'done', '09:00');
    expect(situationOf(project, plan).teams[0]).toMatchObject({
      where: 'field',
      siteId: id('East'),
      clock: 9 * 3600 + 600,
      cameras: 1,
    });
    const { leastChange, best } = await offersFor(project, plan);
    expect(leastChange.plan.repair).toMatchObject({ reprint: [], withdrawn: [] });
    expect(leastChange.plan.days[0]).toMatchObject({ startClock: 9 * 3600 + 600 });
    expect(leastChange.plan.days[0]!.stops).toMatchObject([
      { task: 'start', site: 'East', load: 1 },
      { site: 'Far', number: 2 },
      { site: 'North', number: 3, load: 0 },
      { task: 'base' },
    ]);
    expect(best!.plan.days.at(-1)!.day).toBe(1);
    expect(best!.moved.toSorted()).toEqual(['South', 'West']);
  });

  it('cannot place a stolen camera, and prints the changed sheet alone', async () => {
    const { project, plan } = await week();
    recordAt(project, plan, 'East', 'stolen');
    const repaired = keepAsCurrentPlan(project, (await offersFor(project, plan)).leastChange.plan);
    const { reprint } = repaired.repair!;
    expect(reasons(repaired)).toEqual({ North: 'noCamera' });
    expect(reprint).toEqual([{ team: 1, day: 1 }]);
    expect(weekOverview(project).outOfDateId).toBeNull();
    const { bytes } = await planFile(project, repaired, 'pdf', { teamDays: reprint }, quietJob());
    expect(new TextDecoder().decode(bytes.slice(0, 4))).toBe('%PDF');
  });

  it('gives a dropped team’s work to the other, and carries the checklist on', async () => {
    const { project, id, plan } = await week();
    recordAt(project, plan, 'East', 'done');
    recordAt(project, plan, 'Far', 'skipped');
    recordAt(project, plan, 'North', 'done');
    const teams = [AT_BASE, { ...AT_BASE, outFromDay: 2 }];
    const { leastChange } = await offersFor(project, plan, { teams });
    const repaired = keepAsCurrentPlan(project, leastChange.plan);
    // Far was skipped on Monday, and is tried again on Tuesday.
    expect(leastChange.moved).toEqual(['West', 'Far']);
    expect(repaired.repair).toMatchObject({
      reprint: [{ team: 1, day: 2 }],
      withdrawn: [{ team: 2, day: 2 }],
    });

    recordAt(project, plan, 'South', 'done');
    const edited = await editPlan(
      project,
      repaired.id,
      [{ team: 1, day: 2, visits: [id('South'), id('Far'), id('West')] }],
      quietJob(),
    );
    expect(linesOf(project, edited).map(({ site, recorded }) => [site, recorded?.outcome])).toEqual(
      [
        ['East', 'done'],
        ['Far', 'skipped'],
        ['North', 'done'],
        ['South', 'done'],
        ['Far', undefined],
        ['West', undefined],
      ],
    );
    const intoThePast = editPlan(
      project,
      edited.id,
      [{ team: 1, day: 1, visits: [id('Far')] }],
      quietJob(),
    );
    expect(await refusalOf(() => intoThePast)).toMatch(/Day 1 is past/);
    expect(await refusalOf(() => offersFor(project, edited, { day: 1 }))).toMatch(/Day 1 is past/);
  });

  it('only brings home a team that drops out in the field', async () => {
    const { project, plan } = await week();
    recordAt(project, plan, 'East', 'done');
    const [afield] = situationOf(project, plan).teams;
    const teams = [{ ...afield!, outFromDay: 1 }, AT_BASE];
    const { leastChange } = await offersFor(project, plan, { teams });
    const repaired = keepAsCurrentPlan(project, leastChange.plan);
    expect(repaired.days.filter(({ team }) => team === 1)).toMatchObject([
      { stops: [{ site: 'East', load: 1 }, { site: 'Camp' }] },
    ]);
    expect(repaired).toMatchObject({ undone: [], violations: [] });
    for (const kind of PLAN_FILE_KINDS) {
      const { bytes } = await planFile(project, repaired, kind, {}, quietJob());
      expect(bytes.length).toBeGreaterThan(0);
    }
  });

  it('takes in a task that was added to the round, and gives up a skipped one', async () => {
    const { project, id, plan } = await week();
    recordAt(project, plan, 'East', 'done');
    recordAt(project, plan, 'Far', 'skipped');
    const round = currentRound(project);
    const tasks = [
      ...round.tasks.filter(({ siteId }) => siteId !== id('West')),
      newTask(id('Beyond'), 'check'),
    ];
    saveRound(project, { ...round, tasks });
    expect(situationOf(project, plan).roundChanges).toEqual({
      added: ['Beyond'],
      removed: ['West'],
    });
    const { leastChange } = await offersFor(project, plan, {
      withRoundChanges: true,
      givenUpSiteIds: [id('Far')],
    });
    expect(visited(leastChange.plan)).toEqual(['North', 'South']);
    expect(reasons(leastChange.plan)).toEqual({ Beyond: 'noWay' });
  });

  it('places a camera that needs cleaning only once it has been to the base', async () => {
    const { project, plan } = await week({ cleanAtBase: true });
    recordAt(project, plan, 'East', 'done');
    const { leastChange } = await offersFor(project, plan);
    expect(leastChange.plan.undone).toEqual([]);
    expect(
      leastChange.plan.days.find((day) => visited({ days: [day] }).includes('North'))!.day,
    ).toBe(2);
    expect(leastChange.plan.days.every(({ team }) => team <= 2)).toBe(true);
  });

  it('still knows what is recorded after an edit by hand', async () => {
    const { project, id, plan } = await week();
    recordAt(project, plan, 'East', 'done');
    const edited = await editPlan(project, plan.id, [{ team: 2, day: 2, visits: [] }], quietJob());
    expect(situationOf(project, edited).teams[0]).toMatchObject({ siteId: id('East') });
  });
});

it('keeps the order of a trip as its least change, and reorders it as the best', async () => {
  const { project, id, task, round } = await plain();
  const names = ['South', 'North', 'East', 'West', 'Far'] as const;
  const tasks = names.map((name) => task(name, 'check'));
  const plan = await planAs(project, round({ tasks }), [
    { team: 1, day: 1, visits: names.map(id) },
  ]);
  recordAt(project, plan, 'South', 'done');
  const { leastChange, best } = await offersFor(project, plan);
  expect(visited(leastChange.plan)).toEqual(names.slice(1));
  expect(best!.plan.travelSeconds).toBeLessThan(leastChange.plan.travelSeconds);
  expect(best!.plan.repair!.reprint).toHaveLength(1);
  expect(taskStops(best!.plan).map(({ number }) => number)).toEqual([2, 3, 4, 5]);
});
