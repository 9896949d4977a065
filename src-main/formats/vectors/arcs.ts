import type { Position } from 'geojson';

/** GDAL's step. A chord then lies within 0.06% of the radius from its arc. */
const STEP_RADIANS = (4 * Math.PI) / 180;
const TURN = 2 * Math.PI;

/** A circular string as a line. Each arc runs through three points, and shares its last. */
export function alongArcs(points: Position[]): Position[] {
  const line = points.slice(0, 1);
  for (let at = 2; at < points.length; at += 2) {
    line.push(...within(points[at - 2]!, points[at - 1]!, points[at]!), points[at]!);
  }
  return line;
}

/** The points between the ends of an arc. */
function within([x = NaN, y = NaN]: Position, middle: Position, end: Position): Position[] {
  const [bx, by, cx, cy] = [middle[0]! - x, middle[1]! - y, end[0]! - x, end[1]! - y];
  const [b2, c2, cross] = [bx * bx + by * by, cx * cx + cy * cy, bx * cy - by * cx];
  const isCircle = c2 === 0;
  if (!isCircle && !(Math.abs(cross) > 1e-9 * c2)) return [middle];
  const [ox, oy] = isCircle
    ? [bx / 2, by / 2]
    : [(cy * b2 - by * c2) / (2 * cross), (bx * c2 - cx * b2) / (2 * cross)];
  const [radius, start] = [Math.hypot(ox, oy), Math.atan2(-oy, -ox)];
  const anticlockwise = (Math.atan2(cy - oy, cx - ox) - start + TURN) % TURN;
  const sweep = isCircle ? TURN : anticlockwise - (cross < 0 ? TURN : 0);
  const steps = Math.max(2, Math.ceil(Math.abs(sweep) / STEP_RADIANS));
  return Array.from({ length: steps - 1 }, (_, step) => {
    const angle = start + (sweep * (step + 1)) / steps;
    return [x + ox + radius * Math.cos(angle), y + oy + radius * Math.sin(angle)];
  });
}
