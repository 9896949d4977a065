import { sharedCells } from '../grid.ts';
import type { TwoWays } from './pace.ts';

/** The ways that are not moves between cells: along trails, and on and off them. */
export interface Links {
  /** Each link is listed from both its ends, in the order of this array. */
  from: Int32Array;
  to: Int32Array;
  there: Int32Array;
  back: Int32Array;
}

const FIELDS = 4;

export class LinkList {
  readonly #values: number[] = [];
  readonly #longestTicks: number;

  constructor(longestTicks: number) {
    this.#longestTicks = longestTicks;
  }

  /** Every link takes at least a tick, so that a path can be traced back without going round. */
  add(from: number, to: number, ticks: TwoWays): void {
    const there = Math.max(1, Math.min(ticks.there, this.#longestTicks));
    const back = Math.max(1, Math.min(ticks.back, this.#longestTicks));
    this.#values.push(from, to, there, back, to, from, back, there);
  }

  finish(): Links {
    const values = this.#values;
    const order = Array.from({ length: values.length / FIELDS }, (_, link) => link * FIELDS);
    order.sort((a, b) => values[a]! - values[b]!);
    const field = (offset: number): Int32Array => {
      const column = sharedCells(Int32Array, order.length);
      order.forEach((start, link) => (column[link] = values[start + offset]!));
      return column;
    };
    return { from: field(0), to: field(1), there: field(2), back: field(3) };
  }
}

/** The index of the first link that leaves `node` or a later node. */
export function firstLink({ from }: Links, node: number): number {
  let low = 0;
  let high = from.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (from[middle]! < node) low = middle + 1;
    else high = middle;
  }
  return low;
}
