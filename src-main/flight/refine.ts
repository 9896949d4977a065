import { FULL_TURN, type Pose } from '../terrain/flying/dubins.ts';
import {
  BASE_POSE,
  type Pass,
  type PatrolField,
  sitesOf,
  type Sortie,
  startOf,
  type Target,
} from './model.ts';

type Sky = Pick<PatrolField, 'airspace' | 'sites'>;

/** Radians, and as much of a site's radius. */
const STEP = { first: 0.3, last: 0.002 };
const MOST_PASSES = 60;
/** A pass that gains less than this share of the flight is followed by a finer one. */
const WORTHWHILE = 2e-5;
/** How far a step of one radian moves the point at which a no-fly area is rounded. */
const CORNER_METRES = 150;
const POLISH_HEADINGS = { plain: 32, other: 8 };

/**
 * `count` evenly spaced headings at a site. One with a radius is touched at its edge, on the left
 * and on the right.
 */
export function evenPoses(
  { airspace, sites }: Sky,
  site: number,
  count: number,
  offset = 0,
): Pose[] {
  const { x, y, within } = sites[site]!;
  const isPoint = within === 0 && airspace.radius === 0;
  const sides = within > 0 && airspace.radius > 0 ? [within, -within] : [within];
  return Array.from({ length: isPoint ? 1 : count }, (_, at) => offset + (FULL_TURN * at) / count)
    .flatMap((heading) =>
      sides.map((side) => ({
        x: x - side * Math.sin(heading),
        y: y + side * Math.cos(heading),
        heading,
      })),
    )
    .filter((pose) => airspace.noFly.isOpen(pose));
}

/** One pose of each layer, for the shortest way from `start` through them all to the base. */
function shortestThrough(
  start: Pose,
  layers: Pose[][],
  legMetres: (from: Pose, to: Pose) => number,
): { poses: Pose[]; metres: number } {
  interface PartFlight {
    pose: Pose;
    metres: number;
    previous?: PartFlight;
  }
  let ways: PartFlight[] = [{ pose: start, metres: 0 }];
  for (const layer of [...layers, [BASE_POSE]]) {
    ways = layer.map((pose) => {
      const way = { pose, metres: Infinity, previous: ways[0]! };
      for (const previous of ways) {
        if (previous.metres >= way.metres) continue;
        const metres = previous.metres + legMetres(previous.pose, pose);
        if (metres < way.metres) Object.assign(way, { metres, previous });
      }
      return way;
    });
  }
  const poses: Pose[] = [];
  for (let way = ways[0]!.previous!; way.previous; way = way.previous) poses.push(way.pose);
  return { poses: poses.reverse(), metres: ways[0]!.metres };
}

function keptWithin(pose: Pose, { x, y, within }: Target): Pose {
  const share = Math.min(1, within / Math.hypot(pose.x - x, pose.y - y));
  return { x: x + share * (pose.x - x), y: y + share * (pose.y - y), heading: pose.heading };
}

/** The pose itself, turned a little, and moved a little where it may be. */
function nudged({ airspace, sites }: Sky, { site, pose }: Pass, step: number): Pose[] {
  const { x, y, heading = 0 } = pose;
  const target = site === undefined ? undefined : sites[site]!;
  const turns = airspace.radius > 0 ? [step, -step] : [];
  const turned = turns.map((turn) => ({ x, y, heading: heading + turn }));
  if (target?.within === 0) return [pose, ...turned];
  const metres = step * (target?.within ?? CORNER_METRES);
  const moved = [0, 1, 2, 3].map((quarter) => {
    const angle = heading + (quarter * Math.PI) / 2;
    return { x: x + metres * Math.cos(angle), y: y + metres * Math.sin(angle), heading };
  });
  const allowed = target ? moved.map((each) => keptWithin(each, target)) : moved;
  return [pose, ...turned, ...allowed.filter((each) => airspace.noFly.isOpen(each))];
}

/** The flight through those sites in turn, with its headings and touching points freed of any grid. */
export function refined(sky: Sky, sortie: Sortie, calls: Pass[]): Sortie {
  const { airspace } = sky;
  const start = startOf(sortie);
  let passes = [...calls, { pose: BASE_POSE }]
    .flatMap((call, at): Pass[] => {
      const corners = airspace.cornersBetween(calls[at - 1]?.pose ?? start, call.pose);
      return [...corners.map((pose) => ({ pose })), call];
    })
    .slice(0, -1);
  let [metres, step] = [Infinity, STEP.first];
  for (let left = MOST_PASSES; left > 0 && step >= STEP.last; left--) {
    const layers = passes.map((pass) => nudged(sky, pass, step));
    const best = shortestThrough(start, layers, airspace.directMetres);
    if (!(metres - best.metres > WORTHWHILE * best.metres)) step /= 2;
    metres = best.metres;
    passes = passes.map((pass, at) => ({ ...pass, pose: best.poses[at]! }));
  }
  return { ...sortie, passes, metres: metres + (sortie.airborne?.flownMetres ?? 0) };
}

/** The same for an order alone. Each site's poses are those of `posesAt`. */
export function flownInOrder(
  sky: Sky,
  sortie: Sortie,
  order: number[],
  posesAt: (site: number) => Pose[],
): Sortie {
  const { poses } = shortestThrough(startOf(sortie), order.map(posesAt), sky.airspace.metres);
  return refined(
    sky,
    sortie,
    order.map((site, at) => ({ site, pose: poses[at]! })),
  );
}

/** Small steps never turn a loop the other way round. This tries headings all round at every site. */
export function polished(sky: Sky, sortie: Sortie): Sortie {
  const own = new Map(sortie.passes.map(({ site, pose }) => [site, pose]));
  const other = flownInOrder(sky, sortie, sitesOf(sortie), (site) => {
    const isPlain = sky.airspace.noFly.isEmpty && sky.sites[site]!.within === 0;
    return [own.get(site)!, ...evenPoses(sky, site, POLISH_HEADINGS[isPlain ? 'plain' : 'other'])];
  });
  return other.metres < sortie.metres ? other : sortie;
}
