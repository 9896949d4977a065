// Moving one stop hardly changes the multipliers and cuts that bound a route. Tuning them is most of a
// proof by the path bound, so it is done once for a plan, and the proof for each move sets out from it.
import { assignmentPrices } from '../../bounds/assignment.ts';
import { PathBound, type Tuning } from '../../bounds/path-bound.ts';
import { Effort, type Stop } from '../../effort.ts';
import { pose } from '../../model/instance/from-problem.ts';
import type { Instance } from '../../model/instance/instance.ts';
import { usableCosts } from '../../model/instance/transform.ts';
import { doesAll, singleRoute } from '../../model/trip.ts';
import type { CheckedWeek, WeekProblem } from '../../model/week.ts';
import { beamSearch, widthWithin } from '../../tour/exact/beam-search.ts';
import { TourIncumbent } from '../../tour/incumbent.ts';
import { BREAKS, HOLDS, UNKNOWN } from './verdicts.ts';

/** Past this many stops, the solver's own proof is as quick from nothing. */
const MOST_STOPS = 45;
/** For the plan; and for a move, before its first beam and before each wider one. */
const TUNING_STEPS = { plan: 400, first: 3, later: 15 };
const FIRST_WIDTH = 300;
const WIDENING = 3;
const BEAM_BYTES = 3e8;

/** Undefined unless the plan is one short route through all that can be done. */
function instanceOf(week: WeekProblem, plan: CheckedWeek): Instance | undefined {
  const trip = singleRoute(week);
  if (!trip || trip.tasks.length > MOST_STOPS || !doesAll(trip, plan)) return undefined;
  const posed = pose(trip.problem, 0);
  return 'code' in posed ? undefined : posed.instance;
}

export function tuningOf(week: WeekProblem, plan: CheckedWeek, stop: Stop): Tuning | undefined {
  const instance = instanceOf(week, plan);
  if (!instance) return undefined;
  const [effort, usable] = [new Effort(stop), usableCosts(instance)];
  const paths = new PathBound(instance, usable, assignmentPrices(instance, usable, effort), effort);
  for (let step = 0; step < TUNING_STEPS.plan && !paths.isTuned && !effort.stopped; step++)
    paths.step(plan.travelSeconds + 1);
  return paths.tuning;
}

/** Whether any route beats the patched one. Undefined unless it has as many tasks as were tuned for. */
export function tunedVerdict(
  week: WeekProblem,
  patched: CheckedWeek,
  tuning: Tuning,
  stop: Stop,
): number | undefined {
  const instance = instanceOf(week, patched);
  if (instance?.members.length !== tuning.visits.length) return undefined;
  const effort = new Effort(stop);
  const paths = new PathBound(instance, usableCosts(instance), tuning, effort);
  const incumbent = new TourIncumbent(instance);
  const cutoff = (incumbent.cost = patched.travelSeconds);
  const goesOn = (): boolean => !incumbent.route && !incumbent.isProven && !effort.stopped;
  for (let turn = 0; goesOn(); turn++) {
    for (let step = TUNING_STEPS[turn ? 'later' : 'first']; step > 0 && goesOn(); step--) {
      paths.step(cutoff);
      incumbent.offer(paths.route);
      incumbent.raiseBound(paths.bound);
    }
    if (!goesOn()) break;
    const width = Math.min(FIRST_WIDTH * WIDENING ** turn, widthWithin(instance, BEAM_BYTES));
    const { route, lowerBound } = beamSearch(paths.guide(cutoff), { cutoff, width }, effort);
    incumbent.offer(route);
    incumbent.raiseBound(lowerBound);
  }
  if (incumbent.route) return BREAKS;
  return incumbent.isProven ? HOLDS : UNKNOWN;
}
