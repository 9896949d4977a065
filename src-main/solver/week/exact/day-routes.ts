import type { Model, Slot } from '../model.ts';
import { BASE, type Route } from '../route.ts';
import type { Budget } from './budget.ts';
import { keep } from './front.ts';
import type { Small } from './small.ts';

/** A day under way. The tasks done and the place reached are those of the bucket that holds it. */
interface Underway {
  seconds: number;
  travelSeconds: number;
  /** In the pack: cameras fit to place, and cameras of any kind. */
  usable: number;
  held: number;
  /** Cameras out from the base, less those handed in, now and at most. */
  drawn: number;
  peak: number;
  /** Cameras in the pack that the base will count as stock. */
  working: number;
  entry: number;
  previous: Underway | undefined;
}

/** One way to do a set of tasks in a day. */
export interface DayRoute {
  seconds: number;
  travelSeconds: number;
  peak: number;
  net: number;
  route: Route;
}

/**
 * For each set of tasks, the valid routes of a day on foot that no other beats in time, travel and
 * cameras drawn. It is Held and Karp's programme, with the pack in the state.
 */
export function dayRoutes(model: Model, small: Small, slot: Slot, budget: Budget): DayRoute[][] {
  const { base, placeCount, baseCallSeconds = 0 } = model.problem;
  const { tasks } = small;
  const atBase = tasks.length;
  const buckets: Underway[][] = [];
  const found = Array.from({ length: 2 ** tasks.length }, (): DayRoute[] => []);
  const bucket = (set: number, last: number): Underway[] =>
    (buckets[set * (atBase + 1) + last] ??= []);
  const placeOf = (last: number): number => (last === atBase ? base : model.places[tasks[last]!]!);
  const legTo = (last: number, place: number): number => {
    const leg = placeOf(last) * placeCount + place;
    return slot.walk.barred[leg] ? Infinity : slot.walk.seconds[leg]!;
  };
  const fits = (seconds: number): boolean => seconds < Infinity && seconds <= slot.limitSeconds;

  const loadUp = (set: number, arrival: Underway): void => {
    const most = Math.min(slot.carry, small.placedBy(~set));
    for (let taken = 0; taken <= most; taken++) {
      const drawn = arrival.drawn + taken;
      const peak = Math.max(arrival.peak, drawn);
      const pack = { usable: taken, held: taken, working: taken };
      keep(bucket(set, atBase), { ...arrival, ...pack, drawn, peak }, covers);
    }
  };
  const goHome = (set: number, last: number, underway: Underway): void => {
    const leg = legTo(last, base);
    const seconds = underway.seconds + leg;
    if (!fits(seconds)) return;
    const travelSeconds = underway.travelSeconds + leg;
    const net = underway.drawn - underway.working;
    const whole: DayRoute = { seconds, travelSeconds, peak: underway.peak, net, route: [] };
    if (keep(found[set]!, whole, beats)) whole.route = routeTo(underway);
    if (!model.callsHelp) return;
    const call = { seconds: seconds + baseCallSeconds, travelSeconds, drawn: net };
    loadUp(set, { ...underway, ...call, entry: BASE, previous: underway });
  };
  const goOn = (set: number, last: number, next: number, underway: Underway): void => {
    const entry = tasks[next]!;
    const { placed, reusable, heldChange, stockChange } = model.handlings[entry]!;
    const leg = legTo(last, placeOf(next));
    const seconds = underway.seconds + leg + model.stopSeconds[entry]!;
    const held = underway.held + heldChange;
    if (!fits(seconds) || placed > underway.usable || held > slot.carry) return;
    const longer: Underway = {
      seconds,
      travelSeconds: underway.travelSeconds + leg,
      usable: underway.usable + reusable - placed,
      held,
      drawn: underway.drawn,
      peak: underway.peak,
      working: underway.working + stockChange,
      entry,
      previous: underway,
    };
    keep(bucket(set | (1 << next), next), longer, covers);
  };

  loadUp(0, MORNING);
  for (let set = 0; set < found.length && !budget.isSpent; set++) {
    // The base comes last, since the calls there come from the other buckets of the same set.
    for (let last = 0; last <= atBase; last++) {
      for (const underway of buckets[set * (atBase + 1) + last] ?? []) {
        if (last < atBase) goHome(set, last, underway);
        for (let next = 0; next < atBase; next++) {
          if (!(set & small.notAfter[next]!)) goOn(set, last, next, underway);
        }
        budget.spend(30 * atBase);
      }
    }
  }
  return found;
}

const MORNING: Underway = {
  seconds: 0,
  travelSeconds: 0,
  usable: 0,
  held: 0,
  drawn: 0,
  peak: 0,
  working: 0,
  entry: BASE,
  previous: undefined,
};

function beats(a: Underway | DayRoute, b: Underway | DayRoute): boolean {
  return a.seconds <= b.seconds && a.travelSeconds <= b.travelSeconds && a.peak <= b.peak;
}

function covers(a: Underway, b: Underway): boolean {
  return a.usable === b.usable && a.held <= b.held && beats(a, b);
}

function routeTo(underway: Underway): Route {
  return underway.previous ? [...routeTo(underway.previous), underway.entry] : [];
}
