import { Measure } from '../measure.ts';
import type { Slot } from '../model.ts';
import { parkedRoute } from '../parking.ts';
import { BASE, isTask, type Route, tidied } from '../route.ts';
import type { Schedule } from '../schedule.ts';
import { needOutOfOrder } from './order.ts';
import { burdenOf } from './prices.ts';

interface Culprit {
  slot: Slot;
  position: number;
}

/** Takes tasks out until no rule is broken, and returns their needs. */
export function repair(schedule: Schedule): number[] {
  const evicted: number[] = [];
  for (;;) {
    const culprit = routeCulprit(schedule) ?? orderCulprit(schedule) ?? stockCulprit(schedule);
    if (!culprit) return evicted;
    const route = schedule.routes[culprit.slot.index]!;
    const position = nearestTask(route, culprit.position);
    evicted.push(schedule.model.needOf[route[position]!]!);
    schedule.set(culprit.slot, route.toSpliced(position, 1));
  }
}

function nearestTask(route: Route, position: number): number {
  const before = route.findLastIndex((entry, index) => index <= position && isTask(entry));
  return before >= 0 ? before : route.findIndex(isTask);
}

function routeCulprit({ model, routes, measures }: Schedule): Culprit | undefined {
  for (const slot of model.slots) {
    const { faults, faultAt, seconds } = measures[slot.index]!;
    const route = routes[slot.index]!;
    if (slot.pinned || route.length === 0) continue;
    if (faults > 0) return { slot, position: faultAt };
    if (seconds > slot.limitSeconds) return { slot, position: route.length };
  }
  return undefined;
}

function orderCulprit(schedule: Schedule): Culprit | undefined {
  const need = needOutOfOrder(schedule);
  if (need < 0) return undefined;
  return {
    slot: schedule.model.slots[schedule.slotOf[need]!]!,
    position: schedule.positionOf(need),
  };
}

/** The latest free route that draws on the base by the first day that is short. */
function stockCulprit(schedule: Schedule): Culprit | undefined {
  const shortDay = schedule.firstShortDay();
  if (shortDay < 0) return undefined;
  const slot = schedule.model.slots.findLast(({ day, index, pinned }) => {
    const { peak, net } = schedule.measures[index]!;
    return !pinned && day <= shortDay && (day === shortDay ? peak : net) > 0;
  });
  return slot && { slot, position: schedule.measures[slot.index]!.peakAt };
}

/** Drops the base calls that a valid route can do without, and chooses its parking anew. */
export function streamline(schedule: Schedule, slot: Slot): void {
  const { problem, handlings } = schedule.model;
  const current = (): Route => schedule.routes[slot.index]!;
  for (let position = current().length - 1; position >= 0; position--) {
    if (current()[position] === BASE) tryRoute(schedule, slot, current().toSpliced(position, 1));
  }
  if (slot.drive) tryRoute(schedule, slot, parkedRoute(problem, handlings, slot, current()));
}

function tryRoute(schedule: Schedule, slot: Slot, untidy: Route): void {
  const { model } = schedule;
  const route = tidied(untidy, !slot.start);
  const old = schedule.measures[slot.index]!;
  const measure = new Measure(model, slot, route);
  const isNoWorse =
    measure.faults === 0 &&
    measure.seconds <= old.seconds &&
    burdenOf(model, measure) <= burdenOf(model, old) &&
    schedule.shortage(slot.day, measure.peak - old.peak) <= schedule.shortage();
  if (isNoWorse) schedule.put(slot, route, measure);
}
