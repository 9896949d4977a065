import {
  isAtStock,
  isSameDay,
  isTaskStop,
  type PlanContent,
  type PlanDay,
  type Repair,
  keyOf,
  type TeamDay,
} from '../../../src-shared/planning/plan.ts';
import { type Round, taskKey } from '../../../src-shared/planning/round.ts';
import { basesOf } from '../../solver/model/nights.ts';
import { orderOn } from '../../solver/model/orders.ts';
import { withParking } from '../../solver/model/parking.ts';
import type { DayOrder, WeekProblem } from '../../solver/model/week.ts';
import { orderOfDay } from './day-orders.ts';
import type { PreparedRest } from './prepare-rest.ts';

/**
 * The sheets that the teams still mean to follow. That of a team in the field begins where it is,
 * and one that has been walked to its end is gone.
 */
export function sheetsInHand({ days }: PlanContent, repair: Repair): PlanDay[] {
  return days.flatMap((day) => {
    if (day.day !== repair.day) return day.day < repair.day ? [] : day;
    const { where, siteId } = repair.teams[day.team - 1]!;
    const recorded = repair.past.find((past) => isSameDay(past, day))?.tasks ?? [];
    const ahead = day.stops.filter(
      (stop) =>
        !recorded.some((task) => task.number === stop.number && task.siteId === stop.siteId),
    );
    const isWalkingDay = where !== 'finished' && !day.stops.some(isTaskStop);
    if (where !== 'field') return ahead.some(isTaskStop) || isWalkingDay ? day : [];
    const here = day.stops.findIndex((stop) => isTaskStop(stop) && stop.siteId === siteId);
    const onward = day.stops.slice(Math.max(0, here) + 1).filter((stop) => ahead.includes(stop));
    return { ...day, stops: [{ ...day.stops[0]!, task: 'start' as const }, ...onward] };
  });
}

/** Only the tasks that `round` still has, by days counted from the first after `pastDays`. */
export function tasksBySheet(round: Round, days: readonly PlanDay[], pastDays: number): DayOrder[] {
  const indexes = new Map(round.tasks.map((task, index) => [taskKey(task), index]));
  return days.map(({ team, day, stops }) => ({
    team: team - 1,
    day: day - 1 - pastDays,
    visits: stops
      .filter(isTaskStop)
      .flatMap((stop) => indexes.get(keyOf(stop)) ?? [])
      .map((task) => ({ kind: 'task', task })),
  }));
}

/** A sheet as the solver sees it. One that has lost a task, or is half walked, is parked anew. */
export function orderOfSheet(prepared: PreparedRest, sheet: PlanDay): DayOrder {
  const day = { ...sheet, day: sheet.day - prepared.repair.day + 1 };
  const isWhole =
    day.stops[0]!.task !== 'start' &&
    day.stops
      .filter(isTaskStop)
      .every((stop) => prepared.round.tasks.some((task) => taskKey(task) === keyOf(stop)));
  const order = orderOfDay(prepared, day);
  return isWhole ? order : withParking(prepared.problem, order);
}

/** A team that cannot be reached walks the sheets that it has, up to its next night at a station. */
export function withSheetsHeld(
  { problem, repair }: PreparedRest,
  earlier: DayOrder[],
): WeekProblem {
  const held = repair.teams.flatMap(({ where, outFromDay }, team): DayOrder[] => {
    if (where !== 'asPlanned' || (outFromDay ?? Infinity) <= repair.day) return [];
    const { wakesAt } = problem.teams[team]!;
    const days = [
      orderOn(earlier, { team, day: 0 }) ?? { team, day: 0, visits: [], bed: wakesAt, wakesAt },
    ];
    for (;;) {
      const { bed = problem.base, day } = days.at(-1)!;
      const next = !basesOf(problem).includes(bed) && orderOn(earlier, { team, day: day + 1 });
      if (!next) return days;
      days.push(next);
    }
  });
  return { ...problem, pinnedDays: [...(problem.pinnedDays ?? []), ...held] };
}

/** What a ranger acts on: where to go, what to do there, what to take from a station, and where to sleep. */
function instructionsOf({ stops }: PlanDay, isResumed: boolean): string {
  return JSON.stringify(
    stops.flatMap((stop, index) => {
      const { task, lon, lat, cameras, load, vehicleLoad, device, ownKind, deviceLoads } = stop;
      if ((index === 0 && !isAtStock(stop)) || (isResumed && task === 'park')) return [];
      const loads = task === 'base' || task === 'dropOff';
      return [
        [task, lon, lat, loads ? [load + vehicleLoad, deviceLoads] : [cameras, device, ownKind]],
      ];
    }),
  );
}

/** Which of `days` need a new sheet, and which of the sheets in hand have no day any more. */
function changedSheets(
  inHand: readonly PlanDay[],
  days: readonly PlanDay[],
): Pick<Repair, 'reprint' | 'withdrawn'> {
  const teamDay = ({ team, day }: TeamDay): TeamDay => ({ team, day });
  const isInHand = (day: PlanDay): boolean => {
    const sheet = inHand.find((each) => isSameDay(each, day));
    const isResumed = day.stops[0]!.task === 'start';
    return !!sheet && instructionsOf(sheet, isResumed) === instructionsOf(day, isResumed);
  };
  return {
    reprint: days.filter((day) => !isInHand(day)).map(teamDay),
    withdrawn: inHand.filter((sheet) => !days.some((day) => isSameDay(day, sheet))).map(teamDay),
  };
}

/** Adds the sheets that `days` change to those of the repair, which may not have been printed yet. */
export function withEditedSheets(
  repair: Repair,
  inHand: readonly PlanDay[],
  days: readonly PlanDay[],
): Repair {
  const edit = changedSheets(inHand, days);
  const isAmong = (list: readonly TeamDay[], day: TeamDay): boolean =>
    list.some((other) => isSameDay(other, day));
  return {
    ...repair,
    reprint: days
      .filter((day) => isAmong([...repair.reprint, ...edit.reprint], day))
      .map(({ team, day }) => ({ team, day })),
    withdrawn: [...repair.withdrawn, ...edit.withdrawn].filter((day) => !isAmong(days, day)),
  };
}
