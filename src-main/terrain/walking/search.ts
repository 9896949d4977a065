import { createKernel, type Kernel } from './kernel/kernel.ts';
import { MOVES, reverseOf, TILE } from './lattice.ts';
import { linksEnd, linksOf, linksStart } from './links.ts';
import { LatticeMoves } from './moves.ts';
import type { Direction, Network } from './network.ts';
import { LONGEST_STEP, type TwoWays, UNREACHED } from './pace.ts';
import { closedAt, lowestBit, Tiles } from './tiles.ts';
import { type Corridor, Wavefront } from './wavefront.ts';

/** A way between a place and a node. `there` leads from the place to the node. */
export interface Ramp extends TwoWays {
  node: number;
}

interface NodeArrival {
  node: number;
  ticks: number;
}

const UNTIMED = -1;

/** Trails' nodes are too quickly done to ask after each whether the search may stop. */
const TRAIL_NODES_AT_ONCE = 200;

/**
 * Dijkstra's search, a tile at a time. A node that improves after its turn gets another, so times
 * are exact in whatever order the tiles come. The search runs only as far as it is asked, and its
 * memory serves one origin after another.
 */
export class PathSearch {
  readonly #network: Network;
  readonly #kernel: Kernel;
  readonly #tiles: Tiles;
  readonly #wavefront: Wavefront;
  /** By tile, a bit for each row with a cell that has a link. */
  readonly #linkedRows: Int32Array;
  /** By node, where the search adds up costs: the times that have been asked for so far. */
  readonly #times: Int32Array | undefined;
  #direction: Direction = 'from';
  #moves: LatticeMoves;

  constructor(network: Network) {
    this.#network = network;
    this.#tiles = new Tiles(network.grid);
    this.#moves = new LatticeMoves(network, this.#direction);
    this.#kernel = createKernel(network, this.#tiles, this.#moves);
    this.#wavefront = new Wavefront(network, this.#tiles);
    this.#linkedRows = new Int32Array(this.#tiles.count);
    for (const node of network.links.from) {
      this.#tiles.forEachHolding(node, (tile, row) => (this.#linkedRows[tile]! |= 1 << row));
    }
    this.#times = network.unweighted && new Int32Array(network.nodeCount);
  }

  start(origin: readonly Ramp[], direction: Direction, corridor?: Corridor): void {
    const { costs, paces, clear } = this.#kernel;
    if (direction !== this.#direction) {
      this.#direction = direction;
      this.#moves = new LatticeMoves(this.#network, direction);
      paces.set(this.#moves.paces);
    }
    for (const tile of this.#wavefront.touchedTiles) clear(tile);
    costs.fill(UNREACHED, this.#tiles.nodeCount);
    this.#times?.fill(UNTIMED);
    this.#wavefront.restart(corridor);

    for (const { node, there, back } of origin) {
      this.#offer(node, Math.min(direction === 'from' ? there : back, LONGEST_STEP));
    }
  }

  /** Searches until the quickest of a place's ramps is certain; undefined if none is reached in time. */
  reach(ramps: readonly Ramp[], mostTicks = UNREACHED): NodeArrival | undefined {
    if (ramps.length === 0) return undefined;
    for (;;) {
      const best = this.#quickest(ramps);
      const { least } = this.#wavefront;
      if (best && best.ticks < least) {
        best.ticks += this.ticksAt(best.node) - this.#costAt(best.node);
        return best;
      }
      if (least > mostTicks) return undefined;
      this.#advance();
    }
  }

  reachAll(): void {
    while (this.#wavefront.least < Infinity) this.#advance();
  }

  /** For a `Corridor` that leads to this search's origin: no node of each part is any nearer. */
  leastTicks(): Int32Array {
    const { earliest, least } = this.#wavefront;
    return earliest.map((ticks) => Math.min(ticks, least));
  }

  /** The time to a settled node. Where the network has costs, it is that of the cheapest path. */
  ticksAt(node: number): number {
    const cost = this.#costAt(node);
    const times = this.#times;
    if (!times || cost >= UNREACHED) return cost;
    const untimed: [node: number, ticks: number][] = [];
    let at = node;
    while (times[at] === UNTIMED) {
      const step = this.#stepTo(at);
      if (step) untimed.push([at, step.ticks]);
      else times[at] = this.#costAt(at);
      at = step?.node ?? at;
    }
    let ticks = times[at]!;
    for (const [next, step] of untimed.reverse()) times[next] = ticks += step;
    return ticks;
  }

  /** The same for nodes in a row, until the next search starts. */
  ticksFrom(first: number, count: number): Int32Array {
    const costs = this.#kernel.costs.subarray(first, first + count);
    return this.#times ? costs.map((_, index) => this.ticksAt(first + index)) : costs;
  }

  /** The next node on the way from a settled node back to the origin; undefined at the origin. */
  before(node: number): number | undefined {
    return this.#stepTo(node)?.node;
  }

  #costAt(node: number): number {
    return this.#kernel.costs[node]!;
  }

  /** The node before a settled one, and the time between the two. */
  #stepTo(node: number): NodeArrival | undefined {
    const { links, tiled } = this.#network;
    const plain = this.#network.unweighted ?? this.#network;
    const inward = this.#direction === 'from' ? 'back' : 'there';
    const cost = this.#costAt(node);
    for (const link of linksOf(links, node)) {
      const end = links.to[link]!;
      if (this.#costAt(end) + links[inward][link]! !== cost) continue;
      return { node: end, ticks: plain.links[inward][link]! };
    }
    const closed = closedAt(this.#tiles, tiled, node);
    for (let move = 0; move < MOVES.length; move++) {
      const end = node + this.#moves.offsets[move]!;
      if (closed & (1 << move) || this.#costAt(end) >= cost) continue;
      if (this.#costAt(end) + this.#moves.ticks(end, reverseOf(move)) !== cost) continue;
      return { node: end, ticks: this.#moves.ticks(end, reverseOf(move), plain.factors) };
    }
    return undefined;
  }

  #quickest(ramps: readonly Ramp[]): NodeArrival | undefined {
    let best: NodeArrival | undefined;
    for (const { node, there, back } of ramps) {
      const ticks = this.#costAt(node) + (this.#direction === 'from' ? back : there);
      if (ticks < (best?.ticks ?? UNREACHED)) best = { node, ticks };
    }
    return best;
  }

  /** Passes on the times of the trails' nodes that are due, or else those of one tile. */
  #advance(): void {
    const [wavefront, tiles] = [this.#wavefront, this.#tiles];
    for (let node, count = 1; (node = wavefront.takeTrailNode()) !== undefined; count++) {
      this.#followLinks(node, node);
      if (count === TRAIL_NODES_AT_ONCE) return;
    }

    const due = wavefront.takeTile();
    if (!due) return;
    const { tile, rows } = due;
    const changed = this.#kernel.relax(tile, rows);
    wavefront.spread(tile, changed, this.#kernel.improved);
    for (let left = (rows | changed) & this.#linkedRows[tile]!; left !== 0; left &= left - 1) {
      const start = tiles.firstNode(tile) + lowestBit(left) * tiles.stride;
      this.#followLinks(start, start + TILE - 1);
    }
  }

  #followLinks(firstNode: number, lastNode: number): void {
    const { links } = this.#network;
    const outward = this.#direction === 'from' ? links.there : links.back;
    const end = linksEnd(links, lastNode);
    for (let link = linksStart(links, firstNode); link < end; link++) {
      const node = links.from[link]!;
      if (node < firstNode || node > lastNode) continue;
      this.#offer(links.to[link]!, this.#costAt(node) + outward[link]!);
    }
  }

  #offer(node: number, ticks: number): void {
    if (ticks >= this.#costAt(node)) return;
    this.#kernel.costs[node] = ticks;
    this.#wavefront.add(node, ticks);
  }
}
