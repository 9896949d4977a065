// Proofs and gaps of camera rounds, each beside the dynamic programme alone.
import { solveInThreads } from '../../src-main/app/solve/solve-in-threads.ts';
import { Effort, WORK_PER_STEP } from '../../src-main/solver/effort.ts';
import type { Problem, Solution } from '../../src-main/solver/model/problem.ts';
import { TourIncumbent } from '../../src-main/solver/tour/incumbent.ts';
import { BeamProver } from '../../src-main/solver/tour/exact/beam-prover.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { instanceFor, priced } from '../solver/methods.ts';
import { cameraRound, sampledRound } from '../solver/rounds.ts';
import { knownProblem } from './known-problems.ts';
import { report, timed } from './measure.ts';

interface Run {
  gap: number;
  seconds: number;
}

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
const told = ({ gap, seconds }: Run) =>
  gap === 0 ? `proven in ${seconds.toFixed(1)} s` : `a gap of ${percent(gap)}`;

/** It is handed the best route, so all its time goes to the bound. */
async function withoutCuts(problem: Problem, { cost }: Solution, timeLimit: number): Promise<Run> {
  const instance = instanceFor(problem);
  const { usable, prices } = priced(instance);
  const incumbent = Object.assign(new TourIncumbent(instance), { cost });
  const deadline = performance.now() + 1000 * timeLimit;
  const effort = new Effort(() => performance.now() > deadline);
  const prover = new BeamProver(instance, usable, prices, incumbent, effort);
  const { seconds } = await timed(() => {
    for (let work = WORK_PER_STEP; !effort.stopped && !incumbent.isProven; work *= 1.6)
      prover.run(work);
  });
  return { gap: 1 - incumbent.lowerBound / incumbent.cost, seconds };
}

async function compare(problem: Problem, timeLimit: number, baselineLimit = timeLimit) {
  const { result, seconds } = await timed(
    () => solveInThreads(problem, { timeLimit, seed: 1 }, quietJob()) as Promise<Solution>,
  );
  const run = { gap: 1 - result.lowerBound / result.cost, seconds };
  return { run, baseline: await withoutCuts(problem, result, baselineLimit) };
}

function summary(runs: Run[]) {
  const times = runs
    .flatMap(({ gap, seconds }) => (gap === 0 ? seconds : []))
    .sort((a, b) => a - b);
  const spread = `median ${times[times.length >> 1]?.toFixed(1)} s, most ${times.at(-1)?.toFixed(1)} s`;
  const quick = times.filter((seconds) => seconds <= 10).length;
  const gap = percent(Math.max(...runs.map(({ gap }) => gap)));
  return `${times.length} of ${runs.length} proven (${spread}), ${quick} within 10 s; gap at most ${gap}`;
}

async function proofs(stops: number, timeLimit: number) {
  const results = [];
  for (let seed = 1; seed <= 20; seed++)
    results.push(await compare(sampledRound(stops, seed), timeLimit, 10));
  report(`20 rounds of ${stops} stops`, summary(results.map(({ run }) => run)), {
    text: `all in ${timeLimit} s`,
    met: results.every(({ run }) => run.gap === 0),
  });
  report('  without cuts, for 10 s', summary(results.map(({ baseline }) => baseline)));
}

async function gap(name: string, problem: Problem | undefined, mostGap: number) {
  if (!problem) return;
  const { run, baseline } = await compare(problem, 20);
  report(`${name}, 20 s`, `${told(run)}; without cuts, ${told(baseline)}`, {
    text: mostGap === 0 ? 'a proof' : percent(mostGap),
    met: run.gap <= mostGap,
  });
}

await proofs(40, 10);
await proofs(60, 60);
for (const name of [
  'shift-60-carry6',
  'mixed-100-carry5',
  'shift-100-carry8',
  'mixed-200-carry6',
]) {
  const known = await knownProblem(`cameras/${name}.json`);
  await gap(name, known?.problem, name.includes('-60-') ? 0 : 0.015);
}
await gap('200 stops, all cameras crossing', cameraRound({ stops: 200, kind: 'shift' }), 0.015);
