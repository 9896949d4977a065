import { say } from '../../../src-shared/text/message.ts';
import type { Network } from '../../terrain/walking/network.ts';
import { UNREACHED } from '../../terrain/walking/pace.ts';
import { meanRateReader, readField, type Trace, traceTo } from '../../terrain/walking/readings.ts';
import {
  legOf,
  type SearchOrder,
  type TraceOrder,
  UNKNOWN,
} from '../../terrain/walking/search-orders.ts';
import { PathSearch, type Ramp } from '../../terrain/walking/search.ts';
import { type Job, throwIfCancelled } from '../job.ts';

/** Searches that several threads work through together. */
export interface Searches<Order extends SearchOrder = SearchOrder> {
  network: Network;
  /** By place. */
  ramps: Ramp[][];
  orders: Order[];
  /** Shared: how many orders have been taken, and how many are done. */
  counters: Int32Array;
}

const [TAKEN, DONE] = [0, 1];

function* take<Order extends SearchOrder>(
  { network, ramps, orders, counters }: Searches<Order>,
  job: Job,
): Generator<[PathSearch, Order]> {
  // Before an order is taken, so that a thread that gets no memory leaves them all to the others.
  const search = new PathSearch(network);
  for (let order; (order = orders[Atomics.add(counters, TAKEN, 1)]);) {
    throwIfCancelled(job);
    search.start(ramps[order.place]!, order.direction, order.corridor);
    yield [search, order];
    const fraction = (Atomics.add(counters, DONE, 1) + 1) / orders.length;
    job.report({ message: say('walking.searching'), fraction });
  }
}

/** Fills in the unknown legs of a shared matrix. */
export function findTicks(input: Searches & { ticks: Int32Array }, job: Job): void {
  const { ramps, ticks } = input;
  for (const [search, order] of take(input, job)) {
    ramps.forEach((target, other) => {
      const leg = legOf(order, other, ramps.length);
      if (ticks[leg] === UNKNOWN) ticks[leg] = search.reach(target)?.ticks ?? UNREACHED;
    });
  }
}

export interface Sounding extends TraceOrder {
  /** Shared, and filled in: the ticks of each of `others`, and `PathSearch.leastTicks` if wanted. */
  ticks: Int32Array;
  leastTicks?: Int32Array;
}

export function takeSoundings(input: Searches<Sounding>, job: Job): void {
  for (const [search, { others, ticks, leastTicks }] of take(input, job)) {
    others.forEach((other, index) => {
      ticks[index] = search.reach(input.ramps[other]!)?.ticks ?? UNREACHED;
    });
    leastTicks?.set(search.leastTicks());
  }
}

export interface TracedLeg extends Trace {
  /** Its index in a square matrix of the places. Its nodes are in walking order. */
  leg: number;
}

/** Leaves out the legs that have no way. */
export function findTraces(
  input: Searches<TraceOrder> & { mostTicks?: number },
  job: Job,
): TracedLeg[] {
  const traced = [];
  for (const [search, order] of take(input, job)) {
    for (const other of order.others) {
      const trace = traceTo(search, input.ramps[other]!, input.mostTicks);
      if (order.direction === 'from') trace?.nodes.reverse();
      if (trace) traced.push({ ...trace, leg: legOf(order, other, input.ramps.length) });
    }
  }
  return traced;
}

/** Fills each order's shared `seconds`, a time for each cell. */
export function findFields(
  input: Searches<SearchOrder & { seconds: Int32Array }> & { pace: number },
  job: Job,
): void {
  for (const [search, { seconds }] of take(input, job)) {
    readField(search, input.network.grid, input.pace, seconds);
  }
}

/** Replaces each NaN of a shared matrix with the mean of a rate, given by node, over that leg. */
export function findMeanRates(
  input: Searches & { rates: Float32Array; means: Float32Array },
  job: Job,
): void {
  const { ramps, rates, means } = input;
  for (const [search, order] of take(input, job)) {
    const meanRateTo = meanRateReader(search, rates);
    ramps.forEach((target, other) => {
      const leg = legOf(order, other, ramps.length);
      if (Number.isNaN(means[leg])) means[leg] = meanRateTo(target) ?? 0;
    });
  }
}
