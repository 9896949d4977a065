import type { PlanePoint } from '../plane.ts';

/** Metres east and north. The heading is in radians anticlockwise from east; without one, any will do. */
export interface Pose extends PlanePoint {
  heading: number | undefined;
}

/** Arcs of one radius and straights, end to end. */
export interface Curve {
  /** The heading at which it sets off. */
  heading: number;
  /** For each piece: 1 turns left, −1 right, and 0 is straight. */
  sides: number[];
  lengths: number[];
  metres: number;
}

export const FULL_TURN = 2 * Math.PI;
const SIDES = [1, -1];
/** Rounding must not make a full circle of no turn at all, nor part two circles that touch. */
const SLACK = 1e-7;
const SAME_PLACE_METRES = 1e-6;

function swept(angle: number): number {
  const rest = angle - FULL_TURN * Math.floor(angle / FULL_TURN);
  return rest > FULL_TURN - SLACK ? 0 : rest;
}

function curve(heading: number, sides: number[], a: number, b = 0, c = 0): Curve {
  return { heading, sides, lengths: [a, b, c], metres: a + b + c };
}

function centreOf({ x, y }: PlanePoint, heading: number, signedRadius: number): PlanePoint {
  return { x: x - signedRadius * Math.sin(heading), y: y + signedRadius * Math.cos(heading) };
}

const apart = (a: PlanePoint, b: PlanePoint): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
const bearing = (from: PlanePoint, to: PlanePoint): number =>
  Math.atan2(to.y - from.y, to.x - from.x);

/** Dubins's six: two turns joined by a straight, or by a third turn of more than half a circle. */
function betweenHeadings(from: Pose, start: number, to: Pose, end: number, r: number): Curve[] {
  const curves: Curve[] = [];
  const [left, right] = [centreOf(to, end, r), centreOf(to, end, -r)];
  for (const first of SIDES) {
    const a = centreOf(from, start, first * r);
    for (const last of SIDES) {
      const b = last > 0 ? left : right;
      const gap = apart(a, b);
      const line = gap < SAME_PLACE_METRES ? start : bearing(a, b);
      const add = (leave: number, side: number, middle: number, join: number): void => {
        const [before, after] = [swept(first * (leave - start)), swept(last * (end - join))];
        curves.push(curve(start, [first, side, last], r * before, middle, r * after));
      };
      if (first === last) {
        add(line, 0, gap, line);
        if (gap > 4 * r) continue;
        const swing = Math.PI / 2 + Math.acos(gap / (4 * r));
        add(line + first * swing, -first, 2 * r * swing, line - first * swing);
      } else if (gap >= 2 * r - SLACK) {
        const straight = Math.sqrt(Math.max(0, gap ** 2 - 4 * r ** 2));
        const heading = line + first * Math.atan2(2 * r, straight);
        add(heading, 0, straight, heading);
      }
    }
  }
  return curves;
}

/** A turn and a straight, or, for a point that is near, two opposite turns. */
function toAnyHeading(from: Pose, start: number, to: Pose, r: number): Curve[] {
  const curves: Curve[] = [];
  for (const side of SIDES) {
    const centre = centreOf(from, start, side * r);
    const [gap, line] = [apart(centre, to), bearing(centre, to)];
    if (gap < r - SLACK) continue;
    const straight = Math.sqrt(Math.max(0, gap ** 2 - r ** 2));
    const arc = swept(side * (line - start) + Math.atan2(r, straight));
    curves.push(curve(start, [side, 0, 0], r * arc, straight));
    if (gap > 3 * r) continue;
    const spread = Math.acos(Math.min(1, (3 * r ** 2 + gap ** 2) / (4 * r * gap)));
    for (const angle of [line - spread, line + spread]) {
      const next = { x: centre.x + 2 * r * Math.cos(angle), y: centre.y + 2 * r * Math.sin(angle) };
      const first = swept(side * (angle - start) + Math.PI / 2);
      const second = swept(side * (angle + Math.PI - bearing(next, to)));
      curves.push(curve(start, [side, -side, 0], r * first, r * second));
    }
  }
  return curves;
}

/** The straight line, and the long way round each circle through both points. */
function betweenPoints(from: Pose, to: Pose, r: number): Curve[] {
  const [gap, line] = [apart(from, to), bearing(from, to)];
  const straight = curve(line, [0, 0, 0], gap);
  if (gap >= 2 * r) return [straight];
  const half = Math.PI - Math.asin(gap / (2 * r));
  return [straight, ...SIDES.map((side) => curve(line - side * half, [side, 0, 0], 2 * r * half))];
}

function endHeading({ heading, sides, lengths }: Curve, r: number): number {
  return sides.reduce((now, side, piece) => now + (side && (side * lengths[piece]!) / r), heading);
}

/** The curves among which the shortest lies, for a vehicle that turns no tighter than `radius`. */
export function curvesBetween(from: Pose, to: Pose, radius: number): Curve[] {
  const [start, end] = [from.heading, to.heading];
  if (radius === 0) return betweenPoints(from, to, 0);
  if (start !== undefined && end !== undefined)
    return betweenHeadings(from, start, to, end, radius);
  if (apart(from, to) < SAME_PLACE_METRES) return [curve(start ?? end ?? 0, [0, 0, 0], 0)];
  if (start !== undefined) return toAnyHeading(from, start, to, radius);
  if (end === undefined) return betweenPoints(from, to, radius);
  return toAnyHeading(to, end + Math.PI, from, radius).map((back) => ({
    heading: endHeading(back, radius) + Math.PI,
    sides: back.sides.map((side) => -side).reverse(),
    lengths: back.lengths.toReversed(),
    metres: back.metres,
  }));
}

/**
 * The shortest curve whose headings are each within `leeway` of those given. At each end it either
 * takes an extreme heading or is as if that end were free (Manyam and others, 2017).
 */
export function leastMetres(from: Pose, to: Pose, leeway: number, radius: number): number {
  const extremes = ({ x, y, heading }: Pose): Pose[] =>
    [undefined, ...(heading === undefined ? [] : [heading - leeway, heading + leeway])].map(
      (extreme) => ({ x, y, heading: extreme }),
    );
  const allows = ({ heading }: Pose, actual: number): boolean =>
    heading === undefined || swept(actual - heading + leeway) <= 2 * leeway + SLACK;
  let least = Infinity;
  const ends = extremes(to);
  for (const start of extremes(from)) {
    for (const end of ends) {
      for (const each of curvesBetween(start, end, radius)) {
        const isBetter =
          each.metres < least && allows(from, each.heading) && allows(to, endHeading(each, radius));
        if (isBetter) least = each.metres;
      }
    }
  }
  return least;
}

type Headed = Pose & { heading: number };

/** One arc or straight of a curve. */
export interface Piece {
  from: Headed;
  to: Headed;
  side: number;
  metres: number;
}

function poseAfter(from: Headed, side: number, metres: number, radius: number): Headed {
  const { x, y, heading } = from;
  if (side === 0)
    return { x: x + metres * Math.cos(heading), y: y + metres * Math.sin(heading), heading };
  const turned = heading + (side * metres) / radius;
  const end = centreOf(centreOf(from, heading, side * radius), turned, -side * radius);
  return { x: end.x, y: end.y, heading: turned };
}

/** Those that have any length. */
export function piecesOf(
  { x, y }: PlanePoint,
  { heading, sides, lengths }: Curve,
  radius: number,
): Piece[] {
  const pieces: Piece[] = [];
  let from = { x, y, heading };
  lengths.forEach((metres, at) => {
    if (metres < SAME_PLACE_METRES) return;
    const to = poseAfter(from, sides[at]!, metres, radius);
    pieces.push({ from, to, side: sides[at]!, metres });
    from = to;
  });
  return pieces;
}

/** Evenly spaced poses along a piece, without its start, at most `step` metres apart. */
export function posesAlong({ from, side, metres }: Piece, radius: number, step: number): Pose[] {
  const count = Math.ceil(metres / step);
  return Array.from({ length: count }, (_, at) =>
    poseAfter(from, side, (metres * (at + 1)) / count, radius),
  );
}
