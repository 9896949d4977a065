// Routes that differ in the legs of one stop need nearly the same multipliers and cuts. Tuning them is
// most of a proof, so it is done once, and each proof of a like route sets out from there.
import { assignmentPrices } from '../../bounds/assignment.ts';
import { PathBound, type Tuning } from '../../bounds/path-bound.ts';
import { afterSteps, Effort, type Stop } from '../../effort.ts';
import { pose, type Posed } from '../../model/instance/from-problem.ts';
import { usableCosts } from '../../model/instance/transform.ts';
import { isSolution, type Problem } from '../../model/problem.ts';
import { solve } from '../../solve.ts';
import { beamSearch, widthWithin } from '../../tour/exact/beam-search.ts';
import { TourIncumbent } from '../../tour/incumbent.ts';

/** Past this many stops nothing can be proven in the time at hand. */
export const MOST_STOPS_TO_PROVE = 64;
const MOST_TUNING_STEPS = 400;
/** Each turn tunes the bound for a few steps, and then searches with a wider beam. */
const TUNING_STEPS = { first: 3, later: 15 };
const FIRST_WIDTH = 300;
const WIDENING = 3;
const BEAM_BYTES = 3e8;

/** Where a proof sets out from, or goes on from after it was broken off. */
export interface ProofStart {
  tuning: Tuning;
  width?: number;
}

/** In so many steps local search nearly always finds the best route, up to some 40 stops. */
export function quickSearchSteps({ size }: Problem): number {
  return Math.min(200, Math.ceil(size ** 2 / 16));
}

/** For a closed route from stop 0. */
export function tuningOf(problem: Problem, stop: Stop): Tuning {
  const posed = pose(problem, 0);
  const steps = 3 * quickSearchSteps(problem);
  const outcome = solve(problem, { seed: 1, stop: afterSteps(steps), prove: false });
  if ('code' in posed || !isSolution(outcome)) return { visits: new Float64Array(), cuts: [] };

  const { instance } = posed;
  const effort = new Effort(stop);
  const usable = usableCosts(instance);
  const paths = new PathBound(instance, usable, assignmentPrices(instance, usable, effort), effort);
  for (let step = 0; step < MOST_TUNING_STEPS && !paths.isTuned && !effort.stopped; step++) {
    paths.step(outcome.cost + 1);
  }
  return paths.tuning;
}

/**
 * Searches until it has a `route` that costs less than `target`, or a `lowerBound` that reaches it.
 * The tuning has a multiplier for each task of the instance.
 */
export function seekBelow(
  { instance, toStops }: Posed,
  target: number,
  start: ProofStart,
  stop: Stop,
): { route: number[] | undefined; lowerBound: number; progress: ProofStart } {
  const effort = new Effort(stop);
  const paths = new PathBound(instance, usableCosts(instance), start.tuning, effort);
  const incumbent = new TourIncumbent(instance);
  incumbent.cost = target;
  const goesOn = (): boolean => !incumbent.route && !incumbent.isProven && !effort.stopped;
  let { width = FIRST_WIDTH } = start;
  while (goesOn()) {
    const steps = width === FIRST_WIDTH ? TUNING_STEPS.first : TUNING_STEPS.later;
    for (let step = 0; step < steps && goesOn(); step++) {
      paths.step(target);
      incumbent.offer(paths.route);
      incumbent.raiseBound(paths.bound);
    }
    if (!goesOn()) break;
    const beam = beamSearch(paths.guide(target), { cutoff: target, width }, effort);
    incumbent.offer(beam.route);
    incumbent.raiseBound(beam.lowerBound);
    if (goesOn()) width = Math.min(WIDENING * width, widthWithin(instance, BEAM_BYTES));
  }
  const { route, lowerBound } = incumbent;
  return { route: route && toStops(route), lowerBound, progress: { tuning: paths.tuning, width } };
}
