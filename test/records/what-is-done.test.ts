import { describe, expect, it } from 'vitest';
import { currentRound } from '../../src-main/app/planning/current-round.ts';
import { checklistOf, keepDrafts } from '../../src-main/app/records/checklist.ts';
import { takeBack } from '../../src-main/app/records/corrections.ts';
import { deleteSites, saveSites } from '../../src-main/app/records/edit-sites.ts';
import { startNextRound } from '../../src-main/app/records/next-round.ts';
import { tasksLeft } from '../../src-main/app/repair/progress.ts';
import { leftOf } from '../../src-main/app/season/season-account.ts';
import { seasonFacts } from '../../src-main/app/season/season-facts.ts';
import { surveyTarget } from '../../src-main/app/survey/field-state.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { visitDraftSchema } from '../../src-shared/records/checklist.ts';
import { surveyTargetSchema } from '../../src-shared/records/records.ts';
import { office } from './office.ts';
import { paperPlan } from './paper-plan.ts';

/** Cameras at Ridge, Ford and, as a pair, Saddle. None falls due by its nights. */
async function running() {
  const survey = office();
  surveyTarget.write(survey.project, surveyTargetSchema.parse({ nights: 3_650 }));
  await survey.record(
    'Ridge,place,2024-05-01,K1',
    'Ford,place,2024-05-01,K2',
    'Saddle,place,2024-05-01,K3',
    'Saddle,place,2024-05-01,K4',
  );
  return survey;
}

/** Team 2's sheet is in, and Team 1's tasks have gone into the next plan. */
async function withSheetOut(start: string | null = null) {
  const survey = await running();
  survey.setRound(['Ridge check', 'Larch place', 'Ford check'], start);
  const old = survey.plan('Ford');
  survey.type(old, '2024-05-12', { Ford: {} });
  startNextRound(survey.project);
  return { ...survey, old, next: survey.plan() };
}

describe('a late sheet', () => {
  it('is recorded on its own plan, and the next says that the work is done', async () => {
    const { old, next, type, linesOf, round } = await withSheetOut();
    type(old, '2024-05-12', { Ridge: {}, Larch: { camera: 'K5' } });
    expect(linesOf(old).every(({ recorded }) => recorded)).toBe(true);
    const elsewhere = { recorded: null, settled: { by: { planStop: { planId: old.id } } } };
    expect(linesOf(next)).toMatchObject([elsewhere, elsewhere]);
    expect(round()).toEqual([]);
    expect(type(next, '2024-05-19', { Ridge: {} }).added).toHaveLength(1);
  });

  it('can still be typed when the next plan was recorded first', async () => {
    const { old, next, type, linesOf, effort } = await withSheetOut();
    type(next, '2024-05-19', { Ridge: {} });
    expect(linesOf(old)[0]).toMatchObject({ site: 'Ridge', recorded: null });
    type(old, '2024-05-12', { Ridge: {} });
    expect((await effort()).slice(0, 3)).toEqual(['Ridge K1 11', 'Ridge K1 7', 'Ridge K1']);
  });

  it.each([null, '2024-05-12'])(
    'finds its plan from a plain table, with the start %s',
    async (start) => {
      const { old, next, record, linesOf } = await withSheetOut(start);
      await record('Ridge,check,2024-05-12');
      expect([linesOf(old)[0]!.recorded?.at, linesOf(next)[0]!.recorded]).toEqual([
        '2024-05-12',
        null,
      ]);
    },
  );

  it('finds its task by the number of its plan, as a stops.csv of format 1 has it', async () => {
    const { old, next, recordTable, linesOf } = await withSheetOut();
    const header =
      'site,task,date,outcome,time,camera,card,battery,clock,stopped,note,removed_camera,plan,team,day,stop,unit,planned_for';
    const { added, warnings } = await recordTable([
      header,
      `Ridge,check,2024-05-19,,,K1,,,,,,,${next.id},1,1,1,1,`,
    ]);
    expect([added[0]!.taskId, warnings]).toEqual([linesOf(old)[0]!.taskId, '']);
    expect([linesOf(old)[0]!.recorded, linesOf(next)[0]!.recorded?.at]).toEqual([
      null,
      '2024-05-19',
    ]);
  });

  it("goes by the id of its task where the plan's number is another computer's", async () => {
    const { next, recordTable, linesOf } = await withSheetOut();
    await recordTable([
      'site,task,date,plan,team,day,stop,task_id',
      `Ridge,check,2024-05-19,77,1,1,1,${linesOf(next)[0]!.taskId}`,
    ]);
    expect(linesOf(next)[0]!.recorded?.at).toBe('2024-05-19');
  });
});

describe('typed lines', () => {
  const ticked = (key: string) => ({ [key]: visitDraftSchema.parse({ outcome: 'done' }) });

  it('stay with their plan and its edits, and reach no other', async () => {
    const { project, old, next, linesOf } = await withSheetOut();
    const drafts = ticked(linesOf(old)[0]!.key);
    keepDrafts(project, drafts, old.id);
    expect(checklistOf(project, next)).toMatchObject({ typedPlanIds: [old.id], laterPlanId: null });
    expect(checklistOf(project, next).drafts).toEqual({});
    expect(checklistOf(project, old).laterPlanId).toBe(next.id);
    expect(
      checklistOf(
        project,
        paperPlan(project, () => 2, old),
      ).drafts,
    ).toEqual(drafts);
  });

  it('outlive the start of the next round', async () => {
    const { project, next, linesOf } = await withSheetOut();
    const drafts = ticked(linesOf(next)[0]!.key);
    keepDrafts(project, drafts);
    startNextRound(project);
    expect(checklistOf(project, next).drafts).toEqual(drafts);
  });
});

describe('the next round', () => {
  it.each(['skipped', 'done'] as const)(
    'keeps half a pair, with the first camera %s',
    async (outcome) => {
      const { project, setRound, plan, type, round, linesOf } = await running();
      setRound(['Saddle collect 2']);
      const first = plan();
      type(first, '2024-05-12', { Saddle: { outcome } });
      type(first, '2024-05-12', { Saddle: { outcome: outcome === 'done' ? 'skipped' : 'done' } });
      expect(tasksLeft(project, first, false)).toMatchObject([{ cameras: 1 }]);
      startNextRound(project);
      expect(round()).toEqual(['Saddle collect']);
      const second = plan();
      expect(linesOf(second)).toMatchObject([
        { recorded: null, standing: outcome === 'done' ? 'K4' : 'K3' },
      ]);
      type(second, '2024-05-19', { Saddle: {} });
      expect(round()).toEqual([]);
    },
  );

  it('keeps a placing, and drops a collection, where a check found the camera stolen', async () => {
    const { setRound, plan, record, round, linesOf } = await running();
    setRound(['Ridge place', 'Ford collect', 'Saddle collect 2']);
    const planned = plan();
    await record(
      ...[
        'Ridge,check,2024-05-12,K1',
        'Ford,check,2024-05-12,K2',
        'Saddle,check,2024-05-12,K3',
      ].map((row) => `${row},stolen`),
    );
    expect(round()).toEqual(['Ridge place', 'Saddle collect']);
    const gone = { voidCause: 'noCamera' };
    expect(linesOf(planned).map(({ settled }) => settled)).toEqual([null, gone, null, gone]);
  });

  it('leaves an earlier plan knowing of the theft that halved its pair', async () => {
    const { project, setRound, plan, record, type } = await running();
    setRound(['Saddle collect 2']);
    const first = plan();
    await record('Saddle,check,2024-05-13,K4,stolen');
    startNextRound(project);
    type(first, '2024-05-12', { Saddle: { camera: 'K3' } });
    expect(tasksLeft(project, first, false)).toEqual([]);
  });

  it('follows a correction or a deletion that is made after it was begun', async () => {
    const { project, setRound, plan, type, round, correct } = await running();
    setRound(['Ridge collect', 'Ford check', 'Larch place']);
    type(plan(), '2024-05-12', {
      Ridge: { outcome: 'skipped' },
      Ford: {},
      Larch: { camera: 'K5' },
    });
    startNextRound(project);
    expect(round()).toEqual(['Ridge collect']);
    correct('Ridge', { outcome: 'done' });
    correct('Ford', { outcome: 'skipped' });
    const { saved } = correct('Larch', null);
    expect(round()).toEqual(['Ford check', 'Larch place']);
    takeBack(project, saved!, 'Undo');
    expect(round()).toEqual(['Ford check']);
  });

  it('keeps half a pair that no plan had', async () => {
    const { setRound, record, round } = await running();
    setRound([]);
    await record('Saddle,collect,2024-05-12,K3,skipped', 'Saddle,collect,2024-05-12,K4');
    expect(round()).toEqual(['Saddle collect']);
  });

  it('is not ticked off by the history of earlier years', async () => {
    const { setRound, record, round } = await running();
    setRound(['Larch place', 'Ridge check'], '2024-06-01');
    await record(
      'Larch,place,2023-05-01,K1',
      'Larch,collect,2023-06-01,K1',
      'Ridge,check,2024-05-08',
    );
    expect(round()).toEqual(['Larch place', 'Ridge check']);
  });

  it('takes a task that is given another kind for a new one', async () => {
    const { project, setRound } = await running();
    const idAfter = (task: string) => (setRound([task]), currentRound(project).tasks[0]!.id);
    const [first, again, other] = ['Ridge check', 'Ridge check', 'Ridge collect'].map(idAfter);
    expect([again === first, other === first]).toEqual([true, false]);
  });
});

it("leaves in a season's round what the checklist would", async () => {
  const { project, id, record } = await running();
  await record(
    'Ridge,check,2024-05-12,K1',
    'Ford,collect,2024-05-12,K2',
    'Saddle,collect,2024-05-12,K3',
    'Saddle,collect,2024-05-12,K4,skipped',
  );
  const cadence = { start: '2024-05-12', everyDays: 7 };
  const tasks = ['Ridge', 'Ford', 'Saddle'].map((site) => ({ siteId: id(site), task: 'collect' }));
  const facts = seasonFacts(project, cadence, currentRound(project));
  const left = (withSkipped: boolean) =>
    leftOf(facts, { date: cadence.start, tasks }, [], withSkipped).tasks;
  expect([left(true), left(false)]).toEqual([[tasks[0], tasks[2]], [tasks[0]]]);
});

describe('a printed sheet', () => {
  const HEADER = 'site,task,date,camera,plan,team,day,stop';

  it('with a mended date corrects its visit on request, and is else a second visit, with a warning', async () => {
    const { setRound, plan, recordTable, effort } = await running();
    setRound(['Ridge check']);
    const sheet = (date: string) => [HEADER, `Ridge,check,${date},K1,1,1,1,1`];
    plan();
    await recordTable(sheet('2024-05-12'));
    await recordTable(sheet('2024-05-13'), { correct: true });
    expect((await effort()).slice(0, 2)).toEqual(['Ridge K1 12', 'Ridge K1']);
    const { added, warnings } = await recordTable(sheet('2024-05-20'));
    expect([added.length, warnings]).toEqual([
      1,
      expect.stringMatching(/recorded before with the date/),
    ]);
  });

  it('means its sites as they were named and placed when it was printed', async () => {
    const { project, id, setRound, plan, recordTable } = await running();
    setRound(['Larch place']);
    plan();
    const [larch, gate] = ['Larch', 'Gate'].map((name) => listSites(project)[id(name) - 1]!);
    saveSites(project, [{ ...gate, name: 'Old gate' }]);
    saveSites(project, [{ ...larch, name: 'Gate', lat: larch.lat + 0.002 }]);
    saveSites(project, [{ ...gate, name: 'Larch' }]);
    const { added, warnings } = await recordTable([HEADER, 'Larch,place,2024-05-12,K5,1,1,1,1']);
    expect(added).toMatchObject([{ siteId: larch.id, position: { lat: larch.lat } }]);
    expect(warnings).toMatch(/222 m/);
  });

  it('can be recorded after one of its sites was deleted', async () => {
    const { project, id, setRound, plan, type } = await running();
    setRound(['Larch place']);
    const planned = plan();
    expect(deleteSites(project, [id('Larch')])).toMatchObject([{ retired: true }]);
    expect(type(planned, '2024-05-12', { Larch: { camera: 'K5' } }).added).toHaveLength(1);
  });
});
