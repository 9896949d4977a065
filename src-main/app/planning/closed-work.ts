import { closedUntil, isReserveClosed } from '../../../src-shared/planning/closures.ts';
import {
  isSameDay,
  type PlanDay,
  type PlanViolation,
  type UndoneTask,
} from '../../../src-shared/planning/plan.ts';
import { addDays } from '../../../src-shared/time/calendar.ts';
import { isOpenTo } from '../../solver/model/shifts.ts';
import type { PreparedRound } from './prepare-round.ts';

/** The solver gives these where closed dates leave a task no day. */
const NO_DAY: UndoneTask['reason'][] = ['noWorkingDay', 'notDue', 'pinnedDayOff'];
/** More open days would not mend these. */
const NOT_OF_DAYS: UndoneTask['reason'][] = ['noWay', 'noCamera', 'noRoom', 'waits'];

/** What closed dates have to do with a task that was left undone for `reason`. */
export function closedReason(
  { round, days, problem, closures }: PreparedRound,
  task: number,
  reason: UndoneTask['reason'],
): Partial<Pick<UndoneTask, 'reason' | 'closedUntil'>> {
  const posed = problem.tasks[task]!;
  const untils = days
    .filter((_, day) => isOpenTo(posed, posed.pin?.team ?? 0, day))
    .map(({ date }) => closedUntil(closures, round.tasks[task]!.siteId, date));
  const last = untils.findLast(Boolean);
  if (!last || reason === 'offTerrain') return {};
  if (untils.every(Boolean) || NO_DAY.includes(reason))
    return { reason: 'closed', closedUntil: last };
  return NOT_OF_DAYS.includes(reason) ? {} : { closedUntil: last };
}

/**
 * Says until when each closed stop is closed. What only follows from that is left out: the want of a
 * way into a closed zone, and each stop of a day on which the whole reserve is closed.
 */
export function withClosedDates(
  { closures }: PreparedRound,
  days: readonly PlanDay[],
  violations: readonly PlanViolation[],
): PlanViolation[] {
  const isOfDay = ({ cause }: PlanViolation): boolean =>
    ['dayOff', 'dayTooLong', 'afterDark', 'notSure'].includes(cause);
  return violations.flatMap((violation): PlanViolation | [] => {
    const { cause, stop } = violation;
    const { date = null, stops = [] } = days.find((each) => isSameDay(each, violation)) ?? {};
    const others = violations.filter((other) => isSameDay(other, violation));
    const isAllClosed = isReserveClosed(closures, date);
    if (isAllClosed && isOfDay(violation)) {
      const until = closedUntil(closures, null, date);
      return { ...violation, cause: 'reserveClosed', amount: 0, closedUntil: until };
    }
    if (cause === 'closed' || cause === 'closedBed') {
      if (isAllClosed && others.some(isOfDay)) return [];
      const { siteId } = stops[stop]!;
      const morrow = cause === 'closedBed' && date ? addDays(date, 1) : null;
      const until = closedUntil(closures, siteId, morrow) ?? closedUntil(closures, siteId, date);
      return { ...violation, closedUntil: until };
    }
    const isBesideClosed = others.some(
      (other) => other.cause.startsWith('closed') && [stop, stop - 1].includes(other.stop),
    );
    return cause === 'noWay' && isBesideClosed ? [] : violation;
  });
}
