import type { Effort } from '../../effort.ts';
import type { Flow, LoadNetwork } from './network.ts';
import { APART, INSIDE } from './rules.ts';

const TRICKLE = 1e-6;

/** How much of each leg a flow uses, whatever the loads. */
export function legGraphOf(
  { size }: LoadNetwork,
  { from, to, shares }: Flow,
  effort: Effort,
): FlowGraph {
  const graph = new FlowGraph(size, effort);
  shares.forEach((share, arc) => graph.add(from[arc]!, to[arc]!, share));
  return graph;
}

/** A sparse directed graph with a capacity on each link, in which to find sets that few links leave. */
export class FlowGraph {
  readonly size: number;
  /** By node: its first link, or −1. Link `n ^ 1` runs against link `n`. */
  private readonly firstLink: Int32Array;
  private readonly nextLink: number[] = [];
  private readonly heads: number[] = [];
  private readonly capacities: number[] = [];
  private readonly effort: Effort;

  constructor(size: number, effort: Effort) {
    this.size = size;
    this.firstLink = new Int32Array(size).fill(-1);
    this.effort = effort;
  }

  add(from: number, to: number, capacity: number): void {
    const { firstLink, nextLink, heads, capacities } = this;
    const link = this.linkOf(from, to);
    if (link >= 0) return void (capacities[link]! += capacity);
    nextLink.push(firstLink[from]!, firstLink[to]!);
    firstLink[from] = heads.push(to) - 1;
    firstLink[to] = heads.push(from) - 1;
    capacities.push(capacity, 0);
  }

  capacity(from: number, to: number): number {
    return this.capacities[this.linkOf(from, to)] ?? 0;
  }

  /** Visits each neighbour with the capacity to it and back. */
  forEachTie(node: number, visit: (next: number, tie: number) => void): void {
    const { nextLink, heads, capacities } = this;
    for (let link = this.firstLink[node]!; link >= 0; link = nextLink[link]!)
      visit(heads[link]!, capacities[link]! + capacities[link ^ 1]!);
  }

  sidesOf(inside: Iterable<number>): Uint8Array {
    const sides = new Uint8Array(this.size);
    for (const node of inside) sides[node] = INSIDE;
    return sides;
  }

  /**
   * Adds to `seed`, again and again, the node whose ties to the set and `bias` come to most.
   * `exits` is the capacity out of the set so far, given that each node has 1 in and 1 out.
   */
  grow(
    seed: number,
    limit: number,
    bias: (node: number) => number,
    visit: (node: number, count: number, exits: number) => void,
  ): number[] {
    const { firstLink, nextLink, heads, capacities } = this;
    const ties = new Float64Array(this.size);
    const biases = new Float64Array(this.size).fill(NaN).fill(0, seed, seed + 1);
    const [grown, around]: [number[], number[]] = [[], [seed]];
    let exits = 0;
    while (grown.length < limit && around.length > 0) {
      let best = 0;
      for (let at = 0, most = -Infinity; at < around.length; at++) {
        const score = ties[around[at]!]! + biases[around[at]!]!;
        if (score <= most) continue;
        most = score;
        best = at;
      }
      const node = around[best]!;
      around[best] = around.at(-1)!;
      around.pop();
      exits += 1 - ties[node]!;
      for (let link = firstLink[node]!; link >= 0; link = nextLink[link]!) {
        const next = heads[link]!;
        ties[next]! += capacities[link]! + capacities[link ^ 1]!;
        if (!Number.isNaN(biases[next])) continue;
        biases[next] = bias(next);
        around.push(next);
      }
      visit(node, grown.push(node), exits);
    }
    this.effort.spend(60 * grown.length);
    return grown;
  }

  /**
   * Sends as much as it can of what `supply` has to where that is negative, but no more than
   * `enough`. Returns the amount, and if that is less, the supplying side of the least cut.
   */
  send(
    supply: Float64Array,
    enough: number,
    avoided?: number,
  ): { sent: number; sides: Uint8Array } {
    const { firstLink, nextLink, heads } = this;
    const room = this.capacities.slice();
    const sides = new Uint8Array(supply.length);
    const cameBy = new Int32Array(supply.length);
    const sources: number[] = [];
    for (let node = 0; node < supply.length; node++) if (supply[node]! > 0) sources.push(node);
    let [sent, work] = [0, room.length + supply.length];
    while (sent < enough) {
      const queue = sources.filter((node) => supply[node]! > TRICKLE);
      sides.fill(0);
      if (avoided !== undefined) sides[avoided] = APART;
      for (const node of queue) [sides[node], cameBy[node]] = [INSIDE, -1];
      let end = -1;
      for (let at = 0; at < queue.length && end < 0; at++) {
        for (let link = firstLink[queue[at]!]!; link >= 0; link = nextLink[link]!) {
          const next = heads[link]!;
          if (sides[next] || room[link]! < TRICKLE) continue;
          sides[next] = INSIDE;
          cameBy[next] = link;
          queue.push(next);
          if (supply[next]! < -TRICKLE) end = next;
        }
      }
      work += 20 + 8 * queue.length;
      if (end < 0) break;
      let [amount, node] = [-supply[end]!, end];
      for (; cameBy[node]! >= 0; node = heads[cameBy[node]! ^ 1]!)
        amount = Math.min(amount, room[cameBy[node]!]!);
      amount = Math.min(amount, supply[node]!);
      supply[node]! -= amount;
      supply[end]! += amount;
      sent += amount;
      for (node = end; cameBy[node]! >= 0; node = heads[cameBy[node]! ^ 1]!) {
        room[cameBy[node]!]! -= amount;
        room[cameBy[node]! ^ 1]! += amount;
      }
    }
    this.effort.spend(work);
    return { sent, sides };
  }

  private linkOf(from: number, to: number): number {
    let link = this.firstLink[from]!;
    while (link >= 0 && this.heads[link] !== to) link = this.nextLink[link]!;
    return link;
  }
}
