import { sum } from '../../../src-shared/sum.ts';
import type { PlanePoint } from '../plane.ts';
import { metresBetween, metresTo, SegmentIndex, TOUCH_METRES } from './geometry.ts';
import { heightOf } from './ground.ts';
import { type LinePiece, pointKey, splitAtJunctions } from './junctions.ts';
import type { Land } from './land.ts';

/** A closure drawn as a line also closes a bridge this near it, or walkers would step round it. */
const WASHOUT_METRES = 25;

export interface TrailNode extends PlanePoint {
  index: number;
  heightMetres: number;
  /** On a ferry between its stops, where nobody gets on or off. */
  isAboard?: boolean;
}

export interface TrailEdge extends LinePiece {
  from: TrailNode;
  to: TrailNode;
  /** It touches a barrier. */
  isBridge: boolean;
  /** How many times as long it takes on foot as a plain trail of its length and gradient. */
  factor: number;
  /** Each is paid in full by whoever passes its place, and given as the level trail that takes as long. */
  delays?: { at: PlanePoint; metres: number }[];
  isFerry?: boolean;
  isFromTrack?: boolean;
}

/** Trails or roads as drawn, with a node at each bend and junction, and at least one a cell. */
export interface TrailGraph {
  nodes: TrailNode[];
  edges: SegmentIndex<TrailEdge>;
}

export function traceTrails(land: Land, lines: readonly PlanePoint[][]): TrailGraph {
  const nodes = new Map<number, TrailNode>();
  function nodeOf({ x, y }: PlanePoint): TrailNode {
    const key = pointKey({ x, y });
    let node = nodes.get(key);
    if (!node) {
      node = { x, y, index: nodes.size, heightMetres: heightOf(land.area, { x, y }) };
      nodes.set(key, node);
    }
    return node;
  }

  const edges = splitAtJunctions(land, lines)
    .map((piece) => ({
      from: nodeOf(piece.from),
      to: nodeOf(piece.to),
      line: piece.line,
      span: piece.span,
      isBridge: land.barriers.touches(piece),
      factor: 1,
    }))
    .filter((edge) => isOpen(land, edge));
  return { nodes: [...nodes.values()], edges: new SegmentIndex(edges) };
}

function isOpen({ closures }: Land, edge: TrailEdge): boolean {
  const { from, to } = edge;
  if (from === to || Number.isNaN(from.heightMetres + to.heightMetres)) return false;
  if (closures.touches(edge) || closures.encloses(from)) return false;
  const isWashedOut = (end: PlanePoint): boolean =>
    closures.lines.within(WASHOUT_METRES, end).length > 0;
  return !(edge.isBridge && (isWashedOut(from) || isWashedOut(to)));
}

/**
 * The edges that lead straight past junctions, as they were before another way met them. With
 * these, a new trail does not slow those that it meets, not even by a tick.
 */
export function throughEdges(edges: readonly TrailEdge[]): TrailEdge[] {
  const through: TrailEdge[] = [];
  edges.forEach((first, index) => {
    let edge = first;
    for (let at = index + 1; edges[at]?.span === edge.span && edges[at]!.from === edge.to; at++) {
      const next = edges[at]!;
      edge = { ...edge, to: next.to, delays: [...(edge.delays ?? []), ...(next.delays ?? [])] };
      if (!edge.isFerry) through.push(edge);
    }
  });
  return through;
}

/** Of the delays from one point of an edge to another. */
export function delayMetres(edge: TrailEdge, from: PlanePoint, to: PlanePoint): number {
  if (!edge.delays || metresBetween(from, to) === 0) return 0;
  const passed = edge.delays.filter(({ at }) => metresTo({ from, to }, at) < TOUCH_METRES);
  return sum(passed, ({ metres }) => metres);
}

/** With its delays spread along it. */
export function meanFactor(edge: TrailEdge): number {
  return edge.factor + delayMetres(edge, edge.from, edge.to) / metresBetween(edge.from, edge.to);
}

export function gradientOf({ from, to }: TrailEdge): number {
  return (to.heightMetres - from.heightMetres) / metresBetween(from, to);
}

/** For each node, a label that it shares with all those that the given edges join it to. */
export function components(nodeCount: number, edges: readonly TrailEdge[]): Int32Array {
  const parents = Int32Array.from({ length: nodeCount }, (_, node) => node);
  function rootOf(node: number): number {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]!]!;
    return node;
  }
  for (const { from, to } of edges) parents[rootOf(from.index)] = rootOf(to.index);
  return parents.map((_, node) => rootOf(node));
}

/** The metres of trail under each label of `components`. */
export function componentMetres(labels: Int32Array, edges: readonly TrailEdge[]): Float64Array {
  const metres = new Float64Array(labels.length);
  for (const { from, to } of edges) metres[labels[from.index]!]! += metresBetween(from, to);
  return metres;
}
