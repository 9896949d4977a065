import { sum } from '../../../src-shared/sum.ts';
import { dayWith, leaveOut, orderOn, tasksOf, withOrder } from '../model/orders.ts';
import { isOpenTo, isPlaceClosed } from '../model/shifts.ts';
import type { DayOrder, WeekProblem } from '../model/week.ts';

/** Of the days that could take a sheet, so many are tried. */
const MOST_TAKERS = 6;

type Taker = Pick<DayOrder, 'team' | 'day'>;

/** The days of `orders` over which a sheet's tasks are spread. */
export function piecesOf(sheet: DayOrder, orders: readonly DayOrder[]): DayOrder[] {
  return [...new Set(tasksOf(sheet).flatMap((task) => dayWith(orders, task) ?? []))];
}

export function cutCount(sheets: readonly DayOrder[], orders: readonly DayOrder[]): number {
  return sum(sheets, (sheet) => Math.max(0, piecesOf(sheet, orders).length - 1));
}

/** The days that might take a whole sheet: free ones first, then the earliest, then its own team's. */
export function takersOf(problem: WeekProblem, sheet: DayOrder, orders: DayOrder[]): Taker[] {
  const own = new Set(tasksOf(sheet));
  const isBusy = (slot: Taker): number =>
    Number(tasksOf(orderOn(orders, slot)).some((task) => !own.has(task)));
  const isOthers = ({ team }: Taker): number => Number(team !== sheet.team);
  const mayTake = ({ team, day }: Taker): boolean => {
    const crew = problem.teams[team]!;
    const tasks = [...own].map((task) => problem.tasks[task]!);
    return (
      crew.daySeconds[day]! > sum(tasks, ({ seconds }) => seconds) &&
      !crew.isLeaving &&
      !orderOn(problem.pinnedDays ?? [], { team, day }) &&
      tasks.every((task) => isOpenTo(task, team, day) && !isPlaceClosed(crew, day, task.place))
    );
  };
  return problem.teams
    .flatMap(({ daySeconds }, team) => daySeconds.map((_, day) => ({ team, day })))
    .filter(mayTake)
    .sort((a, b) => isBusy(a) - isBusy(b) || a.day - b.day || isOthers(a) - isOthers(b))
    .slice(0, MOST_TAKERS);
}

/** `orders`, with all of a sheet's tasks after whatever else `taker` has. It may break any rule. */
export function handedTo(taker: Taker, sheet: DayOrder, orders: DayOrder[]): DayOrder[] {
  const rest = tasksOf(sheet).reduce((left, task) => leaveOut(left, task), orders);
  const own = orderOn(rest, taker) ?? { ...taker, visits: [] };
  return withOrder(rest, { ...own, visits: [...own.visits, ...sheet.visits] });
}
