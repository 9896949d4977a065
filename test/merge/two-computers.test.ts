import { describe, expect, it } from 'vitest';
import { bringCards } from '../../src-main/app/cards/bring-cards.ts';
import { acceptAll } from '../../src-main/app/cards/decide.ts';
import { keptCards } from '../../src-main/app/cards/list-cards.ts';
import { studyDetails } from '../../src-main/app/export/study.ts';
import { recordPath } from '../../src-main/app/forms/record-forms.ts';
import { listClashes, reopenClash, settleClash } from '../../src-main/app/merge/clashes.ts';
import { currentPlanId, keepPlan, savedPlan } from '../../src-main/app/planning/saved-plans.ts';
import { takeBack } from '../../src-main/app/records/corrections.ts';
import { deleteSites } from '../../src-main/app/records/edit-sites.ts';
import { recordFile } from '../../src-main/app/records/record-file.ts';
import { isUnderWay } from '../../src-main/app/repair/progress.ts';
import { reportSource } from '../../src-main/app/report/report-file.ts';
import { addSites } from '../../src-main/app/sites/add-sites.ts';
import { addSupplyEntry } from '../../src-main/app/supplies/entries.ts';
import { listForms } from '../../src-main/store/forms.ts';
import { listPlans } from '../../src-main/store/plans.ts';
import { listRecords } from '../../src-main/store/records/records.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { listSupplyEntries } from '../../src-main/store/supplies.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { reportRequestSchema } from '../../src-shared/api/report.ts';
import { planLabel } from '../../src-shared/planning/plan-name.ts';
import { newTask } from '../../src-shared/planning/round.ts';
import { studySchema } from '../../src-shared/records/export.ts';
import { card, MARCH } from '../cards/made-cards.ts';
import { filledXml, writeAt } from '../forms/phone.ts';
import { office } from '../records/office.ts';
import { english, refusalOf } from '../support/refusal.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';
import { type Computer, computerWith, contentOf } from './computers.ts';

/** K1 stands at Ridge and K2 at Ford. */
async function copies(): Promise<[Computer, Computer]> {
  const first = office();
  await first.record('Ridge,place,2026-03-02,K1', 'Ford,place,2026-03-02,K2');
  return [computerWith(first.project), computerWith(first.project)];
}

/** Returns what came to the first. */
function exchange(north: Computer, south: Computer) {
  const summary = north.merge(south);
  south.merge(north);
  expect(contentOf(south.project)).toEqual(contentOf(north.project));
  return summary;
}

const names = ({ project }: Computer) => listSites(project).map(({ name }) => name);
const lastAt = ({ project, id }: Computer, site: string) =>
  listRecords(project).findLast(({ siteId }) => siteId === id(site))!;

describe('visits', () => {
  it('counts a sheet that was typed on both once, with the details of each', async () => {
    const [north, south] = await copies();
    await north.recordTable(['site,task,date,camera,height_m', 'Gate,place,2026-03-30,K3,0.4']);
    await south.recordTable([
      'site,task,date,time,camera,card',
      'Gate,place,2026-03-30,09:10,k3,C9',
    ]);
    expect(exchange(north, south).arrivals.visits!.counts).toMatchObject({ added: 0, changed: 1 });
    expect(listRecords(north.project)).toHaveLength(3);
    expect(lastAt(north, 'Gate')).toMatchObject({ card: 'C9', setup: { heightMetres: 0.4 } });
    expect(north.clashes()).toEqual([]);
  });

  it('counts a table that was imported on both once, and can import it again', async () => {
    const [north, south] = await copies();
    const table = (end: string) => ['site,camera,start,end', `Gate,K5,2019-01-01,${end}`];
    for (const each of [north, south]) await each.importTable(...table('2019-02-01'));
    expect(exchange(north, south).arrivals.deployments!.counts).toMatchObject({ same: 1 });
    await south.importTable(...table('2019-02-03'));
    exchange(north, south);
    expect((await north.effort()).filter((row) => row.startsWith('Gate'))).toEqual(['Gate K5 33']);
  });

  it('keeps both cameras of a pair', async () => {
    const [north, south] = await copies();
    await north.record('Gate,place,2026-03-30,K3', 'Gate,place,2026-03-30,K4');
    await south.record('Gate,place,2026-03-30,K4');
    exchange(north, south);
    expect((await south.effort()).filter((row) => row.startsWith('Gate'))).toHaveLength(2);
  });

  it('names a camera in two places, and keeps both visits', async () => {
    const [north, south] = await copies();
    await north.record('Gate,place,2026-03-30,K7');
    await south.record('Larch,place,2026-03-30,K7');
    const { conflicts } = exchange(north, south);
    expect(conflicts.map(english.tell)).toEqual([expect.stringMatching(/K7.*(Gate|Larch)/)]);
    expect(await north.effort()).toEqual(expect.arrayContaining(['Gate K7', 'Larch K7']));
  });

  it('admits a collection that waited for the other computer’s sheet', async () => {
    const [north, south] = await copies();
    await north.record('Gate,place,2026-03-05,K3');
    south.setRound(['Gate collect']);
    south.type(south.plan(), '2026-03-30', { Gate: { camera: 'K3' } });
    expect(lastAt(south, 'Gate')).toMatchObject({ waiting: true });
    exchange(north, south);
    expect(await south.effort()).toContain('Gate K3 25');
  });

  it('takes corrections of different parts without asking', async () => {
    const [north, south] = await copies();
    north.correct('Ridge', { note: 'By the oak' });
    south.correct('Ridge', { card: 'C1' });
    exchange(north, south);
    expect(lastAt(south, 'Ridge')).toMatchObject({ note: 'By the oak', card: 'C1' });
    expect(south.clashes()).toEqual([]);
  });

  it('carries a deletion over, but not over a correction', async () => {
    const [north, south] = await copies();
    north.correct('Ridge', null);
    north.correct('Ford', null);
    south.correct('Ford', { note: 'Seen' });
    exchange(north, south);
    expect(await south.effort()).toEqual(['Ford K2']);
    expect(south.clashes()).toEqual([expect.stringMatching(/Ford.*deleted on one computer/)]);
  });

  it('does not let an Undo from before the merge wipe out what came with it', async () => {
    const [north, south] = await copies();
    const { saved } = north.correct('Ridge', { note: 'By the oak' });
    south.correct('Ridge', { card: 'C1' });
    north.merge(south);
    await refusalOf(() => takeBack(north.project, saved!, ''));
    expect(lastAt(north, 'Ridge').card).toBe('C1');
  });
});

describe('sites', () => {
  it('lists a site moved on both, and carries the choice to the other computer', async () => {
    const [north, south] = await copies();
    north.changeSite('Gate', { lon: 5.2 });
    south.changeSite('Gate', { lon: 5.3, notes: 'Locked' });
    exchange(north, south);
    const [clash] = listClashes(north.project);
    expect(north.clashes()).toEqual([expect.stringMatching(/Gate.*7.1 km apart.*5\.3.*5\.2/)]);

    const settlement = settleClash(north.project, clash!, clash!.choices[1]!.version);
    reopenClash(north.project, settlement);
    expect(listClashes(north.project)).toHaveLength(1);
    settleClash(north.project, clash!, clash!.choices[1]!.version);
    exchange(north, south);
    expect(south.clashes()).toEqual([]);
    expect(listSites(south.project)).toContainEqual(
      expect.objectContaining({ name: 'Gate', lon: 5.2, notes: 'Locked' }),
    );
  });

  it('tells one site added twice from two with one name', async () => {
    const [north, south] = await copies();
    addSites(
      north.project,
      ['Ash', 'Bog'].map((name) => ({ name, lon: 5, lat: 50 })),
    );
    addSites(south.project, [
      { name: 'Bog', lon: 5, lat: 51 },
      { name: 'Ash', lon: 5, lat: 50 },
    ]);
    await south.record('Bog,place,2026-03-05,K5', 'Ash,place,2026-03-05,K6');
    const purchase = { date: '2026-03-01', kind: 'purchase', cards: 4, batteries: null } as const;
    addSupplyEntry(south.project, { ...purchase, siteId: south.id('Ash') });
    exchange(north, south);
    expect(names(north).slice(6)).toEqual(['Ash', 'Bog', 'Bog (2)']);
    expect(await north.effort()).toEqual(expect.arrayContaining(['Ash K6', 'Bog (2) K5']));
    expect(listSupplyEntries(north.project)).toMatchObject([{ siteId: north.id('Ash') }]);
    expect(north.clashes()).toEqual([expect.stringMatching(/"Bog \(2\)" was "Bog"/)]);
  });

  it('keeps a deleted site at which the other computer has a camera', async () => {
    const [north, south] = await copies();
    deleteSites(north.project, [north.id('Gate'), north.id('Larch')]);
    await south.record('Gate,place,2026-03-05,K5');
    exchange(north, south);
    expect(names(north)).toContain('Gate');
    expect(names(south)).not.toContain('Larch');
    expect(north.clashes()).toEqual([expect.stringMatching(/Gate.*deleted on one/)]);
  });
});

describe('plans', () => {
  it('keeps both plans 1 apart, each with its own sites and ticks', async () => {
    const [north, south] = await copies();
    addSites(north.project, [{ name: 'Ash', lon: 5, lat: 50 }]);
    addSites(south.project, [{ name: 'Bog', lon: 5, lat: 51 }]);
    north.setRound(['Ash place']);
    south.setRound(['Bog place', 'Ford collect']);
    const [own, other] = [north.plan(), south.plan()];
    south.type(other, '2026-03-30', { Ford: {} });
    exchange(north, south);

    const labels = listPlans(north.project).map(planLabel);
    expect(labels.sort()).toEqual([own, other].map(planLabel).sort());
    expect(labels.every((label) => label.startsWith('1-'))).toBe(true);
    const lines = north.linesOf(savedPlan(north.project, 2));
    expect(lines.map(({ site, recorded }) => `${site} ${Boolean(recorded)}`).sort()).toEqual([
      'Bog false',
      'Ford true',
    ]);
    expect(north.round()).toEqual(['Ash place']);
  });

  it.each([
    ['2026-03-23', false],
    ['2026-04-06', true],
  ])('between two rounds, takes the other’s plan for %s in hand: %s', async (start, isTaken) => {
    const [north, south] = await copies();
    await north.record('Ridge,collect,2026-03-30,K1');
    south.setRound(['Ford collect'], start);
    south.plan();
    north.merge(south);
    expect(currentPlanId(north.project)).toBe(isTaken ? 1 : null);
  });

  it('ties a line of the other computer’s stops.csv to that computer’s plan', async () => {
    const [north, south] = await copies();
    north.setRound(['Ridge collect']);
    south.setRound(['Ford collect']);
    for (const each of [north, south]) each.plan();
    north.merge(south);
    await north.recordTable([
      'site,task,date,plan,team,day,stop',
      'Ford,collect,2026-03-30,1,1,1,1',
    ]);
    expect(lastAt(north, 'Ford')).toMatchObject({ planStop: { planId: 2 } });
  });

  it('does not take a sheet that comes before its plan for the plan of that number here', async () => {
    const [north, south] = await copies();
    north.setRound(['Ridge check'], '2026-03-30');
    north.type(north.plan(), '2026-03-30', { Ridge: {} });
    south.setRound(['Ridge check'], '2026-04-27');
    const [line] = south.linesOf(south.plan());
    const file = scratchFile(
      'stops.csv',
      `site,task,date,plan,team,day,stop,task_id\nRidge,check,2026-04-27,1,1,1,1,${line!.taskId}`,
    );
    const recorded = await recordFile(north.project, file, { correct: true }, quietJob());
    expect(recorded).toMatchObject({ corrected: 0, warnings: [{ key: 'records.unknownPlan' }] });
    exchange(north, south);
    expect(south.round()).toEqual([]);
  });

  it('keeps the ticks of a sheet that each has typed on its own plan of a shared round', async () => {
    const [first] = await copies();
    first.setRound(['Ridge check', 'Ford check'], '2026-03-30');
    const [north, south] = [computerWith(first.project), computerWith(first.project)];
    for (const each of [north, south]) each.type(each.plan(), '2026-03-30', { Ridge: {} });
    exchange(north, south);
    for (const { project } of [north, south]) {
      expect(isUnderWay(project, savedPlan(project, 1))).toBe(true);
    }
  });

  it('knows the tasks of its own latest plan when a file is planned again after a merge', async () => {
    const [north, south] = await copies();
    south.setRound(['Ford check'], '2026-03-30');
    const other = south.plan();
    const tasks = [newTask(north.id('Ridge'), 'check')];
    const planFile = () =>
      keepPlan(north.project, { ...other, round: { ...other.round, tasks }, days: [] });
    const first = planFile();
    north.merge(south);
    expect(planFile().round.tasks).toEqual(first.round.tasks);
  });

  it('only retires a deleted site to which a team is on its way', async () => {
    const [north, south] = await copies();
    north.setRound(['Gate place']);
    north.plan();
    deleteSites(south.project, [south.id('Gate')]);
    exchange(north, south);
    expect(listSites(north.project)).toContainEqual(
      expect.objectContaining({ name: 'Gate', retired: true }),
    );
  });

  it('ticks off a task that the other computer has recorded', async () => {
    const [north, south] = await copies();
    north.setRound(['Ridge collect', 'Ford collect']);
    north.plan();
    await south.record('Ridge,collect,2026-03-30,K1');
    north.merge(south);
    expect(north.round()).toEqual(['Ford collect']);
  });
});

describe.each(['2026-03-30', null])('one round that both have planned, from %s', (start) => {
  async function planned() {
    const computers = await copies();
    const plans = computers.map((each) => {
      each.setRound(['Ridge check', 'Ford check', 'Gate place'], start);
      return each.plan('Ford');
    });
    return [...computers, plans[0]!, plans[1]!] as const;
  }
  const reported = ({ project }: Computer) =>
    reportSource(project, reportRequestSchema.parse({ locale: {} }))
      .fieldwork.tasks.map(({ kind, result }) => `${kind} ${result}`)
      .sort();

  it('stays ticked off on both where both have typed its sheets', async () => {
    const [north, south, own, other] = await planned();
    const typed = { Ridge: {}, Ford: {}, Gate: { outcome: 'skipped' } } as const;
    north.type(own, '2026-03-30', typed);
    south.type(other, '2026-03-30', typed);
    exchange(north, south);
    for (const each of [north, south]) {
      expect(each.round()).toEqual(['Gate place']);
      expect(each.linesOf(savedPlan(each.project, 1)).every((line) => line.recorded)).toBe(true);
      expect(reported(each)).toEqual(['check done', 'check done', 'place skipped']);
    }
  });

  it('has each task once where each has typed one team’s sheet', async () => {
    const [north, south, own, other] = await planned();
    north.type(own, '2026-03-30', { Ridge: {}, Gate: { camera: 'K3' } });
    south.type(other, '2026-03-30', { Ford: {} });
    exchange(north, south);
    for (const each of [north, south]) {
      expect(each.round()).toEqual([]);
      expect(reported(each)).toEqual(['check done', 'check done', 'place done']);
    }
  });

  it('does not count a form beside the sheet that was typed on the other plan', async () => {
    const [north, south, own, other] = await planned();
    north.type(own, '2026-03-31', { Ridge: {} });
    north.merge(south);
    const { taskId } = south.linesOf(other).find(({ site }) => site === 'Ridge')!;
    const answers = { site: 'Ridge', task: 'check', task_id: taskId!, camera: 'K1', card: '' };
    const phone = scratchFolder();
    writeAt(
      phone,
      'a/a.xml',
      filledXml('', 'a', { ...answers, when: '2026-03-30T12:00:00.000+01:00' }),
    );
    await recordPath(north.project, phone, {}, quietJob());
    expect(listForms(north.project)).toHaveLength(1);
    expect(listRecords(north.project)).toHaveLength(3);
  });

  it('does not take a check for that of a later round', async () => {
    const [north, south, own] = await planned();
    south.setRound(['Ridge check'], '2026-04-27');
    south.plan();
    north.type(own, '2026-03-30', { Ridge: {} });
    exchange(north, south);
    expect(south.round()).toEqual(['Ridge check']);
  });
});

describe('what comes back from the field', () => {
  it('keeps one card where both have typed its deployment and read it', async () => {
    const [north, south] = await copies();
    for (const { record, project } of [north, south]) {
      await record('Gate,place,2026-03-02,K3', 'Gate,collect,2026-03-30,K3');
      bringCards(project, card('Gate', MARCH.slice(0, 11)));
    }
    acceptAll(south.project, '');
    exchange(north, south);
    for (const { project, effort } of [north, south]) {
      expect(keptCards(project)).toMatchObject([
        { deployment: { id: 'Gate_2026-03-02' }, pictures: 11, findings: [] },
      ]);
      expect(await effort()).toContain('Gate K3 10');
    }
  });

  it('counts a form once, and lets its edit replace it afterwards', async () => {
    const [north, south] = await copies();
    const answers = { site: 'Gate', card: '', when: '2026-03-05T12:00:00.000+01:00' };
    const bring = ({ project }: Computer, xml: string) => {
      const phone = scratchFolder();
      writeAt(phone, 'a/a.xml', xml);
      return recordPath(project, phone, {}, quietJob());
    };
    for (const each of [north, south])
      await bring(each, filledXml('', 'a', { ...answers, camera: 'K3' }));
    exchange(north, south);
    await bring(south, filledXml('', 'b', { ...answers, camera: 'K4', deprecatedID: 'uuid:a' }));
    exchange(north, south);
    expect(listForms(north.project)).toHaveLength(1);
    expect((await north.effort()).filter((row) => row.startsWith('Gate'))).toEqual(['Gate K4']);
  });

  it('takes the study’s details only where there are none', async () => {
    const [north, south] = await copies();
    studyDetails.write(south.project, studySchema.parse({ contact: 'South' }));
    north.merge(south);
    studyDetails.write(south.project, studySchema.parse({ contact: 'Changed' }));
    north.merge(south);
    expect(studyDetails.read(north.project).contact).toBe('South');
  });
});
