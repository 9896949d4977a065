import { describe, expect, it } from 'vitest';
import { saveRound } from '../../src-main/app/planning/current-round.ts';
import { planRound } from '../../src-main/app/planning/plan-round.ts';
import { revisePlan } from '../../src-main/app/planning/revise-plan.ts';
import { keepAsCurrentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { situationOf } from '../../src-main/app/repair/situation.ts';
import { dropVerdicts } from '../../src-main/app/stability/drop-verdicts.ts';
import { stabilityMap } from '../../src-main/app/stability/stability-map.ts';
import { whatIf } from '../../src-main/app/stability/what-if.ts';
import { findAlternatives } from '../../src-main/app/week/find-alternatives.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import {
  bedIdAfter,
  type PlanContent,
  siteOrderOf,
  taskStops,
} from '../../src-shared/planning/plan.ts';
import { AT_BASE, carriedFrom } from '../../src-shared/planning/restart.ts';
import { changeCosts } from '../../src-shared/planning/stability-words.ts';
import { plain } from '../planning/plain.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { linesOf, MONDAY, offersFor, putOut, record } from './midweek.ts';

const daysOf = ({ days }: PlanContent) =>
  days.map(({ team, day, stops }) => `${team}.${day} ${stops.map(({ site }) => site).join('>')}`);

/** Far is beyond a day's walk from Camp and back, so the team sleeps at East: a hut, or a station. */
async function trek(kind: 'hut' | 'station' | 'vehicle') {
  const { project, id, task, round } = await plain({ road: kind === 'vehicle' });
  const planned = round({
    start: MONDAY,
    days: 6,
    dayHours: kind === 'vehicle' ? 0.6 : 1.1,
    tents: kind === 'vehicle',
    taskMinutes: { collect: 5, place: 5, check: 5 },
    spares: 1,
    searchSeconds: 0.15,
    nightsAway: 2,
    teams: [{ vehicleCameras: kind === 'vehicle' ? 4 : null }],
    ...(kind === 'station'
      ? { stations: [{ siteId: id('East'), spares: 0 }] }
      : { hutIds: [id('East')] }),
    devices: [{ name: 'Recorder', spares: kind === 'station' ? 1 : 0 }],
    tasks: [
      task('Far', 'collect'),
      task('Far', 'collect', { device: 'Recorder' }),
      task('North', 'place'),
      task('South', 'place', { device: 'Recorder' }),
    ],
  });
  putOut(project, planned);
  saveRound(project, planned);
  // With time for its proof, the plan by the hut is the same however busy the machine is.
  const searchSeconds = kind === 'hut' ? 10 : planned.searchSeconds;
  const found = await planRound(project, { ...planned, searchSeconds }, {}, quietJob());
  const plan = keepAsCurrentPlan(project, {
    ...found,
    round: { ...found.round, searchSeconds: planned.searchSeconds },
  });
  expect([plan.undone, plan.violations]).toEqual([[], []]);
  return { project, plan, id };
}

describe('Repair on a trek', () => {
  it.for(['hut', 'station', 'vehicle'] as const)(
    'changes no sheet after any stop of a week that goes as planned: %s',
    async (kind) => {
      const { project, plan } = await trek(kind);
      for (const line of linesOf(project, plan)) {
        record(project, line, 'done');
        for (const day of [line.planStop.day, situationOf(project, plan).day]) {
          const { plan: rest } = (await offersFor(project, plan, { day })).leastChange;
          const seen = [line.site, day, ...daysOf(plan), 'became', ...daysOf(rest)].join('\n');
          expect([rest.undone, rest.violations, rest.repair!.reprint], seen).toEqual([[], [], []]);
        }
      }
    },
  );

  it('finds a team at its hut with what it has collected, and brings it home if it drops out', async () => {
    const { project, plan, id } = await trek('hut');
    const lines = linesOf(project, plan);
    const { day } = lines.find(({ site }) => site === 'Far')!.planStop;
    expect(plan.days[day - 1]!.stops.at(-1)!.task).toBe('hut');
    for (const line of lines.filter(({ planStop }) => planStop.day <= day))
      record(project, line, 'done');

    const [team] = situationOf(project, plan, day + 1).teams;
    expect(team).toMatchObject({ where: 'field', siteId: id('East'), devices: [1] });
    expect(team!.nightsAway).toBe(day);
    const carried = (site: 'Camp' | 'East') => carriedFrom(plan.round, [team!], id(site), 0);
    expect([carried('Camp'), carried('East')]).toEqual([1, 0]);
    const teams = [{ ...team!, outFromDay: day + 1 }];
    const { plan: rest } = (await offersFor(project, plan, { day: day + 1, teams })).leastChange;
    expect([daysOf(rest), rest.violations]).toEqual([[`1.${day + 1} East>Camp`], []]);
  });

  it('leaves a team in the bed at which it was found, and its finished day closed', async () => {
    const { project, plan, id } = await trek('hut');
    const teams = [{ ...AT_BASE, where: 'finished' as const, bedId: id('East') }];
    const { plan: rest } = (await offersFor(project, plan, { day: 1, teams })).leastChange;
    const today = { team: 1, day: 1 };
    expect(bedIdAfter(rest.days.map(siteOrderOf), today, rest.repair)).toBe(id('East'));
    const edit = () => revisePlan(project, rest, [{ ...today, visits: [id('North')] }], quietJob());
    expect(await refusalOf(edit)).toMatch(/Day 1 is past/);
  });
});

describe('What if and Compare plans on a trek', () => {
  it('drops and moves all the tasks of a site together', async () => {
    const { project, plan, id } = await trek('hut');
    const removed = await whatIf(
      project,
      plan,
      { kind: 'remove', siteId: id('Far') },
      {},
      quietJob(),
    );
    expect(removed.order).toBe('breaks');
    expect(removed.best.days.flatMap(({ stops }) => stops.map(({ site }) => site))).not.toContain(
      'East',
    );
    expect(changeCosts(removed.best, plan, english).join()).toMatch(/ends \d days? later/);
    const moved = await whatIf(
      project,
      plan,
      { kind: 'move', siteId: id('Far'), spot: id('West') },
      {},
      quietJob(),
    );
    expect(taskStops(moved.best).filter(({ site }) => site === 'West')).toHaveLength(2);
    const verdicts = await dropVerdicts(project, plan, quietJob());
    expect(verdicts.map(({ site }) => site).sort()).toEqual(['Far', 'North', 'South']);
  });

  it('adds a stop without losing the hut, maps it cell by cell, and compares valid plans', async () => {
    const { project, plan, id } = await trek('hut');
    const { best } = await whatIf(
      project,
      plan,
      { kind: 'add', spot: id('West'), task: 'check' },
      {},
      quietJob(),
    );
    expect([best.undone, best.violations]).toEqual([[], []]);
    expect(best.days.some(({ stops }) => stops.at(-1)!.site === 'East')).toBe(true);
    const map = await stabilityMap(
      project,
      plan,
      { kind: 'add', task: 'check' },
      { mostCells: 9 },
      quietJob(),
    );
    expect(map.summary.isCellByCell).toBe(true);
    const offered = await findAlternatives(project, plan, quietJob());
    expect(offered.map((each) => each.plan.violations.length + each.plan.undone.length)).toEqual(
      offered.map(() => 0),
    );
  });
});
