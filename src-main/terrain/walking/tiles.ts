import { type Grid, sharedCells } from '../grid.ts';
import type { Ground } from './ground.ts';
import { firstTrailNode, strideOf, TILE, TILE_STEP, tilesOver } from './lattice.ts';

/** A set of a tile's rows is a bit for each. */
export const lowestBit = (rows: number): number => 31 - Math.clz32(rows & -rows);

/** The overlapping tiles of a grid, numbered row by row. */
export class Tiles {
  readonly across: number;
  readonly down: number;
  readonly count: number;
  readonly stride: number;
  /** The nodes that lie in tiles: all but the trails'. */
  readonly nodeCount: number;

  constructor(grid: Grid) {
    this.across = tilesOver(grid.columns);
    this.down = tilesOver(grid.rows);
    this.count = this.across * this.down;
    this.stride = strideOf(grid);
    this.nodeCount = firstTrailNode(grid);
  }

  /** At its top left corner. */
  firstNode(tile: number): number {
    return TILE_STEP * (Math.floor(tile / this.across) * this.stride + (tile % this.across));
  }

  /** A cell lies in up to four tiles, and a trail's node in none. */
  forEachHolding(node: number, visit: (tile: number, row: number) => void): void {
    if (node >= this.nodeCount) return;
    const row = Math.floor(node / this.stride);
    const column = node - row * this.stride;
    for (let y = firstHolding(row); y < this.down && y * TILE_STEP <= row; y++) {
      for (let x = firstHolding(column); x < this.across && x * TILE_STEP <= column; x++) {
        visit(y * this.across + x, row - y * TILE_STEP);
      }
    }
  }
}

const firstHolding = (cell: number): number =>
  cell < TILE ? 0 : Math.floor((cell - TILE) / TILE_STEP) + 1;

/** A tile's ground, in bytes. Each row has 16 bits a cell of levels, of factors and of closed moves. */
export const GROUND = {
  levels: 0,
  factors: 2 * TILE,
  closed: 4 * TILE,
  rowBytes: 6 * TILE,
  bytes: 6 * TILE * TILE,
};

/** Each tile's ground in one piece, which a search fetches far sooner than rows from all over. */
export function tileGround({ grid, levels, factors }: Ground, closed: Uint16Array): Int32Array {
  const tiles = new Tiles(grid);
  const tiled = sharedCells(Uint16Array, (tiles.count * GROUND.bytes) / 2);
  for (let tile = 0, at = 0; tile < tiles.count; tile++) {
    for (let row = 0, first = tiles.firstNode(tile); row < TILE; row++, first += tiles.stride) {
      for (let node = first; node < first + TILE; node++, at++) {
        tiled[at] = levels[node]!;
        tiled[at + TILE] = factors[node]!;
        tiled[at + 2 * TILE] = closed[node]!;
      }
      at += 2 * TILE;
    }
  }
  return new Int32Array(tiled.buffer);
}

export function groundOfTile(tiled: Int32Array, tile: number): Int32Array {
  return tiled.subarray((tile * GROUND.bytes) / 4, ((tile + 1) * GROUND.bytes) / 4);
}
