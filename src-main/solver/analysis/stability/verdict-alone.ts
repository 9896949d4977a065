import type { Stop } from '../../effort.ts';
import type { CheckedWeek, WeekProblem } from '../../model/week.ts';
import { cheapTests, type OldWeek } from './cheap-tests.ts';
import { type ChangedWeek, type Comparison, patch, verdictByReplanning } from './patch.ts';
import { BREAKS, HOLDS } from './verdicts.ts';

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
 * It `isFinal` if no longer search could change it.
 */
export function verdictAlone(
  old: OldWeek,
  changed: ChangedWeek,
  stop: Stop,
): { verdict: number; isFinal: boolean; patched: CheckedWeek | undefined } {
  const patched = patch(changed);
  if (!patched && !changed.week.roads) return { verdict: BREAKS, isFinal: true, patched };
  if (patched) {
    const { bound, rival } = cheapTests(old, changed, patched, 1);
    if (rival || patched.travelSeconds <= bound)
      return { verdict: rival ? BREAKS : HOLDS, isFinal: true, patched };
  }
  const { verdict, isProven, ...plans } = verdictByReplanning(changed, patched, stop);
  const isFinal = isProven || (verdict === BREAKS && !mayBeOverturned(changed.week, plans));
  return { verdict, isFinal, patched: plans.patched };
}
