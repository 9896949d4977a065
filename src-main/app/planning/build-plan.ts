import {
  isSameDay,
  type PlanContent,
  type PlanViolation,
  type UndoneTask,
} from '../../../src-shared/planning/plan.ts';
import { subjectOf } from '../../../src-shared/records/records.ts';
import { checkWeek } from '../../solver/model/check-week.ts';
import { hopelessTasks } from '../../solver/model/reasons.ts';
import type {
  CheckedWeek,
  DayOrder,
  TimedDay,
  Undone,
  Violation,
} from '../../solver/model/week.ts';
import { closedReason, withClosedDates } from './closed-work.ts';
import type { WorkingDay } from './daylight.ts';
import type { Found } from './find-order.ts';
import { planDay } from './plan-days.ts';
import { type PreparedRound, workingDayOf } from './prepare-round.ts';

const TIME_REASONS: Undone['reason'][] = [
  'tooFar',
  'notDue',
  'noWorkingDay',
  'pinnedDayOff',
  'pinnedDayFull',
];

/** Times and judges any order. Doses are counted whether or not they were the aim. */
export function checkOrders({ problem, travel }: PreparedRound, orders: DayOrder[]): CheckedWeek {
  // The problem's days may be counted from a repair, and the travel's are the round's.
  const otherDays = problem.otherDays?.map((other) => ({
    ...other,
    exposure: travel.otherDays?.find((own) => own.walkSeconds === other.walkSeconds)?.exposure,
  }));
  return checkWeek({ ...problem, exposure: travel.exposure, otherDays }, orders);
}

/** The tasks for which no day is long enough, once each day has the limit that `longer` gives. */
function beyondReach(
  prepared: PreparedRound,
  longer: (day: WorkingDay, isWhole: boolean) => number | undefined,
): Set<number> {
  const { problem, days } = prepared;
  const teams = problem.teams.map((crew, team) => ({
    ...crew,
    daySeconds: crew.daySeconds.map((seconds, day) => {
      const own = workingDayOf(prepared, { team, day });
      const isWhole = own.startClock === days[day]!.startClock;
      return seconds === own.limitSeconds ? (longer(own, isWhole) ?? seconds) : seconds;
    }),
  }));
  const hopeless = hopelessTasks({ ...problem, teams });
  return new Set(
    hopeless.flatMap(({ task, reason }) => (TIME_REASONS.includes(reason) ? task : [])),
  );
}

/** Why a task fits into no day, where that is the doing of the sun or of the round's sureness. */
function darkReasons(prepared: PreparedRound): Map<number, UndoneTask['reason']> {
  const { round, days, firstDays = [] } = prepared;
  const fullSeconds = Math.floor(3_600 * (round.dayHours ?? 0));
  const isKeptSure = [...days, ...firstDays].some(({ unsureSeconds }) => unsureSeconds);
  const isCut = days.some(({ limitSeconds }) => (limitSeconds ?? Infinity) < fullSeconds);
  if (!isCut && !isKeptSure) return new Map();
  const asItIs = beyondReach(prepared, () => undefined);
  const unsure = isKeptSure ? beyondReach(prepared, (day) => day.unsureSeconds) : asItIs;
  const inFullDays = beyondReach(prepared, (day, isWhole) =>
    isWhole ? fullSeconds : day.unsureSeconds,
  );
  return new Map(
    [...asItIs.difference(inFullDays)].map((task) => [
      task,
      unsure.has(task) ? 'noDaylight' : 'notSure',
    ]),
  );
}

function undoneTasks(prepared: PreparedRound, undone: Undone[]): UndoneTask[] {
  const { round, places, troubles, problem } = prepared;
  const inTheDark = undone.length > 0 ? darkReasons(prepared) : undefined;
  return undone.map((left) => {
    const { task, reason } = left;
    const { siteId, kind } = round.tasks[task]!;
    const { pin } = problem.tasks[task]!;
    const place = places[task + 1]!;
    const isOff = troubles.some(({ site, cause }) => site === place.site && cause === 'offTerrain');
    const why = isOff ? 'offTerrain' : (inTheDark?.get(task) ?? reason);
    return {
      ...place,
      siteId,
      task: kind,
      ...subjectOf(round.tasks[task]!),
      reason: why,
      ...closedReason(prepared, task, why),
      ...('needed' in left && { needed: left.needed }),
      ...(pin && { pin: { team: pin.team + 1, day: pin.day + 1 } }),
    };
  });
}

function amountOf(violation: Violation): number {
  if ('overSeconds' in violation) return violation.overSeconds;
  if ('cameras' in violation) return violation.cameras;
  return 'days' in violation ? violation.days : 0;
}

function otherTaskOf(violation: Violation): number | undefined {
  if ('waitsFor' in violation) return violation.waitsFor;
  return 'other' in violation ? violation.other : undefined;
}

/** The rule that a day breaks by running over: that which sets its limit. */
function overrun(day: WorkingDay): PlanViolation['cause'] {
  const { startClock, limitSeconds, backByClock, unsureSeconds } = day;
  if (unsureSeconds) return 'notSure';
  return startClock + (limitSeconds ?? Infinity) === backByClock ? 'afterDark' : 'dayTooLong';
}

function planViolation(
  prepared: PreparedRound,
  timed: TimedDay[],
  violation: Violation,
): PlanViolation {
  const { days, places, round } = prepared;
  const { startClock, limitSeconds, backByClock } = days[violation.day]!;
  // The checker takes a day with no daylight left for a day off.
  const startsInDark = violation.cause === 'dayOff' && limitSeconds === 0 && backByClock !== null;
  const seconds = timed.find((day) => isSameDay(day, violation))?.seconds ?? 0;
  const cause =
    violation.cause === 'dayTooLong' ? overrun(workingDayOf(prepared, violation)) : violation.cause;
  const other = otherTaskOf(violation);
  const device = 'device' in violation ? round.devices?.[violation.device ?? -1]?.name : undefined;
  return {
    cause: startsInDark ? 'afterDark' : cause,
    team: violation.team + 1,
    day: violation.day + 1,
    stop: violation.stop,
    amount: startsInDark ? startClock + seconds - backByClock : amountOf(violation),
    other: other === undefined ? '' : places[other + 1]!.site,
    ...(device && { device }),
  };
}

/** An order of which nothing is proven. */
export function unprovenOrder(orders: DayOrder[]): Found {
  const unknown = { lowerBoundSeconds: 0, nearestFirstSeconds: null, seed: 0, steps: 0 };
  return { orders, status: 'feasible', clusters: [], ...unknown };
}

/** The plan of any order, solved or made by hand, but for its paths: `traceLegs` adds those. */
export function buildPlan(prepared: PreparedRound, found: Found): PlanContent {
  const { round, walk, basis, places, troubles, load, camerasMoved } = prepared;
  const { orders, clusters, status, lowerBoundSeconds, nearestFirstSeconds, seed, steps } = found;
  const checked = checkOrders(prepared, orders);
  const days = checked.days.map((day) => planDay(prepared, day));
  const violations = checked.violations.map((each) => planViolation(prepared, checked.days, each));
  return {
    status,
    lowerBoundSeconds: Math.min(lowerBoundSeconds, checked.travelSeconds),
    nearestFirstSeconds,
    seed,
    steps,
    aimCosts: [],
    byHand: false,
    travelSeconds: checked.travelSeconds,
    round,
    walk,
    ...(load && { learned: { camerasMoved } }),
    basis,
    base: places[0]!,
    days,
    undone: undoneTasks(prepared, checked.undone),
    violations: withClosedDates(prepared, days, violations),
    troubles,
    clusters: clusters
      .map((tasks) => [...new Set(tasks.map((task) => round.tasks[task]!.siteId))])
      .filter((siteIds) => siteIds.length > 1),
  };
}
