import { solveInThreads } from '../../src-main/app/solve/solve-in-threads.ts';
import type { Guide } from '../../src-main/solver/bounds/guide.ts';
import { routeCost } from '../../src-main/solver/model/instance/instance.ts';
import type { Problem, Solution } from '../../src-main/solver/model/problem.ts';
import { clusterRoute } from '../../src-main/solver/tour/clustering.ts';
import { beamSearch, widthWithin } from '../../src-main/solver/tour/exact/beam-search.ts';
import { reorder } from '../../src-main/solver/tour/exact/reorder.ts';
import { BEAM_BYTES } from '../../src-main/solver/tour/exact/beam-prover.ts';
import { nearestRoute } from '../../src-main/solver/tour/search/construction.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { endless, instanceFor, plainGuide, tunedPaths } from '../solver/methods.ts';
import { matrixOf } from '../solver/problems.ts';
import { cameraRound } from '../solver/rounds.ts';
import { knownProblem } from './known-problems.ts';
import { peakMegabytes, report, timed } from './measure.ts';

interface Target {
  timeLimit: number;
  /** The most above the best known, and the widest gap to the bound. Both 0 asks for a proof. */
  within: number;
  gap: number;
}

const PROOF: Target = { timeLimit: 10, within: 0, gap: 0 };
const SMALL_CLASSIC: Target = { timeLimit: 5, within: 0.005, gap: 1 };
const LARGE_CLASSIC: Target = { timeLimit: 10, within: 0.015, gap: 1 };

/** The hardest few of each kind. */
const KNOWN: Record<string, Target> = {
  'sop/ft53.4.sop': PROOF,
  'sop/rbg150a.sop': PROOF,
  'sop/prob.42.sop': SMALL_CLASSIC,
  '1-pdtsp/n60q10A.tsp': SMALL_CLASSIC,
  '1-pdtsp/n200q10A.tsp': { ...LARGE_CLASSIC, within: 0.03 },
  'atsp/ftv170.atsp': LARGE_CLASSIC,
  'gtsp/64lin318.gtsp': LARGE_CLASSIC,
  'tsp/pr1002.tsp': LARGE_CLASSIC,
};

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
const count = (value: number) => value.toLocaleString('en');

async function solved(problem: Problem, timeLimit: number) {
  const { result, seconds } = await timed(() =>
    solveInThreads(problem, { timeLimit, seed: 1 }, quietJob()),
  );
  const { cost, lowerBound } = result as Solution;
  return { cost, gap: 1 - lowerBound / cost, seconds };
}

async function firstTour() {
  const round = cameraRound({ stops: 500, rules: 300 });
  const began = performance.now();
  let seconds = Infinity;
  await solveInThreads(
    round,
    { timeLimit: 3, seed: 1 },
    {
      ...quietJob(),
      report({ draft }) {
        if (draft) seconds = Math.min(seconds, (performance.now() - began) / 1000);
      },
    },
  );
  const megabytes = peakMegabytes();
  report('500 stops with loads and order, first tour', `${seconds.toFixed(2)} s, ${megabytes} MB`, {
    text: '2 s, 500 MB',
    met: seconds <= 2 && megabytes < 500,
  });
}

async function states(guide: Guide, meet: boolean, cutoff = Infinity) {
  const { result, seconds } = await timed(() =>
    beamSearch(guide, { cutoff, width: Infinity, meet }, endless()),
  );
  return {
    optimum: result.lowerBound,
    text: `${count(result.states)} states in ${seconds.toFixed(2)} s`,
  };
}

async function savings() {
  const round = cameraRound({ stops: 17 });
  const instance = instanceFor(round);
  const plain = await states(plainGuide(instance), false);
  report('17 stops, no bound', plain.text);
  const cutoff = plain.optimum + 1;
  const tuning = await timed(() => tunedPaths(instance, cutoff, 100).guide(cutoff));
  const bounded = await states(tuning.result, false, cutoff);
  report('  with the bound', `${bounded.text}, after ${tuning.seconds.toFixed(2)} s of tuning`);
  report(
    '  with 8 rules of order',
    (await states(plainGuide(instanceFor(cameraRound({ stops: 17, rules: 8 }))), false)).text,
  );

  const { size, times } = round;
  const level = plainGuide(
    instanceFor(matrixOf(size, (a, b) => times[a * size + b]! + times[b * size + a]!)),
  );
  report('17 stops, symmetric, no loads, no bound', (await states(level, false)).text);
  report('  with one half serving as both', (await states(level, true)).text);

  const larger = cameraRound({ stops: 36, kind: 'shift' });
  const nearOptimum = Math.round(1.01 * (await solved(larger, 5)).cost);
  const guide = tunedPaths(instanceFor(larger), nearOptimum, 100).guide(nearOptimum);
  report(
    '36 stops, bound, cutoff 1% over the best, forwards',
    (await states(guide, false, nearOptimum)).text,
  );
  report('  meeting in the middle', (await states(guide, true, nearOptimum)).text);
}

async function clustering() {
  const instance = instanceFor(cameraRound({ stops: 500, rules: 20 }));
  const nearest = nearestRoute(instance);
  const routes = {
    '500 stops, a beam 200 wide over the stops': () =>
      beamSearch(plainGuide(instance), { cutoff: Infinity, width: 200 }, endless()).route,
    '  over 125 clusters': () =>
      reorder(instance, clusterRoute(instance, nearest, { count: 125 }, endless()), 200, endless()),
  };
  for (const [what, find] of Object.entries(routes)) {
    const { result, seconds } = await timed(find);
    const saving = result && 1 - routeCost(instance, result) / routeCost(instance, nearest);
    const found =
      saving === undefined ? 'no route' : `${percent(saving)} shorter than nearest first`;
    report(what, `${found}, in ${seconds.toFixed(2)} s`);
  }
}

/** With no bound and no route to beat, the layers fill to the brim. */
function widestBeam() {
  const instance = instanceFor(cameraRound({ stops: 32 }));
  const width = widthWithin(instance, BEAM_BYTES);
  const { states } = beamSearch(plainGuide(instance), { cutoff: Infinity, width }, endless());
  const megabytes = peakMegabytes();
  report('32 stops, the widest beam allowed', `${count(states)} states, ${megabytes} MB`, {
    text: '1.5 GB',
    met: megabytes < 1500,
  });
}

async function knownProblems() {
  for (const [file, target] of Object.entries(KNOWN)) {
    const known = await knownProblem(file);
    if (!known) continue;
    const { cost, gap, seconds } = await solved(known.problem, target.timeLimit);
    const over = cost / known.best - 1;
    report(
      file,
      `${percent(over)} over the best known, gap ${percent(gap)}, ${seconds.toFixed(1)} s`,
      {
        text: target === PROOF ? 'a proof' : percent(target.within),
        met: over <= target.within && gap <= target.gap,
      },
    );
  }
}

await firstTour();
await savings();
await clustering();
await knownProblems();
widestBeam();
