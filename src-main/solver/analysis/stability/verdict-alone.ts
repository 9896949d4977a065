import type { Tuning } from '../../bounds/path-bound.ts';
import type { Stop } from '../../effort.ts';
import type { CheckedWeek, WeekProblem } from '../../model/week.ts';
import { cheapTests, type OldWeek } from './cheap-tests.ts';
import { type ChangedWeek, type Comparison, patch, verdictByReplanning } from './patch.ts';
import { tunedVerdict } from './tuned-proof.ts';
import { BREAKS, HOLDS, UNKNOWN } from './verdicts.ts';

/**
 * Whether a longer search could still side with the patched order: by parking it better, or under
 * `balanced` by finding less travel, beside which the fairer rival travels too much.
 */
function mayBeOverturned({ roads, aim }: WeekProblem, { patched, best }: Comparison): boolean {
  const isFairer = patched !== undefined && best.travelSeconds > patched.travelSeconds;
  return roads !== undefined || (aim === 'balanced' && isFairer);
}

/**
 * The verdict on one change without the best plan, so the first test that settles it is the last.
 * It `isFinal` if no longer search could change it. `tuning` is that of the old plan.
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
