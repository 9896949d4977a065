import type { Position } from 'geojson';

interface Ring {
  points: Position[];
  /** Negative if it runs clockwise. */
  area: number;
  box: [west: number, south: number, east: number, north: number];
}

/** A hole may touch its shell, so several of its points are asked. */
const SAMPLES = 5;

function measured(points: Position[]): Ring {
  const ring: Ring = { points, area: 0, box: [Infinity, Infinity, -Infinity, -Infinity] };
  points.forEach(([x = NaN, y = NaN], index) => {
    const [lastX = NaN, lastY = NaN] = points.at(index - 1)!;
    ring.area += ((lastX - x) * (lastY + y)) / 2;
    const [west, south, east, north] = ring.box;
    ring.box = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
  });
  return ring;
}

function encloses({ points }: Ring, [x = NaN, y = NaN]: Position): boolean {
  let inside = false;
  for (let index = 0, last = points.length - 1; index < points.length; last = index++) {
    const [from, to] = [points[last]!, points[index]!];
    if (from[1]! > y === to[1]! > y) continue;
    if (x < from[0]! + ((y - from[1]!) * (to[0]! - from[0]!)) / (to[1]! - from[1]!))
      inside = !inside;
  }
  return inside;
}

function contains(outer: Ring, { box, points }: Ring): boolean {
  const [west, south, east, north] = outer.box;
  if (!(west <= box[0] && south <= box[1] && east >= box[2] && north >= box[3])) return false;
  let votes = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    if (encloses(outer, points[Math.floor((sample * points.length) / SAMPLES)]!)) votes++;
  }
  return 2 * votes > SAMPLES;
}

/**
 * Sorts a shapefile's rings into polygons. A hole is a ring inside a shell that runs the other way
 * round. Shells should run clockwise, but not every program keeps to that.
 */
export function polygonsOf(rings: Position[][]): Position[][][] {
  const largestFirst = rings.map(measured).sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const polygons: Ring[][] = [];
  for (const ring of largestFirst) {
    const around = polygons.findLast(
      ([shell]) => shell!.area * ring.area < 0 && contains(shell!, ring),
    );
    if (around) around.push(ring);
    else polygons.push([ring]);
  }
  return polygons.map((polygon) => polygon.map(({ points }) => points));
}
