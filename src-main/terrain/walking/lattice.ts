import { cellAt, type Grid } from '../grid.ts';
import type { PlanePoint } from '../plane.ts';

/** Closed cells on every side, so that no move needs a bounds test. */
const MARGIN = 2;

/** The search works on square tiles of cells. They overlap, so that every move lies within one. */
export const TILE = 32;
export const TILE_STEP = TILE - 2;

export type Offset = readonly [east: number, south: number];

// prettier-ignore
const HALF: Offset[] = [[1, 0], [0, 1], [1, 1], [-1, 1], [2, 1], [-2, 1], [1, 2], [-1, 2]];

/** The 16 moves from a cell. Move `m ^ 8` is the reverse of move `m`. */
export const MOVES: readonly Offset[] = [...HALF, ...HALF.map(([x, y]): Offset => [-x, -y])];

export const reverseOf = (move: number): number => move ^ 8;

/** The two cells that a move crosses or brushes on its way. A straight move has only its ends. */
export function cellsPassed([east, south]: Offset): [Offset, Offset] {
  // prettier-ignore
  if (east === 0 || south === 0) return [[0, 0], [east, south]];
  // prettier-ignore
  if (Math.abs(east) === 2) return [[east / 2, 0], [east / 2, south]];
  // prettier-ignore
  if (Math.abs(south) === 2) return [[0, south / 2], [east, south / 2]];
  // prettier-ignore
  return [[east, 0], [0, south]];
}

/** How many tiles cover a row or a column of cells, with its margins. */
export function tilesOver(cells: number): number {
  return Math.ceil((cells + 2 * MARGIN - (TILE - TILE_STEP)) / TILE_STEP);
}

const filledOut = (cells: number): number => TILE + (tilesOver(cells) - 1) * TILE_STEP;

/**
 * The nodes of the search: the cells row by row, with a margin that fills the last tiles, and then
 * the trails' nodes.
 */
export function strideOf(grid: Grid): number {
  return filledOut(grid.columns);
}

export function firstTrailNode(grid: Grid): number {
  return strideOf(grid) * filledOut(grid.rows);
}

export function nodeAt(grid: Grid, column: number, row: number): number {
  return (row + MARGIN) * strideOf(grid) + column + MARGIN;
}

export function nodeOffset(grid: Grid, [east, south]: Offset): number {
  return south * strideOf(grid) + east;
}

export function centreOfNode(grid: Grid, node: number): PlanePoint {
  const stride = strideOf(grid);
  return {
    x: ((node % stride) - MARGIN + 0.5) * grid.cellWidth,
    y: (Math.floor(node / stride) - MARGIN + 0.5) * grid.cellHeight,
  };
}

/** The index in the area's rasters, which have no margin; undefined off the grid. */
export function cellUnder(grid: Grid, { x, y }: PlanePoint): number | undefined {
  return cellAt(grid, { x: x / grid.cellWidth, y: y / grid.cellHeight });
}

/** The cells of the grid that reach into the box of two points, widened by `marginMetres`. */
export function nodesAround(
  grid: Grid,
  a: PlanePoint,
  b: PlanePoint,
  marginMetres: number,
): number[] {
  const span = (axis: 'x' | 'y', size: number, count: number): [number, number] => [
    Math.max(Math.floor((Math.min(a[axis], b[axis]) - marginMetres) / size), 0),
    Math.min(Math.floor((Math.max(a[axis], b[axis]) + marginMetres) / size), count - 1),
  ];
  const [left, right] = span('x', grid.cellWidth, grid.columns);
  const [top, bottom] = span('y', grid.cellHeight, grid.rows);
  const nodes = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) nodes.push(nodeAt(grid, column, row));
  }
  return nodes;
}

/** The longer side of a cell. */
export function cellMetres({ cellWidth, cellHeight }: Grid): number {
  return Math.max(cellWidth, cellHeight);
}

export function farCorner(grid: Grid): PlanePoint {
  return { x: grid.columns * grid.cellWidth, y: grid.rows * grid.cellHeight };
}
