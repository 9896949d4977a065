import { NO_WAY } from '../../../src-shared/terrain/walking.ts';
import type { Grid } from '../grid.ts';
import { nodeAt } from './lattice.ts';
import { TICKS_PER_SECOND, UNREACHED } from './pace.ts';
import type { PathSearch, Ramp } from './search.ts';

/** The one place where time is rounded. Two different places are never 0 seconds apart. */
export function toSeconds(ticks: number, pace: number): number {
  if (ticks >= UNREACHED) return NO_WAY;
  // Several times as quick as Math.round, over the millions of cells of a field.
  return ticks === 0 ? 0 : Math.max(1, (ticks / (TICKS_PER_SECOND * pace) + 0.5) | 0);
}

export interface Trace {
  ticks: number;
  /** From the place that was reached back to the search's origin. */
  nodes: number[];
}

export function traceTo(
  search: PathSearch,
  ramps: readonly Ramp[],
  mostTicks?: number,
): Trace | undefined {
  const reached = search.reach(ramps, mostTicks);
  if (!reached) return undefined;
  const nodes = [];
  for (let node: number | undefined = reached.node; node !== undefined;) {
    nodes.push(node);
    node = search.before(node);
  }
  return { ticks: reached.ticks, nodes };
}

/** Fills `seconds` with the time of every cell of the grid. */
export function readField(search: PathSearch, grid: Grid, pace: number, seconds: Int32Array): void {
  search.reachAll();
  for (let row = 0; row < grid.rows; row++) {
    const ticks = search.ticksFrom(nodeAt(grid, 0, row), grid.columns);
    const first = row * grid.columns;
    for (let at = 0; at < ticks.length; at++) seconds[first + at] = toSeconds(ticks[at]!, pace);
  }
}

/**
 * The mean of a rate, given by node, over the time of the quickest path to a place. The paths of
 * one search share their first parts, which are summed once.
 */
export function meanRateReader(
  search: PathSearch,
  rates: Float32Array,
): (ramps: readonly Ramp[]) => number | undefined {
  const sums = new Map<number, number>();

  function sumAt(end: number): number {
    const unsummed = [];
    let last: number | undefined = end;
    for (; last !== undefined && !sums.has(last); last = search.before(last)) unsummed.push(last);
    for (const node of unsummed.reverse()) {
      const ticks = search.ticksAt(node) - (last === undefined ? 0 : search.ticksAt(last));
      const rate = (rates[node]! + rates[last ?? node]!) / 2;
      sums.set(node, (last === undefined ? 0 : sums.get(last)!) + rate * ticks);
      last = node;
    }
    return sums.get(end)!;
  }

  return (ramps) => {
    const reached = search.reach(ramps);
    if (!reached) return undefined;
    const { node } = reached;
    if (reached.ticks === 0) return rates[node];
    return (sumAt(node) + rates[node]! * (reached.ticks - search.ticksAt(node))) / reached.ticks;
  };
}
