import type { Grid } from '../grid.ts';
import { clip, type Segment } from '../plane.ts';
import { chop, meeting } from './geometry.ts';
import { cliffLimit, type Ground, riseLimit } from './ground.ts';
import {
  cellMetres,
  cellsPassed,
  centreOfNode,
  farCorner,
  MOVES,
  nodeOffset,
  nodesAround,
  reverseOf,
  strideOf,
} from './lattice.ts';
import { gradientLimit } from './pace.ts';

export const ALL_MOVES = 0xffff;

/** The moves to close around a node: `[offset of the node that they leave, their bits]`. */
type Stencil = [offset: number, moves: number][];

/**
 * For each cell, a bit for each move that is closed: it would touch a cell where nobody can stand,
 * a cliff between two cells, or a wall. A move and its reverse are always closed together.
 */
export function closeMoves(
  ground: Ground,
  maxSlope: number,
  walls: Segment[],
): Uint16Array<ArrayBuffer> {
  const closed = new Uint16Array(ground.factors.length);
  closeBlockedCells(closed, ground);
  for (let move = 0; move < MOVES.length / 2; move++) closeSteep(closed, ground, maxSlope, move);
  for (const wall of walls) closeWall(closed, ground.grid, wall);
  return closed;
}

/** The moves that touch all of the given nodes, which are offsets from the stencil's own node. */
function stencilOf(grid: Grid, nodes: number[]): Stencil {
  const byOffset = new Map<number, number>();
  MOVES.forEach((move, index) => {
    const touched = [0, ...[move, ...cellsPassed(move)].map((cell) => nodeOffset(grid, cell))];
    for (const own of touched) {
      if (!nodes.every((node) => touched.includes(own + node))) continue;
      byOffset.set(-own, (byOffset.get(-own) ?? 0) | (1 << index));
    }
  });
  return [...byOffset];
}

function stamp(closed: Uint16Array, stencil: Stencil, node: number): void {
  for (const entry of stencil) {
    const at = node + entry[0];
    if (at >= 0 && at < closed.length) closed[at]! |= entry[1];
  }
}

function closeBlockedCells(closed: Uint16Array, { grid, factors }: Ground): void {
  const stencil = stencilOf(grid, [0]);
  const stride = strideOf(grid);
  for (let node = 0; node < factors.length; node++) {
    if (factors[node] !== 0) continue;
    closed[node] = ALL_MOVES;
    // A move that reaches further into blocked ground has touched its rim on the way.
    const isRim =
      factors[node - 1] || factors[node + 1] || factors[node - stride] || factors[node + stride];
    if (isRim) stamp(closed, stencil, node);
  }
}

/**
 * Closes one kind of move wherever it is too steep. Between neighbours that is a cliff, which also
 * closes the longer moves across it: a knight's move would otherwise climb it at a slant.
 */
function closeSteep(closed: Uint16Array, ground: Ground, maxSlope: number, move: number): void {
  const { grid, levels, factors } = ground;
  const [east, south] = MOVES[move]!;
  const next = nodeOffset(grid, [east, south]);
  const isStraight = east === 0 || south === 0;
  if (!isStraight && gradientLimit(maxSlope) === Infinity) return;
  const metres = Math.hypot(east * grid.cellWidth, south * grid.cellHeight);
  const limit = isStraight ? cliffLimit(grid, metres, maxSlope) : riseLimit(grid, metres, maxSlope);
  const stencil: Stencil = isStraight
    ? stencilOf(grid, [0, next])
    : [
        [0, 1 << move],
        [next, 1 << reverseOf(move)],
      ];
  const most = Math.floor(limit);
  for (let node = 0; (node = nextSteep(levels, node, next, most)) >= 0; node++) {
    if (factors[node] && factors[node + next]) stamp(closed, stencil, node);
  }
}

/** A loop of its own, in whole numbers: it passes every cell eight times. */
function nextSteep(levels: Int32Array, first: number, next: number, most: number): number {
  for (let node = first, end = levels.length - next; node < end; node++) {
    const rise = (levels[node + next]! - levels[node]!) | 0;
    if (rise > most || rise < -most) return node;
  }
  return -1;
}

function closeWall(closed: Uint16Array, grid: Grid, wall: Segment): void {
  const onGrid = clip(wall, { x: 0, y: 0 }, farCorner(grid));
  if (!onGrid) return;
  for (const piece of chop(onGrid, 4 * cellMetres(grid))) {
    for (const node of nodesAround(grid, piece.from, piece.to, 2 * cellMetres(grid))) {
      closeMovesAcross(closed, grid, piece, node);
    }
  }
}

function closeMovesAcross(closed: Uint16Array, grid: Grid, wall: Segment, node: number): void {
  const from = centreOfNode(grid, node);
  for (let index = 0; index < MOVES.length / 2; index++) {
    const move = MOVES[index]!;
    const to = { x: from.x + move[0] * grid.cellWidth, y: from.y + move[1] * grid.cellHeight };
    if (!meeting(wall, { from, to })) continue;
    closed[node]! |= 1 << index;
    closed[node + nodeOffset(grid, move)]! |= 1 << reverseOf(index);
  }
}
