import { solve } from '../solve.ts';
import type { Stop } from '../stop.ts';
import { planWeek } from '../week/plan-week.ts';
import type { DayOrder, WeekProblem } from '../week/problem.ts';
import { leastRiseFrom } from './cheap-tests.ts';
import { leaveOut, startingFrom } from './patch.ts';
import { plainTrip, routeOf } from './plain-trip.ts';
import { beats, standingOf } from './standing.ts';
import { BREAKS, HOLDS, UNKNOWN } from './verdicts.ts';

export interface PlannedWeek {
  week: WeekProblem;
  orders: DayOrder[];
  /** No plan of the week travels less. */
  lowerBoundSeconds: number;
}

/** The later tasks move up by one, and the rules that name this one lapse. */
function without(
  { week, orders }: PlannedWeek,
  task: number,
): Omit<PlannedWeek, 'lowerBoundSeconds'> {
  const moved = (other: number): number => (other > task ? other - 1 : other);
  const { before = [], oneOf = [] } = week;
  return {
    week: {
      ...week,
      tasks: week.tasks.toSpliced(task, 1),
      before: before.filter((pair) => !pair.includes(task)).map(([a, b]) => [moved(a), moved(b)]),
      oneOf: oneOf.map((group) => group.filter((other) => other !== task).map(moved)),
    },
    orders: leaveOut(orders, task).map((order) => ({
      ...order,
      visits: order.visits.map((visit) =>
        visit.kind === 'task' ? { ...visit, task: moved(visit.task) } : visit,
      ),
    })),
  };
}

/** Whether the order holds with one task dropped. The search ends at the first better route. */
export function dropVerdict(planned: PlannedWeek, task: number, stop: Stop): number {
  const { week, orders } = without(planned, task);
  const patched = standingOf(week, orders);
  if (!patched) return BREAKS;

  const [old, trip] = [plainTrip(planned.week), plainTrip(week)];
  const knownRoute = trip && routeOf(trip, patched);
  if (!trip || !knownRoute) {
    const plan = planWeek(startingFrom(week, orders), { seed: 1, stop });
    if (beats(standingOf(week, plan.days)!, patched)) return BREAKS;
    return plan.status === 'optimal' ? HOLDS : UNKNOWN;
  }

  const cost = patched.checked.travelSeconds;
  const rise = old ? leastRiseFrom(old, trip, { kind: 'remove', task }) : -Infinity;
  if (cost <= planned.lowerBoundSeconds + rise) return HOLDS;
  const outcome = solve(trip.problem, {
    seed: 1,
    knownRoute,
    stop: (step, best) => best < cost || stop(step, best),
  });
  if ('cost' in outcome && outcome.cost < cost) return BREAKS;
  return outcome.status === 'optimal' ? HOLDS : UNKNOWN;
}
