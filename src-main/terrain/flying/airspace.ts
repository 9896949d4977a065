import type { PlanePoint } from '../plane.ts';
import { metresBetween } from '../walking/geometry.ts';
import { type Curve, curvesBetween, type Pose } from './dubins.ts';
import { NoFlyAreas, type Rings } from './no-fly.ts';

/** The shortest ways from one pose to every corner. */
interface CornerWays {
  metres: Float64Array;
  /** The corner before each, or −1. */
  previous: Int32Array;
}

/** The legs that one aircraft can fly: Dubins curves, by way of the corners of no-fly areas if need be. */
export class Airspace {
  readonly radius: number;
  readonly noFly: NoFlyAreas;
  private readonly corners: Pose[];
  private readonly outward = new WeakMap<Pose, CornerWays>();
  private readonly inward = new WeakMap<Pose, Float64Array>();

  /** `places` are those to be flown between. */
  constructor(radius: number, areas: Rings[], places: readonly PlanePoint[]) {
    this.radius = radius;
    this.noFly = new NoFlyAreas(areas);
    const corners = this.noFly.corners((corner) =>
      Math.min(...places.map((place) => metresBetween(place, corner))),
    );
    this.corners = radius > 0 ? corners : corners.filter((_, index) => index % 2 === 0);
  }

  /** The shortest single curve that keeps clear, if any does. */
  curve(from: Pose, to: Pose): Curve | undefined {
    const { noFly, radius } = this;
    const curves = curvesBetween(from, to, radius);
    if (noFly.isEmpty) return shortest(curves);
    return curves.sort(byLength).find((curve) => noFly.allows(from, curve, radius));
  }

  readonly directMetres = (from: Pose, to: Pose): number =>
    this.curve(from, to)?.metres ?? Infinity;

  /** Infinity where no way is found. */
  readonly metres = (from: Pose, to: Pose): number => this.way(from, to).metres;

  /** The corners that the shortest way rounds. */
  cornersBetween(from: Pose, to: Pose): Pose[] {
    const passed: Pose[] = [];
    for (let at = this.way(from, to).last; at >= 0; at = this.waysFrom(from).previous[at]!)
      passed.unshift(this.corners[at]!);
    return passed;
  }

  private way(from: Pose, to: Pose): { metres: number; last: number } {
    const { noFly, radius } = this;
    const curves = curvesBetween(from, to, radius);
    const free = shortest(curves);
    if (noFly.isEmpty || noFly.allows(from, free, radius)) return { metres: free.metres, last: -1 };
    const [there, on] = [this.waysFrom(from).metres, this.legsTo(to)];
    let [metres, last] = [Infinity, -1];
    for (let corner = 0; corner < there.length; corner++) {
      if (there[corner]! + on[corner]! >= metres) continue;
      metres = there[corner]! + on[corner]!;
      last = corner;
    }
    const other = curves
      .sort(byLength)
      .find((each) => each !== free && each.metres <= metres && noFly.allows(from, each, radius));
    return other ? { metres: other.metres, last: -1 } : { metres, last };
  }

  private legsTo(to: Pose): Float64Array {
    const legs =
      this.inward.get(to) ??
      Float64Array.from(this.corners, (corner) => this.directMetres(corner, to));
    this.inward.set(to, legs);
    return legs;
  }

  private waysFrom(from: Pose): CornerWays {
    const known = this.outward.get(from);
    if (known) return known;
    const { corners } = this;
    const metres = Float64Array.from(corners, (corner) => this.directMetres(from, corner));
    const previous = new Int32Array(corners.length).fill(-1);
    const legs = corners.map((corner) => this.legsTo(corner));
    for (let open = [...corners.keys()]; open.length > 0;) {
      const at = open.reduce((best, other) => (metres[other]! < metres[best]! ? other : best));
      open = open.filter((other) => other !== at);
      for (const next of open) {
        if (metres[at]! + legs[next]![at]! >= metres[next]!) continue;
        metres[next] = metres[at]! + legs[next]![at]!;
        previous[next] = at;
      }
    }
    this.outward.set(from, { metres, previous });
    return { metres, previous };
  }
}

const byLength = (a: Curve, b: Curve): number => a.metres - b.metres;
const shortest = (curves: Curve[]): Curve =>
  curves.reduce((best, other) => (other.metres < best.metres ? other : best));
