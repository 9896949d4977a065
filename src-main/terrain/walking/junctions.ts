import { clip, type PlanePoint, type Segment } from '../plane.ts';
import {
  chop,
  meeting,
  metresBetween,
  metresTo,
  nearestOn,
  SegmentIndex,
  segmentsOf,
} from './geometry.ts';
import { isWalledOff, type Land } from './land.ts';
import { cellMetres, farCorner } from './lattice.ts';

/** A trail that ends this near another was meant to meet it. */
const SNAP_METRES = 10;

/** Lines stop this far inside the grid, where they still have a height. */
const INSET_METRES = 0.01;

/** A piece of one of several lines, in that line's direction. */
export interface LinePiece extends Segment {
  line: number;
  /** What it is a part of, with the pieces beside it, if only junctions cut them apart. */
  span: Segment;
}

interface TrailSegment extends Segment {
  line: number;
  junctions: PlanePoint[];
}

/** Points with one key are one node. It holds a position to the centimetre. */
export function pointKey({ x, y }: PlanePoint): number {
  return Math.round(x * 100) * 2 ** 27 + Math.round(y * 100);
}

/** The parts of lines that are on the grid, cut at every cell and wherever they cross, meet or nearly meet. */
export function splitAtJunctions(land: Land, lines: readonly PlanePoint[][]): LinePiece[] {
  const index = new SegmentIndex(stretchesOnGrid(land, lines));
  for (const stretch of index.items) markCrossings(index, stretch);
  const ties = looseEnds(index.items).flatMap(({ end, line }) => tie(land, index, end, line));
  return [...index.items, ...ties].flatMap((each) => split(each, cellMetres(land.area.grid)));
}

export function stretchesOnGrid({ area }: Land, lines: readonly PlanePoint[][]): TrailSegment[] {
  const corner = farCorner(area.grid);
  const least = { x: INSET_METRES, y: INSET_METRES };
  const most = { x: corner.x - INSET_METRES, y: corner.y - INSET_METRES };
  return lines.flatMap((points, line) =>
    segmentsOf(points).flatMap((segment) => {
      const part = clip(segment, least, most);
      return part ? [{ from: part.from, to: part.to, line, junctions: [] }] : [];
    }),
  );
}

function markCrossings(index: SegmentIndex<TrailSegment>, stretch: TrailSegment): void {
  for (const other of index.around(stretch)) {
    const isInSequence =
      other === stretch || other.from === stretch.to || other.to === stretch.from;
    if (isInSequence || other.line < stretch.line) continue;
    const point = meeting(stretch, other);
    if (!point) continue;
    stretch.junctions.push(point);
    other.junctions.push(point);
  }
}

function looseEnds(stretches: readonly TrailSegment[]): { end: PlanePoint; line: number }[] {
  const ends = new Map<number, { end: PlanePoint; line: number } | null>();
  for (const { from, to, line } of stretches) {
    for (const end of [from, to]) {
      ends.set(pointKey(end), ends.has(pointKey(end)) ? null : { end, line });
    }
  }
  return [...ends.values()].filter((loose) => loose !== null);
}

function tie(
  land: Land,
  index: SegmentIndex<TrailSegment>,
  end: PlanePoint,
  line: number,
): TrailSegment[] {
  const [nearest] = index
    .within(SNAP_METRES, end)
    .filter((other) => other.line !== line && !isWalledOff(land, end, nearestOn(other, end)))
    .sort((a, b) => metresTo(a, end) - metresTo(b, end));
  if (!nearest) return [];
  const foot = nearestOn(nearest, end);
  nearest.junctions.push(foot);
  return segmentsOf([end, foot]).map((piece) => ({ ...piece, line, junctions: [] }));
}

/** Chopped before it is cut, so that a new junction moves no node of the line that it meets. */
function split(stretch: TrailSegment, metres: number): LinePiece[] {
  const along = (point: PlanePoint): number => metresBetween(stretch.from, point);
  const junctions = stretch.junctions.sort((a, b) => along(a) - along(b));
  return chop(stretch, metres).flatMap((span) => {
    const own = junctions.filter(
      (each) => along(each) > along(span.from) && along(each) < along(span.to),
    );
    const { line } = stretch;
    return segmentsOf([span.from, ...own, span.to]).map(({ from, to }) => ({
      from,
      to,
      line,
      span,
    }));
  });
}
