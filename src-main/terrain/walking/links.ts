import { sharedCells } from '../grid.ts';
import { LONGEST_STEP, type TwoWays } from './pace.ts';

/** Most nodes have no link, so the index has an entry only for each block of 8. */
const BLOCK_BITS = 3;

/** The ways that are not moves between cells: along trails, and on and off them. */
export interface Links {
  /** Each link is listed from both its ends, among those of the same block of nodes. */
  from: Int32Array;
  to: Int32Array;
  there: Int32Array;
  back: Int32Array;
  /** Where each block's links start. */
  starts: Int32Array;
}

/** The links that leave a node are among those from here up to `linksEnd`. */
export function linksStart({ starts }: Links, node: number): number {
  return starts[node >> BLOCK_BITS]!;
}

export function linksEnd({ starts }: Links, node: number): number {
  return starts[(node >> BLOCK_BITS) + 1]!;
}

export function linksOf(links: Links, node: number): number[] {
  const own = [];
  for (let link = linksStart(links, node); link < linksEnd(links, node); link++) {
    if (links.from[link] === node) own.push(link);
  }
  return own;
}

export class LinkList {
  readonly #columns: Record<'from' | 'to' | 'there' | 'back', number[]> = {
    from: [],
    to: [],
    there: [],
    back: [],
  };

  /** Every link takes at least a tick, so that a path can be traced back without going round. */
  add(from: number, to: number, ticks: TwoWays): void {
    const there = Math.max(1, Math.min(ticks.there, LONGEST_STEP));
    const back = Math.max(1, Math.min(ticks.back, LONGEST_STEP));
    this.#columns.from.push(from, to);
    this.#columns.to.push(to, from);
    this.#columns.there.push(there, back);
    this.#columns.back.push(back, there);
  }

  /** Sorts the links into their blocks, by counting. */
  finish(nodeCount: number): Links {
    const { from, to, there, back } = this.#columns;
    const starts = sharedCells(Int32Array, (nodeCount >> BLOCK_BITS) + 2);
    for (const node of from) starts[node >> BLOCK_BITS]!++;
    for (let block = 1; block < starts.length; block++) starts[block]! += starts[block - 1]!;
    const places = from.map((node) => --starts[node >> BLOCK_BITS]!);

    function sorted(values: number[]): Int32Array {
      const column = sharedCells(Int32Array, values.length);
      places.forEach((place, link) => (column[place] = values[link]!));
      return column;
    }
    return { from: sorted(from), to: sorted(to), there: sorted(there), back: sorted(back), starts };
  }
}
