import { type PlanePoint, pointAlong } from '../plane.ts';
import { metresBetween } from '../walking/geometry.ts';
import { STRAY_METRES } from './no-fly.ts';

export interface Clearance {
  /** The least height above the ground. */
  height: number;
  /** The most metres up or down for each one flown. */
  gradient: number;
}

export interface AirPoint extends PlanePoint {
  altitude: number;
}

/** Between two points of a path, the ground is looked at this often. */
const PROBE_METRES = 5;

/** The lowest altitudes that are nowhere under `floors`, and never steeper than `gradient`. */
function withinGradient(line: readonly PlanePoint[], floors: number[], gradient: number): number[] {
  const altitudes = [...floors];
  const raise = (at: number, from: number): void => {
    const least = altitudes[from]! - gradient * metresBetween(line[at]!, line[from]!);
    altitudes[at] = Math.max(altitudes[at]!, least);
  };
  for (let at = 1; at < line.length; at++) raise(at, at - 1);
  for (let at = line.length - 2; at >= 0; at--) raise(at, at + 1);
  return altitudes;
}

/** Each run of NaN takes the higher of the values at its ends. */
function bridged(values: number[]): number[] {
  const carried = (list: number[]): number[] => {
    let last = -Infinity;
    return list.map((value) => (last = Number.isNaN(value) ? last : value));
  };
  const behind = carried(values.toReversed()).reverse();
  return carried(values).map((ahead, index) => Math.max(ahead, behind[index]!));
}

/**
 * The ground and the altitude at each point. `grounds` is NaN where it is not known, and `levels`
 * has what it is taken to be there. If it is known nowhere, the levels are −Infinity. An aircraft
 * that is up already comes down from `firstAltitude` no faster than it may.
 */
export function altitudesAlong(
  line: readonly PlanePoint[],
  groundAt: (point: PlanePoint) => number,
  { height, gradient }: Clearance,
  firstAltitude = -Infinity,
): { grounds: number[]; levels: number[]; altitudes: number[] } {
  const grounds = line.map(groundAt);
  const levels = bridged(grounds);
  const floors = levels.map((level) => level + height);
  floors[0] = Math.max(floors[0]!, firstAltitude);
  for (let at = 1; at < line.length; at++) {
    const step = { from: line[at - 1]!, to: line[at]! };
    const count = Math.ceil(metresBetween(step.from, step.to) / PROBE_METRES);
    for (let probe = 1; probe < count; probe++) {
      const level = levels[at - 1]! + ((levels[at]! - levels[at - 1]!) * probe) / count;
      const bump = groundAt(pointAlong(step, probe / count)) - level;
      if (!(bump > 0)) continue;
      for (const end of [at - 1, at])
        floors[end] = Math.max(floors[end]!, levels[end]! + height + bump);
    }
  }
  return { grounds, levels, altitudes: withinGradient(line, floors, gradient) };
}

/** The highest ground under a circle, or null if none is known. */
export function groundUnderCircle(
  circle: readonly PlanePoint[],
  groundAt: (point: PlanePoint) => number,
): number | null {
  const known = circle.map(groundAt).filter((ground) => !Number.isNaN(ground));
  return known.length > 0 ? known.reduce((a, b) => Math.max(a, b)) : null;
}

/** Points round a circle, and on the way out to it from its centre. */
export function circleAbout({ x, y }: PlanePoint, radius: number): PlanePoint[] {
  const count = Math.ceil((2 * Math.PI * radius) / PROBE_METRES);
  return [0.25, 0.5, 0.75, 1].flatMap((share) =>
    Array.from({ length: count }, (_, at) => {
      const angle = (2 * Math.PI * at) / count;
      return { x: x + share * radius * Math.cos(angle), y: y + share * radius * Math.sin(angle) };
    }),
  );
}

/**
 * Few points of a path, those of `kept` among them, as indexes and altitudes. The straight lines
 * between them stay near the path, never pass under it, and keep to the gradient.
 */
export function waypointsOf(
  path: readonly AirPoint[],
  kept: readonly number[],
  gradient: number,
): [index: number, altitude: number][] {
  const along = [0];
  for (let at = 1; at < path.length; at++)
    along.push(along[at - 1]! + metresBetween(path[at - 1]!, path[at]!));
  const floors = path.map(({ altitude }) => altitude);
  const chosen = new Set([0, ...kept, path.length - 1].sort((a, b) => a - b));
  const spans = [...chosen].slice(1).map((last, index) => [[...chosen][index]!, last] as const);
  for (const [first, last] of spans) {
    const [from, to] = [path[first]!, path[last]!];
    let [worst, stray, sag] = [-1, STRAY_METRES, 0];
    for (let at = first + 1; at < last; at++) {
      const share = (along[at]! - along[first]!) / (along[last]! - along[first]! || 1);
      const under = path[at]!.altitude - (from.altitude + share * (to.altitude - from.altitude));
      const off = Math.max(
        metresBetween(path[at]!, pointAlong({ from, to }, share)),
        Math.abs(under),
      );
      if (off > stray) [worst, stray] = [at, off];
      sag = Math.max(sag, under);
    }
    if (worst >= 0) {
      chosen.add(worst);
      spans.push([first, worst], [worst, last]);
    } else {
      for (const end of [first, last])
        floors[end] = Math.max(floors[end]!, path[end]!.altitude + sag);
    }
  }
  const indexes = [...chosen].sort((a, b) => a - b);
  const altitudes = withinGradient(
    indexes.map((index) => path[index]!),
    indexes.map((index) => floors[index]!),
    gradient,
  );
  return indexes.map((index, at) => [index, altitudes[at]!]);
}
