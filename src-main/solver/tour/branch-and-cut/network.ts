import type { DualPrices } from '../../bounds/assignment.ts';
import { greatestLoad } from '../../bounds/task-graph.ts';
import { cheapestOf } from '../../cheapest.ts';
import { hasGroups, type Instance } from '../../model/instance/instance.ts';
import type { Pair } from '../../model/instance/precedence.ts';
import { mix } from '../../random.ts';

/** Ties stall the simplex, so each arc costs a little more: at most this much over a whole route. */
export const PERTURBATION = 0.25;

const NEAREST = 5;
const MOST_NODES = 520;
/** Each load has a weight in each cut. */
const MOST_CARRY = 30;
/** Layers give a far better bound, but beyond this their first programme takes too long. */
const MOST_STATES = 1900;

/** Some arcs of a network, in its order. Those out of a node start at `first[node]`. */
export interface ArcList {
  /** Places among all the network's arcs. */
  ids: Int32Array;
  first: Int32Array;
  from: Uint16Array;
  to: Uint16Array;
  /** The loads that an arc may carry. */
  least: Uint8Array;
  most: Uint8Array;
}

/** A mix of routes: the arcs in use, and how much of each. */
export interface Flow extends ArcList {
  shares: Float64Array;
}

/**
 * An instance without groups as a circuit. Node 0 is both of its ends, and changes the load back
 * to what it was at the start. If the network is **layered**, each leg is an arc for each load that
 * it may carry, and a **state** is a node with the load on arriving there.
 */
export interface LoadNetwork {
  size: number;
  change: Int32Array;
  carry: number;
  /** States for each node: 1 unless layered. */
  layers: number;
  pairs: Pair[];
  arcs: ArcList;
  costs: Float64Array;
  /** By node: where its cheapest legs lead, after the prices of an assignment. */
  nearest: number[][];
  /** The cost of a short leg, and one that no route reaches. */
  unit: number;
  beyondAnyRoute: number;
}

export function canCut(instance: Instance): boolean {
  const { size } = instance;
  return (
    size > 3 && size <= MOST_NODES && !hasGroups(instance) && greatestLoad(instance) <= MOST_CARRY
  );
}

export function layersFor(instance: Instance): number {
  const loads = greatestLoad(instance) + 1;
  return loads * instance.size <= MOST_STATES ? loads : 1;
}

/** `canCut(instance)` must hold. */
export function networkOf(
  instance: Instance,
  usable: Float64Array,
  { enter }: DualPrices,
  layers: number,
): LoadNetwork {
  const { sink: size, leastLoad, mostLoad } = instance;
  const change = instance.change.slice(0, size);
  change[0] = -change.subarray(1).reduce((sum, each) => sum + each, 0);
  const all = emptyList(size, layers * usable.reduce((sum, cost) => sum + +(cost < Infinity), 0));
  const costs = new Float64Array(all.ids.length);
  let [count, beyondAnyRoute] = [0, 1];
  for (let from = 0; from < size; from++) {
    let leastOut = leastLoad[from]! + instance.change[from]!;
    let mostOut = mostLoad[from]! + instance.change[from]!;
    if (from === 0) {
      leastOut = Math.max(leastOut, leastLoad[size]! + change[0]);
      mostOut = Math.min(mostOut, mostLoad[size]! + change[0]);
    }
    let dearest = 0;
    for (let to = 1; to <= size; to++) {
      const cost = usable[from * instance.size + to]!;
      if (cost === Infinity) continue;
      const most = Math.min(mostOut, mostLoad[to]!);
      const least = Math.max(leastOut, leastLoad[to]!);
      const loadsPerArc = layers > 1 ? 1 : most - least + 1;
      for (let load = least; load <= most; load += loadsPerArc) {
        all.from[count] = from;
        all.to[count] = to % size;
        all.least[count] = load;
        all.most[count] = load + loadsPerArc - 1;
        costs[count++] = cost + (PERTURBATION / size) * ((mix(count) >>> 0) / 2 ** 32);
      }
      dearest = Math.max(dearest, cost);
    }
    beyondAnyRoute += dearest;
  }
  const nearest = Array.from(change, (_, from) => {
    const priced = (to: number): number => usable[from * instance.size + to]! - enter[to]!;
    return cheapestOf(instance.size, NEAREST, priced).map((to) => to % size);
  });
  const arcs = listOf(
    { size, arcs: all },
    new Int32Array(count).map((_, id) => id),
  );
  const [carry, pairs] = [greatestLoad(instance), instance.precedence.pairs()];
  const unit = shortLegCost(costs.subarray(0, count));
  return { size, change, carry, layers, pairs, arcs, costs, nearest, unit, beyondAnyRoute };
}

/** `ids` are in rising order. */
export function listOf(
  { size, arcs }: Pick<LoadNetwork, 'size' | 'arcs'>,
  ids: ArrayLike<number>,
): ArcList {
  const list = emptyList(size, ids.length);
  list.ids.set(ids);
  for (let at = 0; at < ids.length; at++) {
    const id = ids[at]!;
    list.first[(list.from[at] = arcs.from[id]!) + 1]!++;
    list.to[at] = arcs.to[id]!;
    list.least[at] = arcs.least[id]!;
    list.most[at] = arcs.most[id]!;
  }
  for (let node = 0; node < size; node++) list.first[node + 1]! += list.first[node]!;
  return list;
}

/** The state from which an arc leaves `node` with `load`. */
export function stateLeft({ layers, change }: LoadNetwork, node: number, load: number): number {
  return layers === 1 ? node : node * layers + load - change[node]!;
}

export function stateEntered({ layers }: LoadNetwork, node: number, load: number): number {
  return layers === 1 ? node : node * layers + load;
}

function emptyList(size: number, count: number): ArcList {
  return {
    ids: new Int32Array(count),
    first: new Int32Array(size + 1),
    from: new Uint16Array(count),
    to: new Uint16Array(count),
    least: new Uint8Array(count),
    most: new Uint8Array(count),
  };
}

function shortLegCost(costs: Float64Array): number {
  return Math.max(1, atRank(costs, costs.length / 8) ?? 1);
}

/** About the value that has `rank` others below it, from a sample. */
export function atRank(values: Float64Array, rank: number): number | undefined {
  const stride = 1 + (values.length >> 11);
  const sample = new Float64Array(values.length / stride).map((_, at) => values[at * stride]!);
  return sample.sort()[Math.floor(rank / stride)];
}
