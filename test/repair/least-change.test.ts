import { expect, it } from 'vitest';
import { saveRound } from '../../src-main/app/planning/current-round.ts';
import { keepAsCurrentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { notePrinted } from '../../src-main/app/repair/printed-sheets.ts';
import { situationOf } from '../../src-main/app/repair/situation.ts';
import { saveSeasonSettings } from '../../src-main/app/season/saved-season.ts';
import { weekOverview } from '../../src-main/app/week/week-overview.ts';
import { isTaskStop, type Plan, type PlanContent } from '../../src-shared/planning/plan.ts';
import { seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { addDays } from '../../src-shared/time/calendar.ts';
import { type Name, plain } from '../planning/plain.ts';
import { MONDAY, offersFor, planAs, recordAt } from './midweek.ts';

const SHEET: Name[] = ['North', 'South', 'Far', 'West'];

/** Three teams, of which the first has East on Monday, and all the rest on Tuesday. */
async function week() {
  const { project, id, task, round } = await plain();
  const tasks = ['East' as const, ...SHEET].map((name) => task(name, 'check'));
  const planned = round({
    tasks,
    teams: [{}, {}, {}],
    days: 2,
    dayHours: 8,
    start: MONDAY,
    searchSeconds: 5,
  });
  const plan = await planAs(project, planned, [
    { team: 1, day: 1, visits: [id('East')] },
    { team: 1, day: 2, visits: SHEET.map(id) },
  ]);
  saveRound(project, planned);
  recordAt(project, plan, 'East', 'done');
  const withFirstOut = (given: Plan) =>
    offersFor(project, given, {
      teams: situationOf(project, given).teams.map((team, index) =>
        index === 0 ? { ...team, outFromDay: 2 } : team,
      ),
    });
  return { project, plan, withFirstOut };
}

const sheets = ({ days }: PlanContent) =>
  days.map(({ stops }) => stops.filter(isTaskStop).map(({ site }) => site));

it('gives the sheet of a team that drops out to one other, whole and in its order', async () => {
  const { plan, withFirstOut } = await week();
  const { leastChange, best } = await withFirstOut(plan);
  expect(sheets(leastChange.plan)).toEqual([SHEET]);
  expect(sheets(best!.plan)).toHaveLength(2);
});

it('keeps a sheet whole that was never walked, and counts its tasks as moved', async () => {
  const { project, plan } = await week();
  const { leastChange, best } = await offersFor(project, plan, { day: 3, days: 3 });
  expect(leastChange.moved).toEqual(SHEET);
  expect(best!.moved).toHaveLength(SHEET.length);
  expect(sheets(leastChange.plan)).toEqual([SHEET]);
  expect(leastChange.plan.days[0]!.team).toBe(1);
});

it('lists the sheets of an earlier repair until they have been printed', async () => {
  const { project, plan, withFirstOut } = await week();
  const first = keepAsCurrentPlan(project, (await withFirstOut(plan)).leastChange.plan);
  const { reprint, withdrawn } = first.repair!;
  expect(withdrawn).toEqual([{ team: 1, day: 2 }]);
  const again = async () => (await offersFor(project, first)).leastChange.plan.repair;
  expect(await again()).toMatchObject({ reprint, withdrawn });
  notePrinted(project, first, [{ team: 3, day: 1 }]);
  expect(await again()).toMatchObject({ reprint });
  notePrinted(project, first, reprint);
  expect(await again()).toMatchObject({ reprint: [], withdrawn });
});

it('goes out of date when a day that it added to the round is closed', async () => {
  const { project, plan } = await week();
  const { leastChange } = await offersFor(project, plan, { day: 3, days: 3 });
  const { id } = keepAsCurrentPlan(project, leastChange.plan);
  expect(weekOverview(project).outOfDateId).toBeNull();
  const closures = [{ from: addDays(MONDAY, 2), to: addDays(MONDAY, 2) }];
  saveSeasonSettings(project, seasonSettingsSchema.parse({ closures }));
  expect(weekOverview(project)).toMatchObject({
    outOfDateId: id,
    warnings: [{ key: 'closed.inPlan' }, { key: 'closed.reserve' }],
  });
});
