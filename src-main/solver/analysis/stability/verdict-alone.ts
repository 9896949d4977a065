import type { Tuning } from '../../bounds/path-bound.ts';
import type { Stop } from '../../effort.ts';
import { pose } from '../../model/instance/from-problem.ts';
import { doesAll, singleRoute } from '../../model/trip.ts';
import type { CheckedWeek, WeekProblem } from '../../model/week.ts';
import { cheapTests, type OldWeek } from './cheap-tests.ts';
import { type ChangedWeek, type Comparison, patch, verdictByReplanning } from './patch.ts';
import { MOST_STOPS_TO_PROVE, seekBelow, tuningOf } from './tuned-proof.ts';
import { BREAKS, HOLDS, UNKNOWN } from './verdicts.ts';

/**
 * Whether a longer search could still side with the patched order: by parking it better, or under
 * `balanced` by finding less travel, beside which the fairer rival travels too much.
 */
function mayBeOverturned({ roads, aim }: WeekProblem, { patched, best }: Comparison): boolean {
  const isFairer = patched !== undefined && best.travelSeconds > patched.travelSeconds;
  return roads !== undefined || (aim === 'balanced' && isFairer);
}

/** What speeds the verdicts on moving any stop of a week. Undefined unless it is one route that can be proven. */
export function tuningForMoves(week: WeekProblem, stop: Stop): Tuning | undefined {
  const { problem } = singleRoute(week) ?? {};
  return problem && problem.size <= MOST_STOPS_TO_PROVE ? tuningOf(problem, stop) : undefined;
}

/** Undefined unless the patched plan is one route, through as many tasks as were tuned for. */
function tunedVerdict(
  week: WeekProblem,
  patched: CheckedWeek,
  tuning: Tuning,
  stop: Stop,
): number | undefined {
  const trip = singleRoute(week);
  const posed = trip && doesAll(trip, patched) && pose(trip.problem, 0);
  if (!posed || 'code' in posed || posed.instance.members.length !== tuning.visits.length)
    return undefined;
  const { route, lowerBound } = seekBelow(posed, patched.travelSeconds, { tuning }, stop);
  if (route) return BREAKS;
  return lowerBound >= patched.travelSeconds ? HOLDS : UNKNOWN;
}

/**
 * The verdict on one change without the best plan, so the first test that settles it is the last.
 * It `isFinal` if no longer search could change it.
 */
export function verdictAlone(
  old: OldWeek,
  changed: ChangedWeek,
  stop: Stop,
  tuning?: Tuning,
): { verdict: number; isFinal: boolean; patched: CheckedWeek | undefined } {
  const patched = patch(changed);
  if (!patched && !changed.week.roads) return { verdict: BREAKS, isFinal: true, patched };
  if (patched) {
    const { bound, rival } = cheapTests(old, changed, patched, 1);
    if (rival || patched.travelSeconds <= bound)
      return { verdict: rival ? BREAKS : HOLDS, isFinal: true, patched };
    const verdict = tuning && tunedVerdict(changed.week, patched, tuning, stop);
    if (verdict !== undefined) return { verdict, isFinal: verdict !== UNKNOWN, patched };
  }
  const { verdict, isProven, ...plans } = verdictByReplanning(changed, patched, stop);
  const isFinal = isProven || (verdict === BREAKS && !mayBeOverturned(changed.week, plans));
  return { verdict, isFinal, patched: plans.patched };
}
