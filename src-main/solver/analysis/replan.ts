import type { Stop } from '../effort.ts';
import { planWeek, type WeekOptions } from '../fleet/plan-week.ts';
import { ranked } from '../model/aims.ts';
import { checkWeek } from '../model/check-week.ts';
import { dayWith } from '../model/orders.ts';
import { isSolution, type SolveOptions } from '../model/problem.ts';
import { orderOfRoute, routeOfOrders, singleRoute } from '../model/trip.ts';
import type { CheckedWeek, DayOrder, WeekPlan, WeekProblem } from '../model/week.ts';
import { solve } from '../solve.ts';

type Options = Pick<SolveOptions, 'seed' | 'stop' | 'prove'> &
  Pick<WeekOptions, 'highs' | 'bounds'>;
/** The stopping rule for a search that begins now, and may use this share of the whole effort. */
export type StopAfter = (share: number) => Stop;

/** Undefined if the orders break a rule. */
export function validPlan(week: WeekProblem, orders: DayOrder[]): CheckedWeek | undefined {
  const checked = checkWeek(week, orders);
  return checked.violations.length === 0 ? checked : undefined;
}

/** By the week's aim, and the first of equals. A search's `choices` show the least walking. */
export function bestOf(
  week: WeekProblem,
  plans: CheckedWeek[],
  choices: WeekPlan['choices'] = [],
): CheckedWeek {
  const others = choices.map(({ orders }) => checkWeek(week, orders));
  return ranked(week.aim ?? 'fair', [...plans, ...others])[0]!;
}

/** Lets a search set out from a plan, at this price for each task that changes team or day. */
export function startingFrom(week: WeekProblem, days: DayOrder[], changeSeconds = 0): WeekProblem {
  return { ...week, earlier: { days, changeSeconds } };
}

/** The week in which every task of `orders` keeps its team and day, in any order within it. */
export function withSplitKept(week: WeekProblem, orders: DayOrder[]): WeekProblem {
  const tasks = week.tasks.map((task, index) => {
    const home = dayWith(orders, index);
    return home ? { ...task, pin: { team: home.team, day: home.day } } : task;
  });
  return { ...week, tasks };
}

/** Searches on from `orders`, in this thread. */
export function replan(week: WeekProblem, orders: DayOrder[], options: Options): WeekPlan {
  const trip = singleRoute(week);
  const outcome =
    trip && solve(trip.problem, { ...options, knownRoute: routeOfOrders(trip, orders) });
  if (!outcome || !isSolution(outcome)) return planWeek(startingFrom(week, orders), options);
  const { status, lowerBound: lowerBoundSeconds, steps, routes } = outcome;
  const checked = checkWeek(week, [orderOfRoute(trip, routes[0]!)]);
  return { ...checked, status, lowerBoundSeconds, steps, choices: [] };
}
