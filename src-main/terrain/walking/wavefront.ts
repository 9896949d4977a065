import FlatQueue from 'flatqueue';
import { cellMetres, TILE, TILE_STEP } from './lattice.ts';
import type { Network } from './network.ts';
import { TICKS_PER_SECOND, UNREACHED } from './pace.ts';
import { lowestBit, Tiles } from './tiles.ts';

/** Keeps a search to the ground from which some goal can still be reached within `mostTicks`. */
export interface Corridor {
  /** The least ticks that remain from each tile, and then from each trail's node. */
  remaining: Int32Array;
  mostTicks: number;
}

/** The tiles and the trails' nodes together. */
export function partCount({ grid, nodeCount }: Network): number {
  const tiles = new Tiles(grid);
  return tiles.count + nodeCount - tiles.nodeCount;
}

/** About the pace of a walk off paths, in seconds a metre. */
const USUAL_PACE = 1.5;

const OVERLAP = TILE - TILE_STEP;

/** The rows that a tile shares with those above it, beside it and below it. */
const SHARED_ROWS = [2 ** OVERLAP - 1, -1, -1 << TILE_STEP];

/**
 * What a search has yet to pass on: the tiles and trails' nodes with a time that has improved. Each
 * waits under the least such time. Arrays list the tiles, and then the trails' nodes.
 */
export class Wavefront {
  readonly touchedTiles: number[] = [];
  /** The least ticks that each has been reached in. */
  readonly earliest: Int32Array;
  readonly #tiles: Tiles;
  readonly #waitingAt: Int32Array;
  /** By tile, the rows that have improved since its last turn. */
  readonly #rows: Int32Array;
  readonly #tileQueue = new FlatQueue<number>();
  readonly #trailQueue = new FlatQueue<number>();
  /** Trails run a tile ahead of the cells, or a tile would take a turn for each node in it. */
  readonly #lead: number;
  #corridor: Corridor | undefined;

  constructor(network: Network, tiles: Tiles) {
    this.#tiles = tiles;
    this.earliest = new Int32Array(partCount(network));
    this.#waitingAt = new Int32Array(this.earliest.length);
    this.#rows = new Int32Array(tiles.count);
    this.#lead = TILE * cellMetres(network.grid) * USUAL_PACE * TICKS_PER_SECOND;
  }

  restart(corridor: Corridor | undefined): void {
    this.#corridor = corridor;
    this.touchedTiles.length = 0;
    this.earliest.fill(UNREACHED);
    this.#waitingAt.fill(UNREACHED);
    this.#rows.fill(0);
    this.#tileQueue.clear();
    this.#trailQueue.clear();
  }

  /** Any time below this is final. */
  get least(): number {
    return Math.min(this.#leastIn(this.#tileQueue), this.#leastIn(this.#trailQueue));
  }

  /** A node that was improved other than by a move within a tile. */
  add(node: number, ticks: number): void {
    const tiles = this.#tiles;
    if (node >= tiles.nodeCount)
      this.#wait(this.#trailQueue, tiles.count + node - tiles.nodeCount, ticks);
    else tiles.forEachHolding(node, (tile, row) => this.#wake(tile, 1 << row, ticks));
  }

  /** Wakes the tiles that share the cells that a tile's turn has improved. See `Kernel.improved`. */
  spread(tile: number, changedRows: number, improved: Int32Array): void {
    const { across, down } = this.#tiles;
    const [x, y] = [tile % across, Math.floor(tile / across)];
    for (let south = y > 0 ? -1 : 0; south <= 1 && y + south < down; south++) {
      const shared = changedRows & SHARED_ROWS[south + 1]!;
      for (let east = x > 0 ? -1 : 0; east <= 1 && x + east < across; east++) {
        if (east === 0 && south === 0) continue;
        const [start, end] = [east > 0 ? TILE_STEP : 0, east < 0 ? OVERLAP : TILE];
        let [rows, least] = [0, UNREACHED];
        for (let left = shared; left !== 0; left &= left - 1) {
          const row = lowestBit(left);
          let ticks = UNREACHED;
          for (let at = start; at < end; at++) ticks = Math.min(ticks, improved[row * TILE + at]!);
          if (ticks < UNREACHED) rows |= 1 << (row - south * TILE_STEP);
          least = Math.min(least, ticks);
        }
        if (rows !== 0) this.#wake(tile + south * across + east, rows, least);
      }
    }
  }

  /** Undefined once a tile is to come first. */
  takeTrailNode(): number | undefined {
    const ticks = this.#leastIn(this.#trailQueue);
    if (ticks >= this.#leastIn(this.#tileQueue) + this.#lead) return undefined;
    return this.#take(this.#trailQueue) - this.#tiles.count + this.#tiles.nodeCount;
  }

  takeTile(): { tile: number; rows: number } | undefined {
    if (this.#leastIn(this.#tileQueue) === Infinity) return undefined;
    const tile = this.#take(this.#tileQueue);
    const rows = this.#rows[tile]!;
    this.#rows[tile] = 0;
    return { tile, rows };
  }

  #wake(tile: number, rows: number, ticks: number): void {
    if (this.earliest[tile] === UNREACHED) this.touchedTiles.push(tile);
    this.#rows[tile]! |= rows;
    this.#wait(this.#tileQueue, tile, ticks);
  }

  #wait(queue: FlatQueue<number>, item: number, ticks: number): void {
    if (ticks >= this.#waitingAt[item]!) return;
    if (ticks < this.earliest[item]!) this.earliest[item] = ticks;
    const corridor = this.#corridor;
    if (corridor && ticks + corridor.remaining[item]! > corridor.mostTicks) return;
    this.#waitingAt[item] = ticks;
    queue.push(item, ticks);
  }

  /** Drops the entries that an earlier one has replaced. */
  #leastIn(queue: FlatQueue<number>): number {
    while (queue.length > 0 && queue.peekValue() !== this.#waitingAt[queue.peek()!]) queue.pop();
    return queue.peekValue() ?? Infinity;
  }

  #take(queue: FlatQueue<number>): number {
    const item = queue.pop()!;
    this.#waitingAt[item] = UNREACHED;
    return item;
  }
}
