import { isBetter } from '../../teams/annealing.ts';
import { agreedLastDay, undoneWeight } from '../aims.ts';
import { type Model, slotFor } from '../model.ts';
import { parkedRoute } from '../parking.ts';
import { BASE, isTask, routeOf } from '../route.ts';
import { Schedule } from '../schedule.ts';
import { anneal, type Incumbent } from './anneal.ts';
import type { Prices } from './prices.ts';
import { type Context, recreate } from './recreate.ts';
import { repair } from './repair.ts';
import { give, undoneNeeds } from './ruin.ts';

/** Rounds of annealing for each need, in the first cycle and at most. */
const FIRST_ROUNDS = 10;
const MOST_ROUNDS = 640;
/** The search has settled after this many cycles of full length that found nothing better. */
const PATIENCE = 2;

/** A valid first schedule: what still holds of the earlier plan, and the rest as early as it fits. */
export function firstSchedule(model: Model, context: Context): Schedule {
  const schedule = new Schedule(model);
  const { problem, handlings, slots, needOf, needs } = model;
  for (const order of problem.earlier?.days ?? []) {
    const slot = slotFor(slots, order);
    if (!slot || slot.pinned) continue;
    const taken = new Set<number>();
    const route = routeOf(order.visits).filter((entry) => {
      if (!isTask(entry)) return entry === BASE && problem.baseCalls;
      const need = needOf[entry]!;
      const isWanted = needs[need]!.tasks.includes(entry) && schedule.doneBy[need]! < 0;
      return isWanted && !taken.has(need) && taken.add(need);
    });
    give(schedule, slot, parkedRoute(problem, handlings, slot, route));
  }
  repair(schedule);
  fillUp(schedule, Infinity, context);
  return schedule;
}

/** Tries every undone need once more. */
export function fillUp(schedule: Schedule, horizon: number, context: Context): void {
  const prices: Prices = {
    horizon,
    day: 100 * context.landscape.tripSeconds,
    change: schedule.model.problem.earlier?.changeSeconds ?? 0,
    fairBurden: 0,
    overburden: 0,
  };
  recreate(schedule, undoneNeeds(schedule), prices, context);
}

/**
 * Works on the aims in turn: more tasks, then fewer days, then fair shares and less travel. No plan
 * that does every task ends before `earliestLastDay`.
 */
export function runCycle(
  best: Incumbent,
  cycle: number,
  earliestLastDay: number,
  context: Context,
): void {
  const { model } = best.schedule;
  const rounds = roundsPerNeed(cycle) * Math.max(10, model.needs.length);
  const fromBest = (): Schedule => new Schedule(model).copyFrom(best.schedule);
  const isComplete = (): boolean => undoneWeight(best.schedule) === 0;

  if (!isComplete()) {
    const isImpatient = cycle % 2 === 1 && undoneNeeds(best.schedule).length <= 5;
    const phase = { rounds, horizon: Infinity, enough: 0, isImpatient };
    anneal(fromBest(), { goal: 'fit', ...phase }, best, context);
  }

  const earliest = Math.max(0, isComplete() ? earliestLastDay : 0, agreedLastDay(best.schedule));
  for (let horizon = Infinity; best.schedule.lastDay() <= horizon;) {
    horizon = best.schedule.lastDay() - 1;
    if (horizon < earliest) break;
    const shorter = fromBest();
    for (const slot of model.slots) if (slot.day > horizon && !slot.pinned) shorter.set(slot, []);
    repair(shorter);
    fillUp(shorter, horizon, context);
    best.consider(shorter);
    const enough = undoneWeight(best.schedule);
    const phase = { rounds: rounds / 2, horizon, enough, isImpatient: enough === 0 };
    anneal(shorter, { goal: 'fit', ...phase }, best, context);
  }

  const horizon = Math.max(best.schedule.lastDay(), agreedLastDay(best.schedule));
  anneal(fromBest(), { goal: 'share', rounds, horizon }, best, context);
}

/** Runs ever longer cycles, from the one numbered `first`, until they find nothing better. */
export function searchUntilSettled(
  best: Incumbent,
  first: number,
  earliestLastDay: number,
  context: Context,
): void {
  for (let cycle = first, idle = 0; idle < PATIENCE && !context.effort.stopped; cycle++) {
    const before = best.aims;
    runCycle(best, cycle, earliestLastDay, context);
    if (isBetter(best.aims, before)) idle = 0;
    else if (roundsPerNeed(cycle) === MOST_ROUNDS) idle++;
  }
}

function roundsPerNeed(cycle: number): number {
  return Math.min(MOST_ROUNDS, FIRST_ROUNDS * 2 ** cycle);
}
