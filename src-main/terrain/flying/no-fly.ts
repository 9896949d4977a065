import simplify from 'simplify-js';
import type { PlanePoint, Segment } from '../plane.ts';
import { meeting, metresBetween, metresTo, SegmentIndex, segmentsOf } from '../walking/geometry.ts';
import { type Curve, type Piece, piecesOf, type Pose, posesAlong } from './dubins.ts';

/** The outer ring of a polygon, and then its holes. Each ring ends where it starts. */
export type Rings = PlanePoint[][];

/** An outline, an arc and a mission's waypoints may each stray by this much from the true line. */
export const STRAY_METRES = 2;
/** So that 10 m are left after all three have. */
const MARGIN_METRES = 10 + 3 * STRAY_METRES;
/** Outlines are coarsened until they have no more corners to fly round. */
const MOST_CORNERS = 60;
const COARSEST_METRES = 250;

function holds(rings: Rings, { x, y }: PlanePoint): boolean {
  let isInside = false;
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const [a, b] = [ring[index - 1]!, ring[index]!];
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x))
        isInside = !isInside;
    }
  }
  return isInside;
}

function comesNear(path: Segment, edge: Segment): boolean {
  const { from, to } = path;
  const [east, north] = [to.x - from.x, to.y - from.y];
  const one = east * (edge.from.y - from.y) - north * (edge.from.x - from.x);
  const other = east * (edge.to.y - from.y) - north * (edge.to.x - from.x);
  const reach = MARGIN_METRES * metresBetween(from, to);
  if (Math.min(one, other) > reach || Math.max(one, other) < -reach) return false;
  const gap = Math.min(
    metresTo(path, edge.from),
    metresTo(path, edge.to),
    metresTo(edge, from),
    metresTo(edge, to),
  );
  return gap < MARGIN_METRES || meeting(path, edge) !== undefined;
}

/** A ring with fewer corners. One that would collapse keeps its extreme points. */
function coarsened(ring: PlanePoint[], metres: number): PlanePoint[] {
  const coarse = simplify(ring, metres, true);
  return coarse.length >= 4 || metres <= STRAY_METRES / 8 ? coarse : coarsened(ring, metres / 2);
}

/** The ground that an aircraft keeps clear of. */
export class NoFlyAreas {
  private readonly areas: Rings[];
  private readonly edges: SegmentIndex;

  constructor(areas: Rings[]) {
    this.areas = areas.map((rings) => rings.map((ring) => coarsened(ring, STRAY_METRES)));
    this.edges = new SegmentIndex(this.areas.flat().flatMap(segmentsOf));
  }

  get isEmpty(): boolean {
    return this.areas.length === 0;
  }

  isOpen(point: PlanePoint): boolean {
    if (this.areas.some((rings) => holds(rings, point))) return false;
    return this.edges.within(MARGIN_METRES, point).length === 0;
  }

  /** For a curve that begins on open ground. */
  allows(from: Pose, curve: Curve, radius: number): boolean {
    const pieces = piecesOf(from, curve, radius);
    const isClear = (path: Segment): boolean =>
      !this.edges.around(path, MARGIN_METRES).some((edge) => comesNear(path, edge));
    const isArcClear = (arc: Piece): boolean => {
      const reach = MARGIN_METRES + Math.min(arc.metres, 2 * radius);
      if (this.edges.around({ from: arc.from, to: arc.from }, reach).length === 0) return true;
      const chord = Math.min(radius, Math.sqrt(8 * radius * STRAY_METRES));
      return segmentsOf([arc.from, ...posesAlong(arc, radius, chord)]).every(isClear);
    };
    return (
      pieces.every((piece) => piece.side !== 0 || isClear(piece)) &&
      pieces.every((piece) => piece.side === 0 || isArcClear(piece))
    );
  }

  /** Poses that round each outward corner, either way. Of too many, those with the least `remoteness`. */
  corners(remoteness: (point: PlanePoint) => number): Pose[] {
    let found = this.cornersWithin(STRAY_METRES);
    for (let metres = 8; found.length > MOST_CORNERS && metres <= COARSEST_METRES; metres *= 2)
      found = this.cornersWithin(metres);
    return found
      .map((corner) => ({ corner, metres: remoteness(corner) }))
      .sort((a, b) => a.metres - b.metres)
      .slice(0, 2 * MOST_CORNERS)
      .flatMap(({ corner }) => [corner, { ...corner, heading: corner.heading! + Math.PI }]);
  }

  private cornersWithin(metres: number): Pose[] {
    const rings = this.areas.flatMap((area) =>
      area.map((ring, hole) => {
        const sides = segmentsOf(coarsened(ring, metres));
        const turn = sides.reduce((sum, { from, to }) => sum + from.x * to.y - to.x * from.y, 0);
        return { sides, inward: turn >= 0 === (hole === 0) ? 1 : -1 };
      }),
    );
    const headingOf = ({ from, to }: Segment): number => Math.atan2(to.y - from.y, to.x - from.x);
    const clearance = MARGIN_METRES + STRAY_METRES + metres;
    return rings.flatMap(({ sides, inward }) =>
      sides.flatMap((side, index) => {
        const before = headingOf(sides.at(index - 1)!);
        const change = headingOf(side) - before;
        const bend = Math.atan2(Math.sin(change), Math.cos(change));
        if (inward * bend <= 0) return [];
        // One point would have to lie far out from a sharp corner.
        const shares = Math.abs(bend) > 2 ? [1 / 4, 3 / 4] : [1 / 2];
        const out = (inward * clearance) / Math.cos(bend * shares[0]!);
        return shares
          .map((share) => before + share * bend)
          .map((heading) => ({
            x: side.from.x + out * Math.sin(heading),
            y: side.from.y - out * Math.cos(heading),
            heading,
          }))
          .filter((corner) => this.isOpen(corner));
      }),
    );
  }
}
