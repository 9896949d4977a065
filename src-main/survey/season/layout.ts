import type { Random } from '../../solver/random.ts';

/** Metres, east and south. */
export interface Point {
  x: number;
  y: number;
}

export interface Plot {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Whether a camera may stand here. */
  allows(point: Point): boolean;
}

const DARTS_PER_POINT = 2_000;

/** A square grid with a random origin, so that every spot is as likely as any other to be on it. */
export function* gridPoints(plot: Plot, spacing: number, random: Random): Generator<Point> {
  const [left, top] = [plot.left + random.next() * spacing, plot.top + random.next() * spacing];
  for (let y = top; y < plot.bottom; y += spacing) {
    for (let x = left; x < plot.right; x += spacing) {
      if (plot.allows({ x, y })) yield { x, y };
    }
  }
}

export function nearestMiddle(points: readonly Point[], count: number): Point[] {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const middle = { x: mean('x'), y: mean('y') };
  const away = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  return points.toSorted((a, b) => away(a) - away(b)).slice(0, count);
}

/** Random points, none within `spacing` of another or of `taken`, until no more seem to fit. */
export function* randomPoints(
  plot: Plot,
  spacing: number,
  random: Random,
  taken: readonly Point[] = [],
): Generator<Point> {
  const squares = new Map<string, Point[]>();
  const squareOf = ({ x, y }: Point, right = 0, down = 0): string =>
    `${Math.floor(x / spacing) + right} ${Math.floor(y / spacing) + down}`;
  const add = (point: Point): unknown =>
    squares.set(squareOf(point), [...(squares.get(squareOf(point)) ?? []), point]);
  const isCrowded = (point: Point): boolean =>
    [-1, 0, 1].some((right) =>
      [-1, 0, 1].some((down) =>
        squares
          .get(squareOf(point, right, down))
          ?.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < spacing),
      ),
    );

  const between = (low: number, high: number): number => low + random.next() * (high - low);

  taken.forEach(add);
  for (let misses = 0; misses < DARTS_PER_POINT; misses++) {
    const point = { x: between(plot.left, plot.right), y: between(plot.top, plot.bottom) };
    if (!plot.allows(point) || isCrowded(point)) continue;
    add(point);
    misses = 0;
    yield point;
  }
}
