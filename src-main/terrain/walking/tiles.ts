import { type Grid, sharedCells } from '../grid.ts';
import { ALL_MOVES } from './closed-moves.ts';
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
export function tileGround({ grid, levels, factors }: Ground, closed: Uint16Array): Uint16Array {
  const tiles = new Tiles(grid);
  const tiled = sharedCells(Uint16Array, (tiles.count * GROUND.bytes) / 2);
  layIn(tiled, tiles, GROUND.levels, levels);
  layIn(tiled, tiles, GROUND.factors, factors);
  layIn(tiled, tiles, GROUND.closed, closed);
  return tiled;
}

/** A copy of tiled ground with other factors. */
export function withFactors(grid: Grid, tiled: Uint16Array, factors: Uint16Array): Uint16Array {
  const copy = sharedCells(Uint16Array, tiled.length);
  copy.set(tiled);
  layIn(copy, new Tiles(grid), GROUND.factors, factors);
  return copy;
}

function layIn(
  tiled: Uint16Array,
  tiles: Tiles,
  field: number,
  byNode: Int32Array | Uint16Array,
): void {
  for (let tile = 0, at = field / 2; tile < tiles.count; tile++) {
    let first = tiles.firstNode(tile);
    for (let row = 0; row < TILE; row++, first += tiles.stride, at += GROUND.rowBytes / 2) {
      for (let column = 0; column < TILE; column++) tiled[at + column] = byNode[first + column]!;
    }
  }
}

export function groundOfTile({ buffer }: Uint16Array, tile: number): Int32Array {
  return new Int32Array(buffer, tile * GROUND.bytes, GROUND.bytes / 4);
}

/** A bit for each move from a node that is closed. A trail's node has no moves. */
export function closedAt(tiles: Tiles, tiled: Uint16Array, node: number): number {
  if (node >= tiles.nodeCount) return ALL_MOVES;
  const row = Math.floor(node / tiles.stride);
  const column = node - row * tiles.stride;
  const [x, y] = [firstHolding(column), firstHolding(row)];
  const start = (y * tiles.across + x) * GROUND.bytes + (row - y * TILE_STEP) * GROUND.rowBytes;
  return tiled[(start + GROUND.closed) / 2 + column - x * TILE_STEP]!;
}
