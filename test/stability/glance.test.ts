import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { weighChange } from '../../src-main/app/stability/weigh-change.ts';
import { whatIf } from '../../src-main/app/stability/what-if.ts';
import { replan } from '../../src-main/solver/analysis/replan.ts';
import { tuningOf } from '../../src-main/solver/analysis/stability/tuned-proof.ts';
import { verdictAlone } from '../../src-main/solver/analysis/stability/verdict-alone.ts';
import { verdictName } from '../../src-main/solver/analysis/stability/verdicts.ts';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { checkWeek } from '../../src-main/solver/model/check-week.ts';
import { tripThrough } from '../../src-main/solver/model/trip.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { AIMS } from '../../src-shared/planning/aim.ts';
import type { Change } from '../../src-shared/planning/stability.ts';
import { plain } from '../planning/plain.ts';
import { bruteForce } from '../solver/problems.ts';
import { scene, shapes } from './fixtures.ts';
import { standingBy } from './standing-by.ts';

const AMPLE_MILLISECONDS = 60_000;

describe('a glance at a dragged stop', () => {
  it.each([
    ['one team', {}],
    ['a vehicle', { teams: [{ vehicleCameras: 4 }] }],
  ])('gives the verdict of the drop for %s, and saves nothing', async (_, settings) => {
    const { project, task, id, plan } = await plain({ road: true });
    const tasks = [task('North', 'collect'), task('East', 'place'), task('South', 'check')];
    const planned = await plan({ spares: 0, searchSeconds: 60, tasks, ...settings });
    const [north, east] = planned.days[0]!.stops.filter(({ site }) => /North|East/.test(site));
    const changes = [-1.5, -0.5, 0.1, 1.2].map((share): Change => {
      const along = (key: 'lon' | 'lat') => north![key] + share * (east![key] - north![key]);
      const spot = { name: 'Spot', lon: along('lon'), lat: along('lat') };
      return { kind: 'move', siteId: id('South'), spot };
    });
    await using job = await standingBy(project, planned);
    const bytes = readFileSync(project.path);
    const glances = await Promise.all(changes.map((each) => job.glance(each, AMPLE_MILLISECONDS)));
    expect(readFileSync(project.path).equals(bytes)).toBe(true);

    for (const [index, change] of changes.entries()) {
      const { order, patched } = await whatIf(project, planned, change, {}, quietJob());
      expect(glances[index]).toEqual({ order, isUndone: patched?.undone.length === 1 });
    }
    expect(glances.map(({ order }) => order)).toContain('breaks');
  });

  it('says where the stop is left undone, and passes a refusal on', async () => {
    const { project, task, id, plan } = await plain();
    const planned = await plan({ tasks: [task('North', 'check'), task('East', 'check')] });
    await using job = await standingBy(project, planned);
    const to = (site: string) =>
      job.glance({ kind: 'move', siteId: id('East'), spot: id(site) }, AMPLE_MILLISECONDS);
    await expect(to('Camp')).rejects.toMatchObject({ reason: { key: 'whatIf.isBase' } });
    expect(await to('Beyond')).toEqual({ order: 'holds', isUndone: true });
  });

  it('agrees with brute force when it sets out from the tuning of the old route', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(shapes(fc.integer({ min: 2, max: 6 }), fc.constant(1)), (shape) => {
        const made = scene({ ...shape, moves: true, spotCount: 4 });
        fc.pre(made !== undefined);
        const { before, floating, weeks } = made;
        // With no old bound, that test settles nothing.
        const old = { week: before, lowerBoundSeconds: -Infinity };
        const tuning = tuningOf(before, checkWeek(before, floating.orders), () => false);
        const edit = { kind: 'move', task: floating.task } as const;
        for (const week of weeks) {
          const changed = { week, orders: floating.orders, edit };
          const { verdict, patched } = verdictAlone(old, changed, () => false, tuning);
          const best = bruteForce(tripThrough(week, [...week.tasks.keys()]).problem);
          expect(verdictName(verdict)).toBe(patched!.travelSeconds === best ? 'holds' : 'breaks');
          seen.add(verdictName(verdict));
        }
      }),
      { seed: 9, numRuns: 40 },
    );
    expect(seen.size).toBe(2);
  });

  it('calls a hurried verdict final only if the full search agrees', async () => {
    const seen = new Set<string>();
    for (let seed = 1; seed <= 12; seed++) {
      const days = seed % 4 ? { teamCount: 2, daySeconds: [12_000] } : { teamCount: 1 };
      const made = scene({ seed, taskCount: 6, kind: 'check', moves: true, spotCount: 1, ...days });
      if (!made) continue;
      const aim = AIMS[seed % 3]!;
      const before = { ...made.before, aim };
      const { days: orders, lowerBoundSeconds } = replan(before, [], { seed, stop: () => false });
      const old = { week: before, lowerBoundSeconds };
      const edit = { kind: 'move', task: made.floating.task } as const;
      const changed = { week: { ...made.weeks[0]!, aim }, orders, edit };
      const { order } = await weighChange(old, changed, { timeLimit: 600, seed: 1 }, quietJob());
      for (const steps of [0, 2, 8, 30, 1e6]) {
        const { verdict, isFinal } = verdictAlone(old, changed, afterSteps(steps));
        if (isFinal) expect(verdictName(verdict)).toBe(order);
        seen.add(isFinal ? order : 'unknown');
      }
    }
    expect(seen).toEqual(new Set(['holds', 'breaks', 'unknown']));
  });
});
