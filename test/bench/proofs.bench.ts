// Small random problems and weeks against brute force. `CASES=1000` runs fewer, and `SEED=7` others.
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import fc from 'fast-check';
import loadHighs from 'highs';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { planWeek } from '../../src-main/solver/fleet/plan-week.ts';
import { nearestFirst } from '../../src-main/solver/fleet/search/first-plans.ts';
import { pose } from '../../src-main/solver/model/instance/from-problem.ts';
import { isSolution, type Problem } from '../../src-main/solver/model/problem.ts';
import type { WeekProblem } from '../../src-main/solver/model/week.ts';
import { solve } from '../../src-main/solver/solve.ts';
import { canCut } from '../../src-main/solver/tour/branch-and-cut/network.ts';
import { AIMS } from '../../src-shared/planning/aim.ts';
import { cutAlone, optimumOf } from '../solver/methods.ts';
import * as oneRoute from '../solver/problems.ts';
import { cameraRound } from '../solver/rounds.ts';
import * as teams from '../teams/judge.ts';
import { assertSound, bruteForce, withoutDealing } from '../week/brute-force.ts';
import { roomyWeek, smallWeek, wildWeek } from '../week/fixtures.ts';
import { smallTrek } from '../week/trek-fixtures.ts';
import { highestBound, leastTravel, randomTrips } from '../week/trips.ts';
import { report, timed } from './measure.ts';

const highs = await loadHighs();

/** A search that is cut short at any point must still claim nothing false. */
const stopFor = (seed: number) => afterSteps(seed % 4 ? 20_000 : seed % 23);

function judgeSolve(
  problem: Problem,
  best: number,
  seed: number,
  costOf: (routes: number[][]) => number,
) {
  const outcome = solve(problem, { seed, stop: stopFor(seed) });
  if (!isSolution(outcome)) {
    assert(outcome.status === 'notFound' ? seed % 4 === 0 : best === Infinity, outcome.status);
    return outcome.status === 'impossible';
  }
  assert(
    costOf(outcome.routes) === outcome.cost && outcome.lowerBound <= best && best <= outcome.cost,
  );
  assert(outcome.status !== 'optimal' || outcome.cost === best);
  return outcome.status === 'optimal';
}

/** Once with the sets dealt out, and once with the bound as the only proof. */
function judgeWeek(week: WeekProblem, seed: number) {
  const problem = { ...week, aim: AIMS[seed % 3] };
  const best = bruteForce(problem)!;
  const dealt = planWeek(problem, { seed, stop: stopFor(seed), highs });
  assertSound(problem, dealt, best);
  const stop = afterSteps(seed % 60);
  assertSound(problem, planWeek(withoutDealing(problem), { seed, stop, highs }), best);
  return dealt.status === 'optimal';
}

/** Two days, so that brute force ends, and now and then one of them pinned. */
function wildDays(seed: number): WeekProblem {
  const wild = seed % 2 ? wildWeek(seed, 3) : roomyWeek(seed, 3, wildWeek);
  const week = {
    ...wild,
    teams: wild.teams.map((team) => ({ ...team, daySeconds: team.daySeconds.slice(0, 2) })),
    tasks: wild.tasks.map((task) => ({ ...task, pin: undefined })),
  };
  return { ...week, pinnedDays: seed % 5 === 0 ? nearestFirst(week).days.slice(0, 1) : [] };
}

/** Each returns whether the case was proven, and throws if a claim is false. */
const KINDS: [name: string, share: number, judge: (seed: number) => boolean][] = [
  [
    'one route',
    0.35,
    (seed) => {
      const [problem] = fc.sample(oneRoute.smallProblems, { seed, numRuns: 1 });
      return judgeSolve(problem!, oneRoute.bruteForce(problem!), seed, (routes) =>
        oneRoute.judge(problem!, routes[0]!),
      );
    },
  ],
  [
    'branch and cut alone, against the plain dynamic programme',
    0.1,
    (seed) => {
      const stops = 9 + (seed % 4);
      const problem =
        seed % 3
          ? { ...oneRoute.mixedProblem(seed, stops), oneOf: [] }
          : cameraRound({
              stops,
              carry: 1 + (seed % 5),
              kind: 'shift',
              rules: seed % 7 ? 0 : 3,
              seed,
            });
      const posed = pose(problem, problem.starts?.[0] ?? 0);
      if ('code' in posed || !canCut(posed.instance)) return false;
      const best = optimumOf(posed.instance);
      const { cost, bounds } = cutAlone(posed.instance, seed % 2 ? { layers: 1 } : {});
      assert(cost >= best && Math.max(...bounds) <= best, `${bounds} and ${cost} for ${best}`);
      return bounds.at(-1) === cost;
    },
  ],
  [
    'several teams',
    0.2,
    (seed) => {
      const problem = teams.mixedProblem(seed, 7);
      const best = Math.min(
        ...(problem.starts ?? [0]).map((base) => teams.bruteForce(problem, base)),
      );
      return judgeSolve(problem, best, seed, (routes) => teams.longestOf(problem, routes));
    },
  ],
  [
    'the bound by trips',
    0.14,
    (seed) => {
      const rules = randomTrips(seed);
      const best = leastTravel(rules);
      const bound = highestBound(highs, rules, Math.min(best, 2000) + 2);
      assert(bound <= best, `a bound of ${bound} on ${best}`);
      return bound >= Math.min(best, 2000);
    },
  ],
  [
    'treks with loads, devices, two bases, hours and rests',
    0.02,
    (seed) => judgeWeek(smallTrek(seed, 3), seed),
  ],
  [
    'weeks on foot',
    0.18,
    (seed) => {
      const tasks = seed % 7 ? 3 : 4;
      return judgeWeek(seed % 2 ? smallWeek(seed, tasks) : roomyWeek(seed, tasks), seed);
    },
  ],
  [
    'weeks with vehicles, doses, starts afield and pinned days',
    0.01,
    (seed) => judgeWeek(wildDays(seed), seed),
  ],
];

if (isMainThread) {
  const [cases, threads] = [Number(process.env.CASES ?? 100_000), availableParallelism()];
  const first = 1e6 * Number(process.env.SEED ?? 1);
  for (const [kind, [name, share]] of KINDS.entries()) {
    const count = Math.round(share * cases);
    const part = (thread: number) =>
      new Promise<{ proven: number; faults: string[] }>((resolve, reject) => {
        const seeds = Array.from({ length: count }, (_, index) => first + index).filter(
          (_, index) => index % threads === thread,
        );
        new Worker(import.meta.filename, { workerData: { kind, seeds } })
          .on('message', resolve)
          .on('error', reject);
      });
    const { result, seconds } = await timed(() =>
      Promise.all([...Array(threads).keys()].map(part)),
    );
    const faults = result.flatMap((each) => each.faults);
    const proven = result.reduce((sum, each) => sum + each.proven, 0);
    report(
      name,
      `${count} cases, ${proven} proven, ${faults.length} false, in ${seconds.toFixed(0)} s`,
      { text: 'none false', met: faults.length === 0 },
    );
    for (const fault of faults.slice(0, 5)) console.log(`        ${fault}`);
  }
} else {
  const tally = { proven: 0, faults: [] as string[] };
  for (const seed of workerData.seeds) {
    try {
      tally.proven += Number(KINDS[workerData.kind]![2](seed));
    } catch (error) {
      tally.faults.push(`seed ${seed}: ${String(error).replace(/\s+/g, ' ').slice(0, 200)}`);
    }
  }
  parentPort!.postMessage(tally);
}
