import type { Stop } from '../effort.ts';
import { planWeek } from '../fleet/plan-week.ts';
import { isBetter } from '../model/aims.ts';
import { checkWeek } from '../model/check-week.ts';
import {
  dayWith,
  haveSameTasks,
  isKeptIn,
  movedTasks,
  orderOn,
  tasksOf,
  withOrder,
} from '../model/orders.ts';
import type { DayOrder, WeekPlan, WeekProblem } from '../model/week.ts';
import { bestOf, replan, startingFrom, type StopAfter, withSplitKept } from './replan.ts';
import { cutCount, handedTo, piecesOf, takersOf } from './whole-sheets.ts';

/** More than any move can save. */
const CHANGE_SECONDS = 86_400;
/** How the effort is divided. */
const SHARES = { fewestMoves: 0.25, fewestDays: 0.15, whole: 0.1, order: 0.1, best: 0.4 };

export interface RepairedWeek {
  leastChange: DayOrder[];
  best: WeekPlan;
  /** If not, the least change is as good, and what is proven of `best` holds for it too. */
  isBestBetter: boolean;
}

interface RepairOptions {
  seed: number;
  stopAfter: StopAfter;
  /** The tasks left of every sheet, also of those whose day is past. `earlier` unless stated. */
  sheets?: DayOrder[];
}

/** Two ways to go on from `earlier`, the orders as they were planned, which may no longer hold. */
export function repairWeek(
  problem: WeekProblem,
  earlier: DayOrder[],
  { seed, stopAfter, sheets = earlier }: RepairOptions,
): RepairedWeek {
  const priced = startingFrom(problem, earlier, CHANGE_SECONDS);
  const search = (week: WeekProblem, stop: Stop): DayOrder[] => planWeek(week, { seed, stop }).days;

  /** The search reorders a day freely. This restores its earlier order, where the rules allow. */
  function inEarlierOrder(orders: DayOrder[]): DayOrder[] {
    const chains = orders.flatMap((order) => {
      const present = new Set(tasksOf(order));
      const sheet = orderOn(earlier, order) ?? sheets.find((each) => haveSameTasks(each, order));
      const stayed = tasksOf(sheet).filter((task) => present.has(task));
      return stayed.slice(1).map((task, index): [number, number] => [stayed[index]!, task]);
    });
    const held = {
      ...withSplitKept(problem, orders),
      before: [...(problem.before ?? []), ...chains],
    };
    const fitted = search(startingFrom(held, orders), stopAfter(SHARES.order));
    const { faults } = checkWeek(problem, orders).score;
    const handedOn = orders.flatMap((order) => {
      const sheet = !orderOn(earlier, order) && sheets.find((each) => haveSameTasks(each, order));
      return sheet ? { ...order, visits: sheet.visits } : [];
    });
    return [...fitted, ...handedOn, ...earlier].reduce((kept, order) => {
      const present = orderOn(kept, order);
      if (!present || !haveSameTasks(present, order)) return kept;
      const tried = withOrder(kept, order);
      return checkWeek(problem, tried).score.faults <= faults ? tried : kept;
    }, orders);
  }

  /** Less is better: the work left out, the tasks moved, the sheets cut up or changed, and the end. */
  function disruptionOf(orders: DayOrder[]): number[] {
    const rewritten = orders.filter((order) => !isKeptIn(earlier, order)).length;
    const withdrawn = earlier.filter((order) => !orderOn(orders, order)).length;
    const { score } = checkWeek({ ...priced, exposure: undefined }, orders);
    const changes = [movedTasks(earlier, orders).length, cutCount(sheets, orders)];
    return [score.faults, score.undoneWeight, ...changes, rewritten + withdrawn, score.lastDay];
  }

  /** Holds each changed day in turn as it was, with the unchanged ones, to reprint few sheets. */
  function onFewerDays(orders: DayOrder[]): DayOrder[] {
    const { pinnedDays: given = [] } = problem;
    const free = earlier.filter((order) => !orderOn(given, order));
    const changed = free.filter((order) => !isKeptIn(orders, order));
    return changed.reduce((least, spared) => {
      const stop = stopAfter(SHARES.fewestDays / changed.length);
      if (isKeptIn(least, spared) || stop(0, 0)) return least;
      const pinnedDays = [...given, spared, ...free.filter((order) => isKeptIn(least, order))];
      const days = search({ ...priced, pinnedDays }, stop);
      return isBetter(disruptionOf(days), disruptionOf(least)) ? days : least;
    }, orders);
  }

  /** Tasks that move anyway cost the search nothing to share out. This hands each sheet on whole. */
  function withSheetsWhole(orders: DayOrder[]): DayOrder[] {
    const isCut = (sheet: DayOrder, within: DayOrder[]): boolean =>
      piecesOf(sheet, within).length > 1 &&
      !piecesOf(sheet, within).includes(orderOn(within, sheet)!);
    const cut = sheets.filter((sheet) => isCut(sheet, orders));
    return cut.reduce((least, given) => {
      if (!isCut(given, least)) return least;
      const visits = tasksOf(given)
        .filter((task) => dayWith(least, task))
        .map((task) => ({ kind: 'task' as const, task }));
      const sheet = { ...given, visits };
      // The pieces of other sheets may have to make room.
      const loose = new Set(
        cut.filter((other) => other !== given && isCut(other, least)).flatMap(tasksOf),
      );
      const takers = takersOf(problem, sheet, least);
      return takers.reduce((kept, taker) => {
        const start = handedTo(taker, sheet, least);
        const tasks = withSplitKept(problem, start).tasks.map((task, index) =>
          loose.has(index) ? problem.tasks[index]! : task,
        );
        const stop = stopAfter(SHARES.whole / cut.length / takers.length);
        const days = search(startingFrom({ ...problem, tasks }, start), stop);
        return isBetter(disruptionOf(days), disruptionOf(kept)) ? days : kept;
      }, least);
    }, orders);
  }

  const fewestMoves = inEarlierOrder(search(priced, stopAfter(SHARES.fewestMoves)));
  const fewestDays = onFewerDays(fewestMoves);
  const whole = withSheetsWhole(fewestDays);
  const leastChange = whole === fewestMoves ? fewestMoves : inEarlierOrder(whole);
  const best = replan(problem, leastChange, { seed, stop: stopAfter(SHARES.best) });
  const least = checkWeek(problem, leastChange);
  return {
    leastChange,
    best,
    isBestBetter: bestOf(problem, [least, best], best.choices) !== least,
  };
}
