import { loadDays } from './check/loads.ts';
import { taskViolations } from './check/task-rules.ts';
import { timeDay } from './check/timing.ts';
import type { CheckedWeek, DayOrder, Violation, WeekProblem } from './problem.ts';
import { undoneTasks } from './reasons.ts';
import { startOn } from './teams.ts';

/**
 * Times and judges any plan, solved or made by hand, and refuses none. Orders for the same team
 * and day are joined.
 */
export function checkWeek(problem: WeekProblem, orders: readonly DayOrder[]): CheckedWeek {
  const violations: Violation[] = [];
  const days = workingDays(problem, orders).map((order) => timeDay(problem, order, violations));
  loadDays(problem, days, violations);
  violations.push(...taskViolations(problem, days));
  violations.sort((a, b) => a.day - b.day || a.team - b.team || a.stop - b.stop);
  const travelSeconds = days.reduce((sum, day) => sum + day.walkSeconds + day.driveSeconds, 0);
  return { days, undone: undoneTasks(problem, days), violations, travelSeconds };
}

/** A team that begins away from the base has to come home, even with nothing else to do. */
function workingDays({ teams }: WeekProblem, orders: readonly DayOrder[]): DayOrder[] {
  const homeward = teams.flatMap((team, index): DayOrder[] =>
    startOn(team, 0) ? [{ team: index, day: 0, visits: [] }] : [],
  );
  const busy = orders.filter(({ visits }) => visits.some(({ kind }) => kind === 'task'));
  const bySlot = Map.groupBy([...homeward, ...busy], ({ team, day }) => day * teams.length + team);
  return [...bySlot]
    .sort(([a], [b]) => a - b)
    .map(([, parts]) => {
      const { team, day } = parts[0]!;
      return { team, day, visits: parts.flatMap(({ visits }) => visits) };
    });
}
