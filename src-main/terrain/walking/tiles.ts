import type { Grid } from '../grid.ts';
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
