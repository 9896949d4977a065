import type { Direction } from './network.ts';
import type { Corridor } from './wavefront.ts';

/** In a matrix of ticks, a leg that has not been searched for yet. */
export const UNKNOWN = -2;

/** One search to run: from or to one of a list of places. */
export interface SearchOrder {
  place: number;
  direction: Direction;
  corridor?: Corridor;
}

/** The index in a square matrix of the leg between a search's own place and another. */
export function legOf({ place, direction }: SearchOrder, other: number, count: number): number {
  return direction === 'from' ? place * count + other : other * count + place;
}

/**
 * A small set of searches that finds every wanted leg: a search from a place gives its row, and a
 * search to it its column. So one new place among known ones costs two.
 */
export function coverLegs(count: number, isWanted: (leg: number) => boolean): SearchOrder[] {
  const open = { from: new Int32Array(count), to: new Int32Array(count) };
  for (let leg = 0; leg < count * count; leg++) {
    if (!isWanted(leg)) continue;
    open.from[Math.floor(leg / count)]!++;
    open.to[leg % count]!++;
  }

  const orders: SearchOrder[] = [];
  for (;;) {
    const [row, column] = [Math.max(0, ...open.from), Math.max(0, ...open.to)];
    if (row === 0) return orders;
    const [direction, across] =
      row >= column ? (['from', 'to'] as const) : (['to', 'from'] as const);
    const order = { place: open[direction].indexOf(Math.max(row, column)), direction };
    orders.push(order);
    open[direction][order.place] = 0;
    for (let other = 0; other < count; other++) {
      if (open[across][other]! > 0 && isWanted(legOf(order, other, count))) open[across][other]!--;
    }
  }
}

export interface TraceOrder extends SearchOrder {
  /** The other ends of the legs that it is to trace. */
  others: number[];
}

/** The same for a few legs among many places: each goes with the end that more of them share. */
export function coverFewLegs(ends: readonly (readonly [from: number, to: number])[]): TraceOrder[] {
  const [leaving, arriving] = [0, 1].map((side) => Map.groupBy(ends, (leg) => leg[side]!));
  const { from = [], to = [] } = Object.groupBy(ends, ([start, end]) =>
    leaving!.get(start)!.length >= arriving!.get(end)!.length ? 'from' : 'to',
  );
  const orders = (legs: typeof from, direction: Direction, side: number): TraceOrder[] =>
    [...Map.groupBy(legs, (leg) => leg[side]!)].map(([place, own]) => {
      return { place, direction, others: [...new Set(own.map((leg) => leg[1 - side]!))] };
    });
  return [...orders(from, 'from', 0), ...orders(to, 'to', 1)];
}
