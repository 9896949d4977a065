import { describe, expect, it } from 'vitest';
import { posePatrol } from '../../src-main/app/patrol/pose-patrol.ts';
import { currentBasis, saveRound } from '../../src-main/app/planning/current-round.ts';
import { planJson } from '../../src-main/app/planning/plan-json.ts';
import { planCurrentRound, planRound } from '../../src-main/app/planning/plan-round.ts';
import { planWarnings } from '../../src-main/app/planning/plan-warnings.ts';
import { revisePlan } from '../../src-main/app/planning/revise-plan.ts';
import { saveSeasonSettings } from '../../src-main/app/season/saved-season.ts';
import { whatIf } from '../../src-main/app/stability/what-if.ts';
import { findAlternatives } from '../../src-main/app/week/find-alternatives.ts';
import { weekOverview } from '../../src-main/app/week/week-overview.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { flightSettingsSchema } from '../../src-shared/patrol/settings.ts';
import type { Closure } from '../../src-shared/planning/closures.ts';
import { describeViolation, undoneReason } from '../../src-shared/planning/plan-words.ts';
import {
  isTaskStop,
  legsOf,
  type PlanContent,
  type SiteOrder,
} from '../../src-shared/planning/plan.ts';
import { AT_BASE } from '../../src-shared/planning/restart.ts';
import { type RoundInput, roundSchema } from '../../src-shared/planning/round.ts';
import { seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';
import { addDays } from '../../src-shared/time/calendar.ts';
import { MONDAY, offersFor } from '../repair/midweek.ts';
import { refusalOf } from '../support/refusal.ts';
import { at, box, line, polygon, projectOn, type XY, xyOf } from '../walking/fixtures.ts';

const english = wordingFor({ language: 'en', units: 'metric' });
const SITES: Record<string, XY> = {
  Camp: [105, 105],
  Nest: [600, 105],
  Ridge: [1095, 105],
  Hut: [105, 600],
  Far: [105, 1095],
};
const [CAMP, NEST, RIDGE, HUT, FAR] = [1, 2, 3, 4, 5];
const ZONES = [
  { ...polygon('boundary', box(500, -50, 700, 500)), name: 'Nests' },
  { ...polygon('boundary', box(0, 0, 200, 200)), name: 'Yard' },
];

const checks = (...siteIds: number[]) =>
  siteIds.map((siteId) => ({ siteId, kind: 'check' as const }));
/** Far takes two days, with a night at the hut. */
const TREK = { tasks: checks(FAR), days: 5, dayHours: 0.7, hutIds: [HUT], nightsAway: 1 };

/** From one day of the round to another. */
const closed = (first: number, last: number, what: Partial<Closure> = {}): Closure => ({
  siteIds: [],
  from: addDays(MONDAY, first - 1),
  to: addDays(MONDAY, last - 1),
  ...what,
});
const NESTS = { zone: 'Nests', siteIds: [NEST] };

function setUp(closures: Closure[], given: RoundInput = {}) {
  const project = projectOn({ features: [...ZONES, line('road', [105, 105], [400, 105])] });
  insertSites(
    project,
    Object.entries(SITES).map(([name, xy]) => ({ name, ...at(xy) })),
  );
  const close = (...closures: Closure[]) =>
    saveSeasonSettings(project, seasonSettingsSchema.parse({ closures }));
  close(...closures);
  const round = roundSchema.parse({
    ...{ baseId: CAMP, tasks: checks(NEST), searchSeconds: 2 },
    ...{ days: 3, dayHours: 8, start: MONDAY, ...given },
  });
  saveRound(project, round);
  const edit = (plan: PlanContent, ...days: Omit<SiteOrder, 'team'>[]) =>
    revisePlan(
      project,
      plan,
      days.map((day) => ({ team: 1, ...day })),
      quietJob(),
    );
  const warnings = (plan: PlanContent) => planWarnings(project, plan).map(english.tell);
  const plan = () => planCurrentRound(project, quietJob());
  return { project, round, close, edit, warnings, plan };
}

const visits = ({ days }: PlanContent) =>
  days.flatMap(({ day, stops }) => stops.filter(isTaskStop).map(({ site }) => `${day} ${site}`));
const daysOut = ({ days }: PlanContent) => days.map(({ day }) => day);
const reasons = (plan: PlanContent) =>
  plan.undone.map((task) => english.tell(undoneReason(plan, task)));
const faults = ({ violations }: PlanContent) =>
  violations.map((each) => describeViolation(each, english));
const southmost = ({ days }: PlanContent) =>
  Math.max(
    ...days.flatMap(legsOf).flatMap(({ path }) => path.map(([lon, lat]) => xyOf({ lon, lat })[1])),
  );

describe('a closed site', () => {
  it('is visited once it opens, and a hand edit back is flagged', async () => {
    const { plan, edit } = setUp([closed(1, 1, { siteIds: [NEST] })]);
    const planned = await plan();
    expect(visits(planned)).toEqual(['2 Nest']);
    const moved = await edit(planned, { day: 1, visits: [NEST] }, { day: 2, visits: [] });
    expect(faults(moved)).toEqual(['closed on this day, until 4 May 2020']);
  });

  it.each([8, null])('says until when it is closed, with %s hours a day', async (dayHours) => {
    const closures = [closed(0, 3, { siteIds: [NEST] }), closed(4, 9)];
    const planned = await setUp(closures, { dayHours, tasks: checks(NEST, RIDGE) }).plan();
    expect(visits(planned)).toEqual(['1 Ridge']);
    expect(planJson(planned).undone).toMatchObject([
      { cause: 'closed', closedUntil: '2020-05-12', reason: 'closed until 12 May 2020' },
    ]);
    expect(southmost(planned)).toBeLessThan(200);
  });

  it('is called closed where the open days are past its last date', async () => {
    const tasks = [{ siteId: NEST, kind: 'check' as const, latest: MONDAY }];
    expect(reasons(await setUp([closed(1, 1)], { tasks }).plan())).toEqual([
      'closed until 4 May 2020',
    ]);
  });

  it('is heeded by What if, Compare plans and Repair', async () => {
    const { project, plan, close } = setUp([closed(1, 1, { siteIds: [RIDGE] })]);
    const change = { kind: 'add', spot: RIDGE, task: 'check' } as const;
    const planned = await plan();
    const { best } = await whatIf(project, planned, change, {}, quietJob());
    expect(visits(best)).toContain('2 Ridge');

    close(closed(1, 2, { siteIds: [NEST] }));
    expect(visits((await offersFor(project, planned)).leastChange.plan)).toEqual(['3 Nest']);
    const others = await findAlternatives(project, await plan(), quietJob());
    expect(new Set(others.flatMap((other) => visits(other.plan)))).toEqual(new Set(['3 Nest']));
  });

  it('may be handed in by a caller, in place of the saved ones', async () => {
    const { project, round } = setUp([closed(1, 3)]);
    const closures = [closed(1, 1, NESTS)];
    expect(visits(await planRound(project, round, { closures }, quietJob()))).toEqual(['2 Nest']);
  });
});

describe('a trek', () => {
  it.each([
    ['the reserve', closed(2, 2), 'the whole reserve is closed on this day, until 5 May 2020'],
    [
      'its hut',
      closed(2, 2, { siteIds: [HUT] }),
      'nobody may spend this night here: closed until 5 May 2020',
    ],
  ])('waits until %s is open on both of its days', async (_, closure, fault) => {
    const { plan, edit, close } = setUp([], TREK);
    const early = await plan();
    expect(daysOut(early)).toEqual([1, 2]);
    close(closure);
    expect(faults(await edit(early))).toContain(fault);
    expect(await plan()).toMatchObject({ days: [{ day: 3 }, { day: 4 }], violations: [] });
  });
});

describe('a closed zone', () => {
  it('keeps routes out of it on its dates, and only then', async () => {
    const { plan, edit, warnings } = setUp([closed(1, 1, NESTS)], {
      tasks: checks(RIDGE),
    });
    const planned = await plan();
    expect(visits(planned)).toEqual(['1 Ridge']);
    expect(southmost(planned)).toBeGreaterThan(500);
    expect(warnings(planned)).toEqual(['Nests is closed on 4 May 2020, to visits and to routes.']);
    const later = await edit(planned, { day: 1, visits: [] }, { day: 2, visits: [RIDGE] });
    expect(southmost(later)).toBeLessThan(200);
  });

  it('is named where a plan that was made before leads through it', async () => {
    const { plan, close, warnings } = setUp([], { tasks: checks(RIDGE) });
    const planned = await plan();
    close(closed(1, 1, NESTS));
    expect(warnings(planned)[0]).toMatch(/sends teams to Nests on dates that have been closed/);
  });

  it('brings no team out of it in a repair, and says why', async () => {
    const { project, plan, close } = setUp([], { tasks: checks(NEST, RIDGE) });
    const planned = await plan();
    close(closed(1, 1, NESTS));
    const teams = [{ ...AT_BASE, where: 'field' as const, siteId: NEST }];
    expect(await refusalOf(() => offersFor(project, planned, { teams }))).toMatch(/is in Nests/);
  });

  it('closes a site that was put in it later, and says so once', async () => {
    const { plan, edit } = setUp([closed(1, 5, { zone: 'Nests' })]);
    const planned = await plan();
    expect([reasons(planned), planned.troubles]).toEqual([['closed until 8 May 2020'], []]);
    expect(faults(await edit(planned, { day: 1, visits: [NEST] }))).toEqual([
      'closed on this day, until 8 May 2020',
    ]);
  });

  it('still closes its sites when the polygon has gone', async () => {
    const { plan, warnings } = setUp([closed(1, 1, { ...NESTS, zone: 'Old' })]);
    const planned = await plan();
    expect(visits(planned)).toEqual(['2 Nest']);
    expect(warnings(planned)[1]).toMatch(/no longer has a polygon named Old/);
  });

  it.each([null, 9])('keeps teams in while it holds their base', async (vehicleCameras) => {
    const teams = [{ vehicleCameras }];
    const { plan, close } = setUp([closed(1, 1, { zone: 'Yard' })], { teams });
    expect(visits(await plan())).toEqual(['2 Nest']);
    close(closed(1, 4, { zone: 'Yard' }));
    expect(await refusalOf(plan)).toMatch(/Camp lies in Yard, which is closed until 7 May/);
  });
});

it('warns that a round with no date cannot heed closed dates', async () => {
  const { plan, warnings } = setUp([closed(1, 3)], { start: null });
  const planned = await plan();
  expect(visits(planned)).toEqual(['1 Nest']);
  expect(warnings(planned)).toEqual([expect.stringMatching(/no start date/)]);
});

it('puts a plan out of date only by closures that touch its dates', async () => {
  const { project, plan, close } = setUp([]);
  const { id, basis } = await plan();
  close(closed(-5, 0), closed(4, 9, NESTS));
  expect(currentBasis(project)).toBe(basis);
  close(closed(3, 9, NESTS));
  expect(weekOverview(project).outOfDateId).toBe(id);
  const again = await plan();
  close(closed(3, 10, NESTS));
  expect(weekOverview(project).outOfDateId).toBe(again.id);
});

it('keeps flights out of a zone on its closed dates, and when they have no date', () => {
  const { project, round, close } = setUp([closed(2, 3, NESTS)]);
  const posed = (start: string | null, settings = {}) =>
    posePatrol(project, { ...round, start }, flightSettingsSchema.parse(settings));
  const tuesday = addDays(MONDAY, 1);
  const cases = [posed(MONDAY), posed(tuesday), posed(null), posed(tuesday, { overClosed: true })];
  expect(cases.map(({ problem }) => problem.noFly.length)).toEqual([0, 1, 1, 0]);
  close();
  expect(posed(tuesday).basis).not.toBe(cases[1].basis);
});
