import type { Random } from '../../random.ts';
import { cutStrings } from '../../teams/strings.ts';
import type { Slot } from '../model.ts';
import { BASE, isTask, type Route } from '../route.ts';
import type { Schedule } from '../schedule.ts';
import type { Landscape } from './prices.ts';

const UNDONE_NEARBY = 5;
const UNDONE_ANYWHERE = 3;

/**
 * Takes out strings of tasks around one task. Returns the needs to try again: those, and a few of
 * the undone. Parking stays, or the tasks that are left would be walked to from afar.
 */
export function ruin(schedule: Schedule, { neighbours }: Landscape, random: Random): number[] {
  const { slots, needOf, weights } = schedule.model;
  const undone = undoneNeeds(schedule);
  const isAroundUndone = undone.length > 0 && random.next() < 0.3;
  const centre = isAroundUndone
    ? random.pick(schedule.model.needs[random.pick(undone)]!.tasks)
    : random.below(neighbours.length);
  const near = neighbours[centre]!;
  const wanted = new Set<number>();
  if (undone.length > 0) {
    for (const task of near) {
      const need = needOf[task]!;
      if (schedule.doneBy[need]! < 0 && weights[need]! > 0) wanted.add(need);
      if (wanted.size === UNDONE_NEARBY) break;
    }
    for (let draw = 0; draw < UNDONE_ANYWHERE; draw++) wanted.add(random.pick(undone));
  }

  const freeSlotOf = (task: number): number => {
    const slot = schedule.slotOf[needOf[task]!]!;
    return schedule.doneBy[needOf[task]!] === task && !slots[slot]!.pinned ? slot : -1;
  };
  for (const { route, kept, removed } of cutStrings(schedule.routes, freeSlotOf, near, random)) {
    const slot = slots[route]!;
    const keepsCalls = slot.drive || random.next() < 0.5;
    const left = schedule.routes[route]!.filter(
      (entry) => !isTask(entry) || !removed.includes(entry),
    );
    schedule.set(slot, keepsCalls ? left : kept);
    for (const task of removed) if (isTask(task)) wanted.add(needOf[task]!);
  }
  return [...wanted];
}

export function undoneNeeds({ model, doneBy }: Schedule): number[] {
  const undone: number[] = [];
  for (let need = 0; need < doneBy.length; need++) {
    if (doneBy[need]! < 0 && model.weights[need]! > 0) undone.push(need);
  }
  return undone;
}

/** Makes a change that insertions would hardly find. Returns the needs that it takes out. */
export function shake(schedule: Schedule, horizon: number, random: Random): number[] {
  const free = schedule.model.slots.filter(({ day, pinned }) => day <= horizon && !pinned);
  if (free.length === 0) return [];
  const [one, other] = [random.pick(free), random.pick(free)];
  const [first, second] = [schedule.routes[one.index]!, schedule.routes[other.index]!];
  if (one === other || !one.drive !== !other.drive || random.next() < 0.3) {
    return give(schedule, one, withReversal(first, random));
  }
  const cutOf = (route: Route): number => random.below(route.length + 1);
  const [a, b] = random.next() < 0.5 ? [0, 0] : [cutOf(first), cutOf(second)];
  return [
    ...give(schedule, one, [...first.slice(0, a), ...second.slice(b)]),
    ...give(schedule, other, [...second.slice(0, b), ...first.slice(a)]),
  ];
}

/** Walks the whole day, one trip or any stretch the other way round. */
function withReversal(route: Route, random: Random): Route {
  let from = random.below(route.length);
  let to = from + 1 + random.below(route.length - from);
  if (random.next() < 0.5) {
    from = route.lastIndexOf(BASE, from) + 1;
    to = [...route, BASE].indexOf(BASE, to);
  }
  return [...route.slice(0, from), ...route.slice(from, to).reverse(), ...route.slice(to)];
}

/** Puts a route in a slot without the tasks that may not go there, and returns their needs. */
export function give(schedule: Schedule, slot: Slot, route: Route): number[] {
  const isBarred = (entry: number): boolean => isTask(entry) && !slot.isOpen[entry];
  const allowed = route.filter((entry) => !isBarred(entry));
  schedule.set(slot, allowed);
  return route.filter(isBarred).map((task) => schedule.model.needOf[task]!);
}
