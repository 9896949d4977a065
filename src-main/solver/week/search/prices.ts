import { neighbourLists } from '../../teams/strings.ts';
import type { Measure } from '../measure.ts';
import type { Model } from '../model.ts';
import type { Schedule } from '../schedule.ts';

/** The lie of the land, which sets the search's temperatures and prices. */
export interface Landscape {
  /** For each task. */
  neighbours: Int32Array[];
  /** For each need, the shortest trip to it and back. */
  remoteness: Float64Array;
  /** A typical leg between neighbouring tasks, and a typical trip to one task. */
  legSeconds: number;
  tripSeconds: number;
}

export function landscapeOf({ problem, places, slots, needs, reach }: Model): Landscape {
  const seconds = (from: number, to: number): number =>
    slots[0]?.walk.seconds[places[from]! * problem.placeCount + places[to]!] ?? 0;
  const distance = (a: number, b: number): number => (seconds(a, b) + seconds(b, a)) / 2;
  const neighbours = neighbourLists(places.length, distance);
  const remoteness = Float64Array.from(needs, ({ tasks: [task] }) => {
    const place = places[task ?? -1] ?? problem.base;
    const trip = Math.min(...reach.map(({ out, back }) => out[place]! + back[place]!));
    return trip < Infinity ? trip : 0;
  });
  const legs = neighbours.map((near, task) => distance(task, near[3] ?? near.at(-1)!));
  return {
    neighbours,
    remoteness,
    legSeconds: 1 + mean(legs),
    tripSeconds: 1 + mean([...remoteness]),
  };
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
}

/** Turns the ranked aims into one cost, in seconds of travel, that annealing can work on. */
export interface Prices {
  /** No task goes on a later day. */
  horizon: number;
  /** For each day by which an insertion lengthens the week. */
  day: number;
  /** For each task moved from the earlier plan. */
  change: number;
  /** A team's burden is its dose where there is exposure, and otherwise its time. */
  fairBurden: number;
  /** For each unit by which a team's burden passes the fair one. */
  overburden: number;
}

export function burdensOf({ model, teamDoses, teamSeconds }: Schedule): Float64Array {
  return model.hasDoses ? teamDoses : teamSeconds;
}

export function burdenOf({ hasDoses }: Model, { dose, seconds }: Measure): number {
  return hasDoses ? dose : seconds;
}

/** The price of adding to a team's burden. */
export function burdenPrice(
  { fairBurden, overburden }: Prices,
  burden: number,
  added: number,
): number {
  return overburden * (Math.max(0, burden + added - fairBurden) - Math.max(0, burden - fairBurden));
}

/** The cost of the routes, leaving aside faults and what is undone. */
export function routesCost(schedule: Schedule, prices: Prices): number {
  let cost = schedule.travelSeconds + prices.change * schedule.moved;
  for (const burden of burdensOf(schedule)) {
    cost += prices.overburden * Math.max(0, burden - prices.fairBurden);
  }
  return cost;
}
