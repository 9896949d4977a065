import { BucketQueue } from './bucket-queue.ts';
import { MOVES, reverseOf } from './lattice.ts';
import { firstLink } from './links.ts';
import { bucketBits, type Direction, longestStep, Moves, type Network } from './network.ts';
import { type TwoWays, UNREACHED } from './pace.ts';

/** A way between a place and a node. `there` leads from the place to the node. */
export interface Ramp extends TwoWays {
  node: number;
}

/**
 * Dijkstra's search, a bucket at a time. Within a bucket nodes come in any order, and one that
 * improves after its turn gets another, so times are exact whatever the width of a bucket. The
 * search runs only as far as it is asked, and its memory serves one origin after another.
 */
export class Search {
  readonly #network: Network;
  readonly #moves: Moves;
  #direction: Direction = 'from';
  readonly #ticks: Int32Array;
  readonly #linked: Uint8Array;
  readonly #queue = new BucketQueue();
  readonly #bits: number;
  /** All earlier buckets are done. */
  #bucket = 0;

  constructor(network: Network) {
    this.#network = network;
    this.#moves = new Moves(network);
    this.#ticks = new Int32Array(network.nodeCount);
    this.#bits = bucketBits(network.grid);
    this.#linked = new Uint8Array(network.nodeCount);
    for (const node of network.links.from) this.#linked[node] = 1;
  }

  start(origin: readonly Ramp[], direction: Direction): void {
    this.#direction = direction;
    this.#moves.sign = direction === 'from' ? 1 : -1;
    this.#ticks.fill(UNREACHED);
    this.#queue.clear();
    this.#bucket = 0;
    for (const { node, there, back } of origin) {
      const ticks = this.#direction === 'from' ? there : back;
      this.#offer(node, Math.min(ticks, longestStep(this.#network.grid)));
    }
  }

  /** Searches until the quickest of a place's ramps is certain; undefined if none is reached. */
  reach<Way extends Ramp>(ramps: readonly Way[]): { ramp: Way; ticks: number } | undefined {
    while (ramps.length > 0) {
      let best: { ramp: Way; ticks: number } | undefined;
      for (const ramp of ramps) {
        const ticks =
          this.#ticks[ramp.node]! + (this.#direction === 'from' ? ramp.back : ramp.there);
        if (ticks < (best?.ticks ?? UNREACHED)) best = { ramp, ticks };
      }
      if (this.#queue.size === 0 || (best && best.ticks >> this.#bits < this.#bucket)) return best;
      this.#settleBucket();
    }
    return undefined;
  }

  reachAll(): void {
    while (this.#queue.size > 0) this.#settleBucket();
  }

  ticksAt(node: number): number {
    return this.#ticks[node]!;
  }

  /** The next node on the way from a settled node back to the origin; undefined at the origin. */
  before(node: number): number | undefined {
    const { links, closed } = this.#network;
    const inward = this.#direction === 'from' ? links.back : links.there;
    const ticks = this.#ticks;
    for (let link = firstLink(links, node); links.from[link] === node; link++) {
      if (ticks[links.to[link]!]! + inward[link]! === ticks[node]) return links.to[link];
    }
    for (let move = 0; node < closed.length && move < MOVES.length; move++) {
      if (closed[node]! & (1 << move)) continue;
      const end = node + this.#moves.offsets[move]!;
      if (ticks[end]! + this.#moves.ticks(end, reverseOf(move)) === ticks[node]) return end;
    }
    return undefined;
  }

  #settleBucket(): void {
    const queue = this.#queue;
    const { closed, links } = this.#network;
    const outward = this.#direction === 'from' ? links.there : links.back;
    const all = this.#ticks;
    const moves = this.#moves;
    for (let count; (count = queue.take(this.#bucket)) > 0;) {
      for (let index = 0; index < count; index++) {
        const node = queue.taken[index]!;
        const ticks = all[node]!;
        if (ticks >> this.#bits !== this.#bucket) continue;
        if (this.#linked[node]) {
          for (let link = firstLink(links, node); links.from[link] === node; link++) {
            this.#offer(links.to[link]!, ticks + outward[link]!);
          }
        }
        if (node >= closed.length) continue;
        for (let move = 0; move < 16; move++) {
          if (closed[node]! & (1 << move)) continue;
          const end = node + moves.offsets[move]!;
          if (all[end]! > ticks) this.#offer(end, ticks + moves.ticks(node, move));
        }
      }
    }
    this.#bucket++;
  }

  #offer(node: number, ticks: number): void {
    const old = this.#ticks[node]!;
    if (ticks >= old) return;
    this.#ticks[node] = ticks;
    const bucket = ticks >> this.#bits;
    if (bucket !== old >> this.#bits || bucket === this.#bucket) this.#queue.push(bucket, node);
  }
}
