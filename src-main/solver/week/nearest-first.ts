import { checkWeek } from './check-week.ts';
import { Measure } from './measure.ts';
import { modelOf, type Slot } from './model.ts';
import { parkedRoute } from './parking.ts';
import type { CheckedWeek, WeekProblem } from './problem.ts';
import { BASE, isTask, type Route } from './route.ts';
import { Schedule } from './schedule.ts';
import { gapsInOrder } from './search/order.ts';
import { undoneNeeds } from './search/ruin.ts';

/**
 * The plan that people make without help, against which the saving is shown. Day by day, each team
 * goes on to the nearest task that it can do and still get home, by way of the base if it has to.
 */
export function nearestFirst(problem: WeekProblem): CheckedWeek {
  const schedule = new Schedule(modelOf(problem));
  for (const slot of schedule.model.slots) {
    const mayCall = (): boolean => problem.baseCalls && schedule.routes[slot.index]!.length > 0;
    while (goToNearest(schedule, slot, []) || (mayCall() && goToNearest(schedule, slot, [BASE])));
  }
  return checkWeek(problem, schedule.orders());
}

/** Returns whether there was a task to go to. */
function goToNearest(schedule: Schedule, slot: Slot, byWayOf: Route): boolean {
  const { model } = schedule;
  const { problem, places, needs, handlings } = model;
  const old = schedule.measures[slot.index]!;
  const soFar = [...schedule.routes[slot.index]!, ...byWayOf];
  const last = soFar.at(-1);
  const at = last === undefined ? slot.origin : isTask(last) ? places[last]! : problem.base;
  const distance = (task: number): number =>
    slot.walk.seconds[at * problem.placeCount + places[task]!]!;
  const candidates = undoneNeeds(schedule)
    .filter((need) => gapsInOrder(schedule, need, slot)[1] >= 0)
    .flatMap((need) => needs[need]!.tasks.filter((task) => slot.isOpen[task]))
    .sort((a, b) => distance(a) - distance(b));

  for (const task of candidates) {
    if (old.seconds + model.stopSeconds[task]! > slot.limitSeconds) continue;
    const route = parkedRoute(problem, handlings, slot, [...soFar, task]);
    const measure = new Measure(model, slot, route);
    const shortage = schedule.shortage(slot.day, measure.peak - old.peak, measure.net - old.net);
    if (measure.faults > 0 || measure.seconds > slot.limitSeconds) continue;
    if (shortage > schedule.shortage()) continue;
    schedule.put(slot, route, measure);
    return true;
  }
  return false;
}
