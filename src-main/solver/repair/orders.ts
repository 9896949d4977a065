import type { DayOrder } from '../week/problem.ts';

type Slot = Pick<DayOrder, 'team' | 'day'>;

export function tasksOf(order: DayOrder | undefined): number[] {
  return order?.visits.flatMap((visit) => (visit.kind === 'task' ? visit.task : [])) ?? [];
}

export function orderOn(orders: readonly DayOrder[], { team, day }: Slot): DayOrder | undefined {
  return orders.find((order) => order.team === team && order.day === day);
}

/** `orders`, with `order` in the place of whatever its team did that day. */
export function withOrder(orders: readonly DayOrder[], order: DayOrder): DayOrder[] {
  const replaced = orderOn(orders, order);
  return [...orders.filter((other) => other !== replaced), order];
}

/** In whatever order. */
export function haveSameTasks(a: DayOrder, b: DayOrder): boolean {
  return new Set(tasksOf(a)).symmetricDifference(new Set(tasksOf(b))).size === 0;
}

/** Whether `orders` has the same tasks in the same order on that team's day. */
export function isKeptIn(orders: readonly DayOrder[], order: DayOrder): boolean {
  return tasksOf(orderOn(orders, order)).join() === tasksOf(order).join();
}

/** The tasks that both plans do, but by another team or on another day. */
export function movedTasks(earlier: readonly DayOrder[], later: readonly DayOrder[]): number[] {
  const planned = new Set(earlier.flatMap(tasksOf));
  return later.flatMap((order) => {
    const stayed = new Set(tasksOf(orderOn(earlier, order)));
    return tasksOf(order).filter((task) => planned.has(task) && !stayed.has(task));
  });
}
