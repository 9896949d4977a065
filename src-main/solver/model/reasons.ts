import { sum } from '../../../src-shared/sum.ts';
import { least } from '../cheapest.ts';
import { DayClock } from './day-clock.ts';
import { type Need, needsOf } from './needs.ts';
import { basesOf, firstDayOf, homeOf } from './nights.ts';
import { orderOn } from './orders.ts';
import { type Reach, reachOf } from './reach.ts';
import { isOpenTo, isPlaceClosed, packOf, shiftOf, type ShiftRules, sparesOf } from './shifts.ts';
import { cargoOf, stretchOf } from './stretch.ts';
import type { TimedDay, Undone, UndoneReason, WeekProblem, WeekTask } from './week.ts';

/** The tasks that no plan can do, whatever else is left out. */
export function hopelessTasks(problem: WeekProblem, reach = reachOf(problem)): Undone[] {
  const stocks = sparesOf(problem).map((_, cargo) => stockInAll(problem, cargo));
  const reasons = problem.tasks.map((task) =>
    obstacleTo(problem, task, reach, stocks[cargoOf(task)]!),
  );
  const { needs } = needsOf(problem);
  const possible = possibleNeeds(needs, (task) => !reasons[task]);
  for (const { tasks, earlier } of needs) {
    const awaited = earlier.find((need) => !possible.has(need));
    if (awaited === undefined) continue;
    const waitsFor = needs[awaited]!.tasks[0]!;
    for (const task of tasks) reasons[task] ??= { reason: 'waits', waitsFor };
  }
  return reasons.flatMap((reason, task) => (reason ? [{ ...reason, task }] : []));
}

/** What a plan leaves out, and why. */
export function undoneTasks(problem: WeekProblem, days: TimedDay[]): Undone[] {
  const done = new Set(days.flatMap(tasksOf));
  const { needs } = needsOf(problem);
  const isMet = (need: Need): boolean => need.tasks.some((task) => done.has(task));
  const unmet = needs.filter((need) => !isMet(need));
  if (unmet.length === 0) return [];

  const reach = reachOf(problem);
  const hopeless = new Map(hopelessTasks(problem, reach).map((undone) => [undone.task, undone]));
  const explain = ({ tasks, earlier }: Need): Undone => {
    const task = tasks.find((member) => !hopeless.has(member));
    if (task === undefined) return hopeless.get(tasks[0]!)!;
    const awaited = earlier.map((need) => needs[need]!).find((need) => !isMet(need));
    if (awaited) return { task, reason: 'waits', waitsFor: awaited.tasks[0]! };
    return { task, ...shortageFor(problem, problem.tasks[task]!, reach, days) };
  };
  return unmet.map(explain).sort((a, b) => a.task - b.task);
}

function tasksOf({ stops }: TimedDay): number[] {
  return stops.flatMap(({ task }) => task ?? []);
}

/** Those with a possible task and only possible needs before them, which leaves out cycles. */
function possibleNeeds(needs: Need[], isPossible: (task: number) => boolean): Set<number> {
  const possible = new Set<number>();
  const admit = (index: number): void => {
    const { tasks, earlier } = needs[index]!;
    if (tasks.some(isPossible) && earlier.every((need) => possible.has(need))) possible.add(index);
  };
  for (const index of needs.keys()) admit(index);
  for (const index of possible) needs[index]!.later.forEach(admit);
  return possible;
}

const shiftsByProblem = new WeakMap<WeekProblem, ShiftRules[]>();

/** The working days on which a task may be done. */
function shiftsFor(problem: WeekProblem, task: WeekTask): ShiftRules[] {
  if (!shiftsByProblem.has(problem)) {
    const all = problem.teams.flatMap(({ daySeconds, isLeaving }, team) =>
      daySeconds.flatMap((seconds, day) =>
        seconds > 0 && !isLeaving ? shiftOf(problem, team, day) : [],
      ),
    );
    shiftsByProblem.set(problem, all);
  }
  return shiftsByProblem
    .get(problem)!
    .filter(
      ({ team, day }) =>
        isOpenTo(task, team, day) && !isPlaceClosed(problem.teams[team]!, day, task.place),
    );
}

/** Whether a shift has the time for a task, and for the way there and on to a bed. */
export function hasTimeFor(shift: ShiftRules, task: WeekTask, { byDay }: Reach): boolean {
  const [out, back] = [byDay.out[task.place]!, byDay.back[task.place]!];
  if (out + back === Infinity || out + task.seconds + back > shift.limitSeconds) return false;
  if (!task.hours) return true;
  const clock = new DayClock({ ...shift, restSeconds: 0 });
  clock.advance(out, task.seconds, task.hours);
  return clock.lateSeconds === 0 && clock.seconds + back <= shift.daySeconds;
}

/** Why those shifts' teams cannot get to a task and home again, if none can. */
function trekObstacle(
  problem: WeekProblem,
  task: WeekTask,
  shifts: ShiftRules[],
  reach: Reach[],
): UndoneReason | undefined {
  const treks = [...new Set(shifts.map(({ team }) => team))].map((team) => ({
    ...reach[team]!.trekFor(task),
    workingDays: problem.teams[team]!.daySeconds.filter((seconds) => seconds > 0).length,
  }));
  const needed = least(treks, ({ nights }) => nights);
  if (needed === Infinity) return { reason: task.pin ? 'pinnedDayFull' : 'tooFar' };
  const allowed = treks.filter(({ nights }) => nights <= (problem.nights?.most ?? 0));
  if (allowed.length === 0) return { reason: 'nightsAway', needed };
  if (allowed.some(({ days, workingDays }) => days <= workingDays)) return undefined;
  return { reason: 'tooFewDays', needed: least(allowed, ({ days }) => days) };
}

function obstacleTo(
  problem: WeekProblem,
  task: WeekTask,
  reach: Reach[],
  stock: number,
): UndoneReason | undefined {
  if (reach.every(({ out, back }) => out[task.place]! + back[task.place]! === Infinity))
    return { reason: 'noWay' };
  const shifts = shiftsFor(problem, task);
  if (shifts.length === 0) {
    if (task.pin) return { reason: 'pinnedDayOff' };
    const isDated = task.firstDay !== undefined || task.lastDay !== undefined;
    return { reason: isDated ? 'notDue' : 'noWorkingDay' };
  }
  const obstacle =
    (problem.nights || problem.stations) && trekObstacle(problem, task, shifts, reach);
  if (obstacle) return obstacle;
  const able = (each: WeekTask): ShiftRules[] =>
    shifts.filter((shift) => hasTimeFor(shift, each, reach[shift.team]!));
  const inRange = able(task);
  if (inRange.length === 0) {
    if (able({ ...task, hours: undefined }).length > 0) return { reason: 'siteHours' };
    return { reason: task.pin ? 'pinnedDayFull' : 'tooFar' };
  }
  const { wanted: placed, held } = stretchOf(problem, task, cargoOf(task));
  const fits = inRange.some(({ team, carry }) => {
    const room = problem.devices?.[task.device ?? -1]?.carry ?? carry;
    return problem.teams[team]!.start || room >= Math.max(placed, held);
  });
  if (!fits) return { reason: 'noRoom' };
  return placed > stock ? { reason: 'noCamera' } : undefined;
}

/** Of a cargo, at those bases and in their teams' packs. */
function stockAtFirst(problem: WeekProblem, cargo: number, bases = basesOf(problem)): number {
  const spares = sparesOf(problem)[cargo]!;
  const teams = problem.teams.filter((team) => bases.includes(homeOf(problem, team)));
  return (
    sum(bases, (base) => spares[basesOf(problem).indexOf(base)] ?? 0) +
    sum(teams, (team) => Math.max(0, packOf(problem, team, firstDayOf(team), cargo).opening.stock))
  );
}

function stockInAll(problem: WeekProblem, cargo: number): number {
  const gains = problem.tasks.map((task) => Math.max(0, stretchOf(problem, task, cargo).stock));
  return stockAtFirst(problem, cargo) + sum(gains);
}

/** What those bases' teams do not place of a cargo, less what reaches a base too late. */
function stockLeft(problem: WeekProblem, days: TimedDay[], cargo: number, bases: number[]): number {
  const lastChance = Math.max(...problem.teams.map(({ daySeconds }) => daySeconds.length)) - 1;
  let left = stockAtFirst(problem, cargo, bases);
  for (const day of days) {
    if (!bases.includes(homeOf(problem, problem.teams[day.team]!))) continue;
    const comesBack = problem.baseCalls || day.day < lastChance;
    for (const task of tasksOf(day)) {
      const { usable, stock } = stretchOf(problem, problem.tasks[task]!, cargo);
      left += comesBack ? stock : usable;
    }
  }
  return left;
}

/** What ran out for a task that some other plan could do. */
function shortageFor(
  problem: WeekProblem,
  task: WeekTask,
  reach: Reach[],
  days: TimedDay[],
): UndoneReason {
  const [cargo, shifts] = [cargoOf(task), shiftsFor(problem, task)];
  const homes = [...Map.groupBy(shifts, ({ home }) => home)]
    .filter(([, own]) => !problem.stations || !trekObstacle(problem, task, own, reach))
    .map(([home]) => home);
  const { wanted } = stretchOf(problem, task, cargo);
  if (wanted > 0 && wanted > stockLeft(problem, days, cargo, homes)) return { reason: 'noCamera' };
  const free = shifts.filter((shift) => !orderOn(problem.pinnedDays ?? [], shift));
  if (free.length === 0) return { reason: 'daysPinned' };
  if (task.hours || free.every(({ daySeconds }) => daySeconds < Infinity))
    return { reason: task.pin ? 'pinnedDayFull' : 'noTime' };
  return { reason: task.kind === 'check' ? 'noWay' : 'noRoom' };
}
