import { type Handling, handlingOf } from '../cameras.ts';
import type { TimedDay, TimedStop, Violation, WeekProblem } from '../problem.ts';
import { drives, roomOf, startOn } from '../teams.ts';

/** Cameras in a pack, or with a team as a whole. */
interface Holding {
  usable: number;
  held: number;
  /** Those that will count as stock at the base. */
  working: number;
}

/**
 * Fills in the loads of days given in order, and judges them. A team takes the fewest cameras that
 * will do. It can draw on what the teams before it left that morning, and on what it brings in
 * itself; other teams get those from the next day.
 */
export function loadDays(problem: WeekProblem, days: TimedDay[], violations: Violation[]): void {
  let [stock, unclaimed, today] = [problem.spares, 0, -1];
  for (const day of days) {
    if (day.day !== today) [today, unclaimed] = [day.day, stock];
    const { peak, net } = loadDay(problem, day, unclaimed, violations);
    unclaimed -= peak;
    stock -= net;
  }
}

function loadDay(
  problem: WeekProblem,
  { team: teamIndex, day, stops }: TimedDay,
  unclaimed: number,
  violations: Violation[],
): { peak: number; net: number } {
  const team = problem.teams[teamIndex]!;
  const room = roomOf(problem, team);
  const hasVehicle = drives(problem, team);
  const handlings = stops.map(({ task }) =>
    task === undefined ? undefined : handlingOf(problem, problem.tasks[task]!),
  );
  const wantedUntil = (from: number, isEnd: (stop: TimedStop) => boolean): number => {
    const end = stops.findIndex((stop, index) => index > from && isEnd(stop));
    return camerasWanted(handlings.slice(from, Math.max(from, end)));
  };
  const { cameras = 0, broken = 0 } = startOn(team, day) ?? {};
  let all = holding(cameras, broken);
  let pack = all;
  let [peak, net] = [0, 0];

  stops.forEach((stop, index) => {
    const report = (cause: 'noCamera' | 'overCarry' | 'vehicleFull', count: number): void => {
      if (count > 0) violations.push({ team: teamIndex, day, stop: index, cause, cameras: count });
    };
    if (stop.kind === 'base') {
      net -= all.working;
      const wanted = wantedUntil(index, ({ kind }) => kind === 'base');
      all = pack = holding(Math.min(wanted, room, unclaimed - net));
      net += all.working;
      peak = Math.max(peak, net);
    }
    const handling = handlings[index];
    if (handling) {
      const missing = Math.max(0, handling.placed - pack.usable);
      for (const each of new Set([all, pack])) handle(each, handling, missing);
      report('noCamera', missing);
      if (handling.heldChange > 0) report('overCarry', pack.held - team.carry);
      if (handling.heldChange > 0 && hasVehicle) report('vehicleFull', all.held - room);
    } else if (hasVehicle) {
      const wanted = wantedUntil(index, ({ kind }) => kind !== 'task');
      pack = holding(Math.min(wanted, team.carry, all.usable));
    }
    stop.load = pack.held;
    stop.unusable = pack.held - pack.usable;
    stop.vehicleLoad = all.held - pack.held;
  });
  return { peak, net };
}

function holding(cameras: number, broken = 0): Holding {
  return { usable: cameras, held: cameras + broken, working: cameras };
}

/** The `missing` cameras are not placed, so they do not leave the holding. */
function handle(cameras: Holding, handling: Handling, missing: number): void {
  cameras.usable += handling.reusable - handling.placed + missing;
  cameras.held += handling.heldChange + missing;
  cameras.working += handling.stockChange + missing;
}

/** The fewest cameras with which a stretch can be begun. */
function camerasWanted(handlings: (Handling | undefined)[]): number {
  let [wanted, usable] = [0, 0];
  for (const { placed, reusable } of handlings.filter((handling) => handling !== undefined)) {
    wanted = Math.max(wanted, placed - usable);
    usable += reusable - placed;
  }
  return wanted;
}
