import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gatherEvidence } from '../../src-main/app/stability/gather-evidence.ts';
import { cellsBySlots } from '../../src-main/app/stability/map-by-slots.ts';
import { weighChange } from '../../src-main/app/stability/weigh-change.ts';
import { bestOf, validPlan, withSplitKept } from '../../src-main/solver/analysis/replan.ts';
import { dropVerdict } from '../../src-main/solver/analysis/stability/drops.ts';
import { patch as patchOf } from '../../src-main/solver/analysis/stability/patch.ts';
import { flatSlot, someSpots } from '../../src-main/solver/analysis/stability/slots.ts';
import { answerAt } from '../../src-main/solver/analysis/stability/spot-answer.ts';
import {
  BREAKS,
  HOLDS,
  NO_PLAN,
  UNKNOWN,
  verdictsAt,
} from '../../src-main/solver/analysis/stability/verdicts.ts';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { decidingAim, ranked } from '../../src-main/solver/model/aims.ts';
import { checkWeek } from '../../src-main/solver/model/check-week.ts';
import { dayWith } from '../../src-main/solver/model/orders.ts';
import { tripThrough } from '../../src-main/solver/model/trip.ts';
import type { DayOrder, WeekProblem } from '../../src-main/solver/model/week.ts';
import { Random } from '../../src-main/solver/random.ts';
import { solve } from '../../src-main/solver/solve.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { AIMS } from '../../src-shared/planning/aim.ts';
import { forSeeds, hillSurvey, order, wildWeek } from '../week/fixtures.ts';
import { KINDS, scene, type Shape, shapes, solved } from './fixtures.ts';

const AMPLE = { proofSeconds: 600, searchSeconds: 600 };
const between = (min: number, max: number) => fc.integer({ min, max });

const patch = (week: WeekProblem, orders: DayOrder[], task: number) =>
  patchOf({ week, orders, edit: { kind: 'add', task } });

async function mapOf(shape: Shape, limits = AMPLE) {
  const made = scene(shape);
  fc.pre(made !== undefined);
  const evidence = await gatherEvidence(made.floating, made.spots, limits, quietJob());
  return { ...made, evidence, ...verdictsAt(made.spots, evidence) };
}

function bestRoute(week: WeekProblem) {
  const outcome = solve(tripThrough(week, [...week.tasks.keys()]).problem, {
    seed: 1,
    stop: () => false,
  });
  return 'cost' in outcome ? outcome.cost : Infinity;
}

/** The travel of the patched plan and of the best, by solving again. */
function solveAgain(week: WeekProblem, { task, orders }: { task: number; orders: DayOrder[] }) {
  const patched = patch(week, orders, task);
  return {
    patched: patched && dayWith(patched.days, task) ? patched.travelSeconds : Infinity,
    best: bestRoute(week),
  };
}

describe('the map of one route', () => {
  it.each(KINDS)('equals solving again at each spot, for a %s', (kind) =>
    fc.assert(
      fc.asyncProperty(shapes(between(1, 8), fc.constant(1)), async (shape) => {
        const { weeks, floating, verdicts, extraSeconds } = await mapOf({ ...shape, kind });
        weeks.forEach((week, spot) => {
          const { patched, best } = solveAgain(week, floating);
          fc.pre(best < Infinity);
          expect(verdicts[spot]).toBe(patched === best ? HOLDS : BREAKS);
          expect(extraSeconds[spot]).toBe(patched - best);
        });
      }),
      { seed: 9, numRuns: 25 },
    ),
  );

  it.each([false, true])('is the same when threads share the legs (moved: %s)', async (moves) => {
    const map = await mapOf({
      seed: 1,
      taskCount: 14,
      teamCount: 1,
      kind: 'check',
      moves,
      spotCount: 60,
    });
    const answers = map.weeks.map((week) => solveAgain(week, map.floating));
    expect([...map.extraSeconds]).toEqual(answers.map(({ patched, best }) => patched - best));
    expect(map.isExact).toBe(true);
  });

  it('claims nothing in a draft that the finished map takes back', async () => {
    const seen = new Set<number>();
    await fc.assert(
      fc.asyncProperty(shapes(between(4, 8), fc.constant(1)), async (shape) => {
        const made = scene({ ...shape, spotCount: 40 });
        fc.pre(made !== undefined);
        const chosen = Int32Array.from({ length: 20 }, (_, index) => 2 * index);
        const drafts: Uint8Array[] = [];
        const { verdicts } = await cellsBySlots(made.floating, made.spots, AMPLE, quietJob(), {
          spots: someSpots(made.spots, chosen),
          report: (draft) => drafts.push(draft.verdicts),
        });
        for (const [index, verdict] of drafts.flatMap((draft) => [...draft.entries()])) {
          seen.add(verdict);
          if (verdict !== UNKNOWN) expect(verdict).toBe(verdicts[chosen[index]!]);
        }
      }),
      { seed: 9, numRuns: 15 },
    );
    expect([...seen]).toEqual(expect.arrayContaining([HOLDS, BREAKS, UNKNOWN]));
  });

  it('claims nothing false when it has no time', async () => {
    const seen = new Set<number>();
    await fc.assert(
      fc.asyncProperty(shapes(between(2, 7), fc.constant(1)), async (shape) => {
        const { weeks, floating, verdicts } = await mapOf(shape, {
          proofSeconds: 0,
          searchSeconds: 0,
        });
        weeks.forEach((week, spot) => {
          const { patched, best } = solveAgain(week, floating);
          seen.add(verdicts[spot]!);
          if (verdicts[spot] === HOLDS) expect(patched).toBe(best);
          if (verdicts[spot] === NO_PLAN) expect(best).toBe(Infinity);
        });
      }),
      { seed: 9, numRuns: 25 },
    );
    expect([...seen]).toEqual(expect.arrayContaining([HOLDS, UNKNOWN]));
  });
});

describe('the map of a trip that begins in the field', () => {
  it('equals planning again at each spot', () =>
    fc.assert(
      fc.asyncProperty(shapes(between(1, 6), fc.constant(1)), async (shape) => {
        const made = scene({ ...shape, spotCount: 3, isAfield: true });
        fc.pre(made !== undefined);
        const { floating, spots, weeks } = made;
        const bests = weeks.map(solved);
        fc.pre(bests.every(({ undone }) => undone.length === 0));
        const { verdicts, extraSeconds } = await cellsBySlots(floating, spots, AMPLE, quietJob());
        weeks.forEach((week, spot) => {
          const patched = patch(week, floating.orders, floating.task);
          const seconds =
            patched && dayWith(patched.days, floating.task)
              ? patched.score.busiestSeconds
              : Infinity;
          const extra = seconds - bests[spot]!.score.busiestSeconds;
          expect([verdicts[spot], extraSeconds[spot]]).toEqual([extra ? BREAKS : HOLDS, extra]);
        });
      }),
      { seed: 9, numRuns: 20 },
    ));
});

describe('a map made cell by cell', () => {
  it('says that the order holds just where no plan beats the patched one', () => {
    const seen = new Set<number>();
    forSeeds(25, (seed) => {
      const week = { ...wildWeek(seed, 5), oneOf: [] };
      const task = 4;
      const { orders } = solved({ ...week, tasks: week.tasks.slice(0, task) });
      const floating = { week, task, orders, lowerBoundSeconds: 0, isProven: true };
      const [best, patched] = [solved(week), patch(week, orders, task)];
      const { verdict, fit } = answerAt(week, floating, afterSteps(20_000));
      const hurried = answerAt(week, floating, afterSteps(0));
      seen.add(verdict);
      expect(best.plan.status).toBe('optimal');
      expect([verdict, UNKNOWN]).toContain(hurried.verdict);
      if (verdict === BREAKS) expect(!patched || bestOf(week, [patched, best]) === best).toBe(true);
      if (verdict === HOLDS) expect(fit).toBeDefined();
      // With a vehicle, the same order may be parked better than `patch` parks it.
      if (verdict !== BREAKS && !week.teams.some(({ vehicle }) => vehicle))
        expect(bestOf(week, [patched!, best]) === best).toBe(false);
    });
    expect(seen).toEqual(new Set([HOLDS, BREAKS, NO_PLAN]));
  });
});

describe('the map of several teams', () => {
  it('equals planning again, freely and with the split kept', () =>
    fc.assert(
      fc.asyncProperty(shapes(between(2, 6), between(2, 4)), async (shape) => {
        const { weeks, floating, evidence, verdicts, extraSeconds } = await mapOf({
          ...shape,
          spotCount: 3,
        });
        weeks.forEach((week, spot) => {
          const [best, kept] = [solved(week), solved(withSplitKept(week, floating.orders))];
          fc.pre(best.undone.length === 0);
          const extra =
            kept.undone.length > 0
              ? Infinity
              : kept.score.busiestSeconds - best.score.busiestSeconds;
          expect([best.plan.status, kept.plan.status, evidence.keeps]).toEqual([
            'optimal',
            'optimal',
            'split',
          ]);
          expect(extraSeconds[spot]).toBe(extra);
          expect(verdicts[spot]).toBe(extra === 0 ? HOLDS : BREAKS);
        });
      }),
      { seed: 9, numRuns: 30 },
    ));

  it('claims nothing false about a week of limited days', async () => {
    const seen = new Set<number>();
    await fc.assert(
      fc.asyncProperty(shapes(between(3, 5), between(1, 2)), async (shape) => {
        const { weeks, floating, verdicts } = await mapOf({
          ...shape,
          spotCount: 4,
          daySeconds: [9000, 9000],
        });
        weeks.forEach((week, spot) => {
          const patched = patch(week, floating.orders, floating.task);
          const isBeaten =
            !patched || decidingAim('fair', solved(week).score, patched.score) !== 'travelSeconds';
          seen.add(verdicts[spot]!);
          if (verdicts[spot] !== UNKNOWN) expect(verdicts[spot]).toBe(isBeaten ? BREAKS : HOLDS);
        });
      }),
      { seed: 9, numRuns: 15 },
    );
    expect([...seen]).toEqual(expect.arrayContaining([BREAKS, UNKNOWN]));
  });
});

describe('the map of a week under an aim', () => {
  const spots = { count: 1, toSpot: [Int32Array.of(50)], fromSpot: [Int32Array.of(50)] };
  const slot = (busiest: number, travel: number) => ({
    ...flatSlot(0, busiest, travel - 100),
    pace: 1,
  });
  const [shortest, even, fairest] = [slot(900, 1000), slot(700, 1020), slot(600, 1200)];

  it.each([
    ['fair', [300, 100, 0]],
    ['balanced', [200, 0, 200]],
    ['least-walking', [0, 20, 200]],
  ] as const)('ranks its rivals as %s plans are ranked', (aim, extras) => {
    const rivals = [shortest, even, fairest];
    const maps = rivals.map((own) =>
      verdictsAt(spots, { keeps: 'order', aim, kept: [own], rivals, bounds: [] }),
    );
    expect(maps.map(({ extraSeconds }) => extraSeconds[0])).toEqual(extras);
    expect(maps.map(({ verdicts }) => verdicts[0])).toEqual(
      extras.map((extra) => (extra ? BREAKS : HOLDS)),
    );
  });
});

it('lets no plan but an equal stand against the best balanced one, however fair it is', () => {
  forSeeds(6, (seed) => {
    const week = {
      ...hillSurvey({ tasks: 5, teams: 2, days: 1, metres: 2000 }, seed),
      aim: 'balanced' as const,
    };
    const random = new Random(seed);
    const plans = Array.from({ length: 200 }, () => {
      const [tasks, cut] = [random.shuffle([...week.tasks.keys()]), random.pick([1, 2, 3])];
      return checkWeek(week, [
        order(0, 0, ...tasks.slice(0, cut)),
        order(1, 0, ...tasks.slice(cut)),
      ]);
    });
    const [best, least] = [bestOf(week, plans), ranked('least-walking', plans)[0]!];
    const choices = [{ aim: 'least-walking' as const, orders: least.days, score: least.score }];
    for (const plan of plans) {
      if (bestOf(week, [plan, best], choices) === plan) expect(plan.score).toEqual(best.score);
    }
  });
});

describe('one change', () => {
  const limits = { timeLimit: 600, seed: 1 };

  it('gets the answer of solving again, whichever test settles it', async () => {
    const settlers = new Set<string>();
    await fc.assert(
      fc.asyncProperty(shapes(between(1, 8), fc.constant(1)), async (shape) => {
        const made = scene(shape);
        fc.pre(made !== undefined);
        const { before, floating, weeks } = made;
        const edit = { kind: shape.moves ? 'move' : 'add', task: floating.task } as const;
        for (const after of weeks) {
          const { patched, best } = solveAgain(after, floating);
          fc.pre(best < Infinity);
          const answer = await weighChange(
            { ...floating, week: before },
            { week: after, orders: floating.orders, edit },
            limits,
            quietJob(),
          );
          settlers.add(answer.settledBy);
          expect(answer.order).toBe(patched === best ? 'holds' : 'breaks');
          expect(validPlan(after, answer.best.orders)!.travelSeconds).toBe(best);
        }
      }),
      { seed: 9, numRuns: 30 },
    );
    expect([...settlers]).toEqual(expect.arrayContaining(['bound', 'rival', 'search']));
  });

  it.each(AIMS)('gets the answer of planning a %s week again', async (aim) => {
    const seen = new Set<string>();
    for (let seed = 1; seed <= 8; seed++) {
      const made = scene({
        seed,
        taskCount: 4,
        teamCount: 2,
        kind: 'check',
        moves: false,
        spotCount: 1,
        daySeconds: [9000],
      });
      if (!made) continue;
      const week = { ...made.weeks[0]!, aim };
      const { orders } = solved({ ...made.before, aim });
      const changed = { week, orders, edit: { kind: 'add', task: 4 } as const };
      const answer = await weighChange(
        { week: made.before, lowerBoundSeconds: 0 },
        changed,
        limits,
        quietJob(),
      );
      const scoreOf = (found: { orders: DayOrder[] } | null) =>
        found && checkWeek(week, found.orders).score;
      const { score } = solved(week);
      expect(scoreOf(answer.best)).toEqual(score);
      expect(answer.order).toBe(
        isDeepStrictEqual(scoreOf(answer.patched), score) ? 'holds' : 'breaks',
      );
      seen.add(answer.order);
    }
    expect(seen).toContain('holds');
  });

  it('finds which stops can be dropped', () =>
    fc.assert(
      fc.property(shapes(between(1, 8), fc.constant(1)), (shape) => {
        const made = scene({ ...shape, moves: true });
        fc.pre(made !== undefined);
        const { week, task, orders } = made.floating;
        const before = week.before!.filter((pair) => !pair.includes(task));
        const after = { ...week, before, tasks: week.tasks.slice(0, -1) };
        const visits = orders[0]!.visits.filter(
          (visit) => visit.kind === 'task' && visit.task !== task,
        );
        const patched = validPlan(after, [{ team: 0, day: 0, visits }]);
        const holds = patched?.travelSeconds === bestRoute(after);
        expect(dropVerdict(made.floating, [task], afterSteps(1e6))).toBe(holds ? HOLDS : BREAKS);
      }),
      { seed: 9, numRuns: 60 },
    ));
});
