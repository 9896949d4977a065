import type { Stop } from '../../effort.ts';
import { dayWith, leaveOut } from '../../model/orders.ts';
import type { DayOrder } from '../../model/week.ts';
import type { PlannedWeek } from './cheap-tests.ts';
import { type ChangedWeek, reparked } from './patch.ts';
import { verdictAlone } from './verdict-alone.ts';

/** The later tasks move up by one, and the rules that name this one lapse. */
function without(
  { week, orders }: Pick<PlannedWeek, 'week' | 'orders'>,
  task: number,
): ChangedWeek {
  const moved = (other: number): number => (other > task ? other - 1 : other);
  const renumbered = (order: DayOrder): DayOrder => ({
    ...order,
    visits: order.visits.map((visit) =>
      visit.kind === 'task' ? { ...visit, task: moved(visit.task) } : visit,
    ),
  });
  const { before = [], oneOf = [], pinnedDays = [], nights } = week;
  return {
    edit: { kind: 'remove', task },
    week: {
      ...week,
      tasks: week.tasks.toSpliced(task, 1),
      before: before.filter((pair) => !pair.includes(task)).map(([a, b]) => [moved(a), moved(b)]),
      oneOf: oneOf.map((group) => group.filter((other) => other !== task).map(moved)),
      pinnedDays: pinnedDays.map(renumbered),
      nights: nights && {
        ...nights,
        tents: nights.tents.filter((place) => place !== week.tasks[task]!.place),
      },
    },
    orders: reparked(week, leaveOut(orders, task), dayWith(orders, task)).map(renumbered),
  };
}

/** Whether the order holds with a site's tasks dropped. They are given in rising order. */
export function dropVerdict(planned: PlannedWeek, tasks: number[], stop: Stop): number {
  const changed = tasks.slice(0, -1).reduceRight(without, without(planned, tasks.at(-1)!));
  return verdictAlone(planned, changed, stop).verdict;
}
